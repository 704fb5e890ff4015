import { limits } from "../../src/base/limits";
import { ifValid } from "../../src/base/validation";
import { beastOf } from "../../src/fights/bestiary";
import { blocksSchema } from "../../src/fights/fight";
import type { Stored } from "../../src/fights/members";
import { commandFromFormat1 } from "../../src/library/format-1/commands";
import {
  documentsFromFormat1,
  historyFromFormat1,
  hostsFromFormat1,
} from "../../src/library/format-1/documents";
import { commandFromFormat2 } from "../../src/library/format-2/commands";
import { documentsFromFormat2 } from "../../src/library/format-2/documents";
import {
  commandFromFormat3,
  documentsFromFormat3,
  fightFromFormat3,
} from "../../src/library/format-3/documents";
import { eachObject, isObject } from "../../src/library/json";
import type { Items, Platform } from "../platform";
import { beastKey } from "./beast-key";
import { changedRecords, indexKey } from "./fight-records";
import { bytesOf } from "./bytes";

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

/** It begins with the stat blocks of the fights. */
function bestiaryFrom(items: Items): Items {
  const blocks = Object.entries(items).flatMap(([key, value]) =>
    key.startsWith("blocks:") ? Object.values(ifValid(blocksSchema, value) ?? {}) : [],
  );
  const distinct = [...new Map(blocks.map((block) => [`${block.name}\n${block.text}`, block])).values()];
  const kept = distinct
    .slice(0, limits.bestiaryCreatures)
    .map((block) => [beastOf(block, bytesOf(block)), block] as const);
  const bestiary = kept.map(([beast]) => beast);
  return kept.length > 0
    ? { bestiary, ...Object.fromEntries(kept.map(([beast, block]) => [beastKey(beast), block])) }
    : {};
}

function fromFormat3(items: Items, now: number): Items {
  const { fights: stored, creatures, ...documents } = documentsFromFormat3(items, now);
  const fights = eachObject(stored ?? [], fightFromFormat3);
  const isSound = [fights, creatures].every((list) => Array.isArray(list) && list.every(isObject));
  // What is damaged stays in its list, and is set aside from there.
  const records = isSound
    ? { fights: null, ...changedRecords({ fights: [], creatures: [] }, { fights, creatures } as Stored) }
    : { fights: stored, creatures };
  const changed = {
    creatures: [],
    [indexKey]: [],
    ...eachUnder("queue:", documents, commandFromFormat3),
    ...records,
    ...bestiaryFrom(items),
  };
  return Object.fromEntries(Object.entries(changed).filter(([key]) => !key.startsWith("blocks:")));
}

/**
 * All that must be written to bring stored data to today's format. `format` is the stored version. If that is damaged,
 * the keys tell: only format 4 has an index of fights, and only format 1 has no list of hosts.
 */
export async function migrated(platform: Platform, format: unknown): Promise<Items> {
  const { local } = platform;
  const keys = await local.keys();
  if (keys.length === 0) return { consent: "awaited", [indexKey]: [] };
  if (keys.includes(indexKey) && format !== 1 && format !== 2 && format !== 3) return {};
  const stored = await local.get(
    keys.filter((key) =>
      /^(settings|campaigns|characters|creatures|sheets|hosts|boards|fights|blocks:.*|(queue|history):\d+)$/.test(
        key,
      ),
    ),
  );
  if (format === 3) return fromFormat3(stored, platform.now());
  const inFormat2 =
    format === 2 || (format !== 1 && "hosts" in stored) ? stored : await fromFormat1(stored, platform);
  const inFormat3 = eachUnder("queue:", documentsFromFormat2(inFormat2, platform.now()), commandFromFormat2);
  return fromFormat3(inFormat3, platform.now());
}
