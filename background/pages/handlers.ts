import { refuse } from "../../src/base/refusal";
import { selfHostedAs } from "../../src/tabletops/lookup";
import type { Handler } from "../context";

export const setHostRole: Handler<"setHostRole"> = async (context, { pattern, role }) => {
  const { hosts } = context.store.documents;
  const known = hosts.find((host) => host.pattern === pattern);
  const others = hosts.filter((host) => host !== known);
  await context.store.commit({
    documents: { hosts: role ? [...others, known ?? { pattern, role }] : others },
  });
  context.hostsChanged();
};

export const tabletopFound: Handler<"tabletopFound"> = async (context, { tabletop: role }, { pattern }) => {
  if (!selfHostedAs(role) || !pattern) refuse("This page cannot be a game.");
  const hosts = context.store.documents.hosts.map((host) =>
    host.pattern === pattern ? { pattern, role } : host,
  );
  await context.store.commit({ documents: { hosts } });
  context.hostsChanged();
};

export const startReader: Handler<"startReader"> = (context, _request, { tab, frame = 0 }) =>
  context.startReader(tab, frame);

export const wake: Handler<"wake"> = (context) => context.nudgeTables();

export const openDeck: Handler<"openDeck"> = (context) => context.openDeck();

export const offerSpell: Handler<"offerSpell"> = (context, { text }) => context.openDeck(text);
