import browser from "webextension-polyfill";
import { accessTo, builtInSites } from "../src/library/hosts";
import { hostPatterns, type Site } from "../src/sites/site";
import { tabletops } from "../src/tabletops/list";
import type { Tabletop } from "../src/tabletops/tabletop";

export interface Grants {
  /** The host patterns that the browser grants now. */
  granted: string[];
  /** The built-in sites whose hosts the user has taken away. */
  blockedSites: Site[];
  /** The tabletops that the relay may not send to. */
  blockedTabletops: Tabletop[];
}

type Access = browser.Permissions.Permissions;

/** What the browser must grant before Dicewire can send to this tabletop. */
export function accessFor({ transport }: Tabletop): Access | undefined {
  return transport.by === "worker" ? accessTo(transport.host, browser.runtime.getManifest()) : undefined;
}

async function lacking<Item>(
  items: readonly Item[],
  needs: (item: Item) => Access | undefined,
): Promise<Item[]> {
  const has = async (access: Access | undefined): Promise<boolean> =>
    !access || browser.permissions.contains(access);
  const answers = await Promise.all(items.map((item) => has(needs(item))));
  return items.filter((_, index) => !answers[index]);
}

/** Both at once, since a part that came later would move the rest under the pointer. */
export async function withGrants<View>(loading: Promise<View>): Promise<View & Grants> {
  const [view, { origins: granted = [] }, blockedSites, blockedTabletops] = await Promise.all([
    loading,
    browser.permissions.getAll(),
    lacking(builtInSites, (site) => ({ origins: hostPatterns(site) })),
    lacking(tabletops, accessFor),
  ]);
  return { ...view, granted, blockedSites, blockedTabletops };
}
