import browser from "webextension-polyfill";
import { builtInPatterns } from "../src/library/hosts";
import { embeddingsOn, tabletopOf } from "../src/tabletops/lookup";
import { ask } from "../ui/extension";
import { accessFor, withGrants } from "../ui/grants";

/** One host may serve a sheet, the deck, a webhook and a game in a frame. Its permission goes with the last of them. */
export async function giveBackUnused(access: browser.Permissions.Permissions): Promise<void> {
  const { hosts, settings, added, granted } = await withGrants(ask("optionsView", {}));
  const needed = [
    ...builtInPatterns,
    ...[...hosts, ...settings.siteDecks].map(({ pattern }) => pattern),
    ...embeddingsOn(granted).map(({ within }) => within),
    ...added.flatMap(({ id, isConnected }) => {
      const tabletop = isConnected && tabletopOf(id);
      return (tabletop && accessFor(tabletop)?.origins) || [];
    }),
  ];
  if (!access.origins?.some((pattern) => needed.includes(pattern))) await browser.permissions.remove(access);
}
