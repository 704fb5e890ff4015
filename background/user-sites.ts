import browser from "webextension-polyfill";
import type { Host } from "../src/library/host";
import { hostsTurnedOn } from "../src/library/hosts";
import type { Relay } from "./relay";

export async function grantedHosts(): Promise<string[]> {
  return (await browser.permissions.getAll()).origins ?? [];
}

export async function turnedOn(relay: Relay): Promise<Host[]> {
  return hostsTurnedOn(...(await Promise.all([relay.hosts(), grantedHosts()])));
}
