import { commandFromFormat1 } from "../../src/library/format-1/commands";
import {
  documentsFromFormat1,
  historyFromFormat1,
  hostsFromFormat1,
} from "../../src/library/format-1/documents";
import type { Items, Platform } from "../platform";

/** All that must be written to turn format 1 into format 2. It is safe to repeat on data that is already in format 2. */
export async function migrated({ local, grantedHosts }: Platform): Promise<Items> {
  const keys = (await local.keys()).filter((key) =>
    /^(settings|campaigns|characters|hosts|(queue|history):\d+)$/.test(key),
  );
  const items = documentsFromFormat1(await local.get(keys));
  for (const key of keys) {
    if (key.startsWith("queue:")) items[key] = commandFromFormat1(items[key]);
    if (key.startsWith("history:")) items[key] = historyFromFormat1(items[key]);
  }
  return { hosts: hostsFromFormat1(await grantedHosts()), ...items };
}
