import type { Identity } from "../../src/actions/identity";
import type { Destination } from "../../src/delivery/audience";
import { justMe } from "../../src/delivery/campaign-key";
import { routeFor, type Presence } from "../../src/delivery/routing";
import type { Fight } from "../../src/fights/fight";
import { fightOf } from "../../src/fights/members";
import type { Connection } from "../../src/library/connection";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletops } from "../../src/tabletops/list";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Tabletop } from "../../src/tabletops/tabletop";
import type { Context } from "../context";

// Which games can be reached, and which of them a creature plays in.

/** A campaign that the user added by hand is always there. "Just me" is ready and never open, so nothing guesses it. */
export function presenceOf({ store, tabs }: Context): Presence {
  const { open, ready, reloading } = tabs.presence;
  const added = new Set(store.documents.connections.map(({ campaign }) => campaign));
  return {
    open: new Set([...open, ...added]),
    ready: new Set([...ready, ...added, justMe.id]),
    reloading,
    added,
  };
}

export function route(context: Context, who: Identity): string | null {
  const { documents } = context.store;
  return fightOf(documents.fights, who)?.run?.campaign ?? routeFor(who, documents, presenceOf(context));
}

/** For what belongs to no creature, such as a typed line: the game of the sheet in that tab, or else the chosen one. */
export function routeFromTab(context: Context, tab: number | undefined): string | null {
  return route(context, context.tabs.shownIn(tab) ?? { character: "" });
}

export function nameOf({ store }: Context, campaign: string | null): string | null {
  return campaign === null ? null : campaignName(campaign, store.documents.campaigns);
}

/** A fight that runs in another game than the chosen one is named with its game. */
export function fightTitle(context: Context, { name, run }: Fight): string {
  const isElsewhere = run && run.campaign !== routeFromTab(context, undefined);
  return `“${name}”${isElsewhere ? ` in ${nameOf(context, run.campaign)}` : ""}`;
}

export function connectionOf({ store }: Context, campaign: string | null): Connection | undefined {
  return store.documents.connections.find((connection) => connection.campaign === campaign);
}

export function destinationAt(context: Context, campaign: string | null): Destination {
  const connection = connectionOf(context, campaign);
  return {
    keepsSecrets: !connection || (tabletopOf(campaign)?.keepsSecrets?.(connection.details) ?? true),
    monstersGoTo: context.store.documents.campaigns.find(({ id }) => id === campaign)?.monstersGoTo,
  };
}

/** Those that a roll could reach without the user setting up anything more. */
export function tabletopsInUse({ store }: Context): Tabletop[] {
  const { hosts, connections } = store.documents;
  return tabletops.filter(
    (tabletop) =>
      (tabletop.transport.by === "tab" && tabletop.transport.site) ||
      hosts.some(({ role }) => role === tabletop.id) ||
      connections.some(({ campaign }) => tabletopOf(campaign) === tabletop),
  );
}

/** Chosen, tied to a creature or a site, running a fight, or named by a queued command, so not to be forgotten. */
export function campaignsInUse({ store }: Context): Set<string | null> {
  const { settings, creatures, fights } = store.documents;
  const runs = fights.flatMap(({ run }) => run ?? []);
  return new Set(
    [settings, ...settings.siteDecks, ...creatures, ...runs, ...store.queue.commands].map(
      ({ campaign }) => campaign,
    ),
  );
}
