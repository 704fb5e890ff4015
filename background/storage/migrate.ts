import { commandFromFormat1 } from "../../src/library/format-1/commands";
import {
  documentsFromFormat1,
  historyFromFormat1,
  hostsFromFormat1,
} from "../../src/library/format-1/documents";
import { commandFromFormat2 } from "../../src/library/format-2/commands";
import { documentsFromFormat2 } from "../../src/library/format-2/documents";
import type { Items, Platform } from "../platform";

function eachUnder(prefix: string, items: Items, change: (value: unknown) => unknown): Items {
  return Object.fromEntries(
    Object.entries(items).map(([key, value]) => [key, key.startsWith(prefix) ? change(value) : value]),
  );
}

async function fromFormat1(items: Items, { grantedHosts }: Platform): Promise<Items> {
  const changed = eachUnder(
    "history:",
    eachUnder("queue:", documentsFromFormat1(items), commandFromFormat1),
    historyFromFormat1,
  );
  return { hosts: hostsFromFormat1(await grantedHosts()), ...changed };
}

/**
 * All that must be written to bring stored data to today's format. `format` is the stored version. If that is damaged,
 * the keys tell: only format 1 has no list of hosts, and what is current passes unchanged.
 */
export async function migrated(platform: Platform, format: unknown): Promise<Items> {
  const { local } = platform;
  const keys = (await local.keys()).filter((key) =>
    /^(settings|campaigns|characters|sheets|hosts|(queue|history):\d+)$/.test(key),
  );
  const stored = await local.get(keys);
  const inFormat2 =
    format === 2 || (format !== 1 && "hosts" in stored) ? stored : await fromFormat1(stored, platform);
  return eachUnder("queue:", documentsFromFormat2(inFormat2, platform.now()), commandFromFormat2);
}
