import browser from "webextension-polyfill";
import type { Consent } from "../../src/library/documents";
import type { Host } from "../../src/library/host";
import { hostsTurnedOn } from "../../src/library/hosts";

/** Where the user lets Dicewire run. */
export interface Reach {
  consent: Consent;
  hosts: Host[];
  /** The patterns of the sites that show the deck. */
  deckSites: string[];
}

export async function grantedHosts(): Promise<string[]> {
  return (await browser.permissions.getAll()).origins ?? [];
}

/** Without the sites whose permission the browser has taken back. */
export async function turnedOn(stored: Promise<Reach>): Promise<Reach> {
  const [{ consent, hosts, deckSites }, granted] = await Promise.all([stored, grantedHosts()]);
  return {
    consent,
    hosts: hostsTurnedOn(hosts, granted),
    deckSites: deckSites.filter((pattern) => granted.includes(pattern)),
  };
}
