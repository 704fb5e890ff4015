import browser from "webextension-polyfill";
import type { Host } from "../../src/library/host";
import { hostsTurnedOn } from "../../src/library/hosts";

export async function grantedHosts(): Promise<string[]> {
  return (await browser.permissions.getAll()).origins ?? [];
}

export async function turnedOn(stored: Promise<Host[]>): Promise<Host[]> {
  return hostsTurnedOn(...(await Promise.all([stored, grantedHosts()])));
}
