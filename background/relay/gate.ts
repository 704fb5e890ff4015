import * as z from "zod/mini";
import { refuse } from "../../src/base/refusal";
import { ifValid, validated } from "../../src/base/validation";
import { sheetPage } from "../../src/creatures/sheet";
import type { Host } from "../../src/library/host";
import { deckKeyIn, standInAt } from "../../src/protocol/dock";
import { requestSchemas, type Envelope, type RequestType, type Role } from "../../src/protocol/messages";
import { deckPage, Forbidden, trialPage } from "../../src/protocol/messaging";
import { sheetSites } from "../../src/sites/list";
import { hostOf, isAt, patternFor } from "../../src/sites/site";
import { tabletops } from "../../src/tabletops/list";
import { embeddings, embeddingsOn } from "../../src/tabletops/lookup";
import type { Embedding } from "../../src/tabletops/tabletop";
import type { Context, Origin } from "../context";

interface PortSender {
  url?: string;
  origin?: string;
  frameId?: number;
}

const envelopeSchema = z.object({ type: z.string(), body: z.unknown(), repeat: z.boolean() });

/** A frame that was looked into before its page came keeps its first address in Chrome, but not its first origin. */
export function addressOf({ url = "", origin, frameId }: PortSender): string {
  return frameId && url === "about:blank" ? `${origin}/` : url;
}

/** Decided by the address that the browser reports, which a page cannot forge. */
export function senderAt(address: string, extensionRoot: string): (Sender & { role: Role }) | undefined {
  if (address.startsWith(extensionRoot + trialPage)) return undefined;
  if (address.startsWith(extensionRoot + sheetPage)) return { role: "deck" };
  if (address.startsWith(extensionRoot + deckPage)) {
    const { site, game } = standInAt(address);
    return { role: "deck", deckKey: deckKeyIn(address), pattern: site, campaign: game };
  }
  if (address.startsWith(extensionRoot)) return { role: "extension" };
  const sheets = sheetSites.find((site) => isAt(site, address));
  if (sheets) return { role: "sheet", site: sheets.id };
  const tabletop = tabletops.find(
    ({ transport }) =>
      transport.by === "tab" &&
      !!transport.site &&
      isAt(transport.site, address) &&
      transport.isGamePath(new URL(address).pathname),
  );
  return tabletop && { role: "tabletop", site: tabletop.id };
}

export type Sender = { role?: Role } & Omit<Origin, "tab" | "repeat">;

/** A game that another site shows in a frame. Its campaign is the same as in its own tab. */
export function embeddedSender(
  granted: string[],
  address: string,
  top: string | undefined,
): Sender | undefined {
  const isItsFrame = ({ frame }: Embedding): boolean => frame === patternFor(address);
  if (!embeddings.some(isItsFrame)) return undefined;
  const embedding = embeddingsOn(granted).find(
    (one) => isItsFrame(one) && one.within === patternFor(top ?? ""),
  );
  return embedding ? { role: "tabletop", site: embedding.site.id } : {};
}

/** A page on a host that the user may have turned on. `top` is the address of its tab's page, if it is a frame. */
export function senderOnUsersHost(turnedOn: Host[], address: string, top: string | undefined): Sender {
  const hostAt = (at: string): Host | undefined => turnedOn.find(({ pattern }) => pattern === patternFor(at));
  const host = hostAt(address);
  if (!host) return {};
  const sheet = { role: "sheet", site: hostOf(address) } as const;
  if (top !== undefined) return { ...sheet, inStrangersPage: !hostAt(top) };
  const { origin, pathname } = new URL(address);
  const transport = tabletops.find(({ id }) => id === host.role)?.transport;
  return transport?.by === "tab" && transport.isGamePath(pathname)
    ? { role: "tabletop", site: host.role, server: origin, pattern: host.pattern }
    : { ...sheet, pattern: host.pattern };
}

/** The script that shows the deck on a site of the user's choice. */
export function dockSender(deckSites: string[], address: string, frameId: number | undefined): Sender {
  const pattern = deckSites.find((one) => one === patternFor(address));
  return pattern && !frameId ? { role: "dock", site: hostOf(address), pattern } : {};
}

/** Any page could put the deck in a frame. Only the one that our script has made is answered, and it rolls to that page's campaign. */
export function deckOrigin(
  { pattern: inAddress, ...origin }: Origin,
  { tabs, store }: Pick<Context, "tabs" | "store">,
): Origin {
  const pattern = origin.frame
    ? tabs.docks.find(({ tab, deckKey }) => tab === origin.tab && deckKey === origin.deckKey)?.pattern
    : inAddress;
  const site = store.documents.settings.siteDecks.find((one) => one.pattern === pattern);
  if (site) return { ...origin, ...site, fromDeck: true };
  if (!origin.frame) {
    if (pattern) refuse("That site no longer has the deck. Close this window.");
    if (origin.campaign !== undefined && !store.documents.campaigns.some(({ id }) => id === origin.campaign))
      refuse("Dicewire no longer knows that game. Close this window.");
    return { ...origin, fromDeck: true };
  }
  const { campaign, deckKey } =
    tabs.tables.find(({ tab }) => tab === origin.tab) ?? refuse("The game has not loaded yet.");
  if (!deckKey || deckKey !== origin.deckKey) throw new Forbidden();
  return { ...origin, fromDeck: true, campaign };
}

/** Lets a message through only if its sender may send it and it has the right shape. */
export function admit(message: unknown, role: Role | undefined): Envelope {
  const { type, body, repeat } =
    ifValid(envelopeSchema, message) ?? refuse("That is not a Dicewire request.");
  const allowed: Record<string, z.ZodMiniType> = role ? requestSchemas[role] : {};
  const schema = Object.hasOwn(allowed, type) ? allowed[type] : undefined;
  if (!schema) throw new Forbidden();
  return { type: type as RequestType, body: validated(schema, body), repeat };
}
