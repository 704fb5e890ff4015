// A backup's characters and sheets, merged with those of this browser.

import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import type { Creature } from "../creatures/creature";
import { creatureKey, findCreature, identityOf } from "../creatures/lookup";
import type { Own } from "../creatures/own";
import { fileSite, type Sheet } from "../creatures/sheet";
import { countName } from "../creatures/counts";
import { describeCorrection, describeMarks, describeOwnRoll, nameInKey } from "../deck/edit-words";
import { editsFollowing } from "../deck/following-edits";
import { campaignName } from "../tabletops/campaign-name";
import type { Documents } from "./documents";
import { fileCount } from "./file-sheets";
import { changeWith, mergedList, replacing, type ImportChange } from "./import-changes";
import { byKey } from "./list-keys";

const editWords: { [List in keyof Own]-?: (entry: NonNullable<Own[List]>[number]) => string } = {
  rolls: describeOwnRoll,
  corrections: describeCorrection,
  marks: describeMarks,
  answers: ({ question, caption }) => `${question} ${caption}`,
  favourites: (key) => (key.includes(" ") ? `${nameInKey(key)}: favourite` : "A favourite"),
};

function mergedEdits(
  name: string,
  own: Own | undefined,
  incoming: Own | undefined,
  changes: ImportChange[],
): Own | undefined {
  if (!own || !incoming) return own ?? incoming;
  const lines = { added: [] as string[], replaced: [] as string[], leftOut: [] as string[] };
  const edits = { ...own };
  for (const list of Object.keys(incoming) as (keyof Own)[]) {
    const describe = editWords[list] as (entry: unknown) => string;
    const { entries, added, replaced, leftOut } = mergedList<unknown>(
      list,
      own[list],
      incoming[list],
      limits.ownRolls,
    );
    if (entries.length > 0) Object.assign(edits, { [list]: entries });
    lines.added.push(...added.map(describe));
    lines.replaced.push(...replaced.map(([before, after]) => replacing(describe(before), describe(after))));
    lines.leftOut.push(...leftOut.map(describe));
  }
  changes.push(
    ...changeWith(`Replace these edits of ${name}`, lines.replaced),
    ...changeWith(`Add these edits to ${name}`, lines.added),
    ...changeWith(
      `Leave out these edits of ${name}, who has ${limits.ownRolls} of their kind`,
      lines.leftOut,
    ),
  );
  return edits;
}

function mergedSheet(own: Sheet, incoming: Sheet, changes: ImportChange[]): Sheet {
  // What this browser has read of a site is newer than any backup.
  const facts = incoming.file ? incoming : own;
  const bare = (sheet: Sheet): Sheet => ({ ...sheet, own: undefined, seen: {} });
  if (!isEqual(bare(own), bare(facts)))
    changes.push({
      summary: `Replace the sheet of ${own.name} with the backup's`,
      detail: replacing(own.file?.summary ?? "", facts.file?.summary ?? ""),
    });
  return {
    ...facts,
    own: mergedEdits(own.name, editsFollowing(own, facts), editsFollowing(incoming, facts), changes),
  };
}

/** `leftOut` are the characters from files that there is no room for. */
export function mergedSheets(
  own: Sheet[],
  incoming: Sheet[],
  changes: ImportChange[],
): { sheets: Sheet[]; leftOut: Sheet[] } {
  const sheets = byKey("sheets", own);
  const leftOut: Sheet[] = [];
  const added: Sheet[] = [];
  for (const sheet of incoming) {
    const before = sheets.get(creatureKey(sheet));
    if (!before && sheet.file && fileCount([...sheets.values()]) >= limits.fileSheets) leftOut.push(sheet);
    else sheets.set(creatureKey(sheet), before ? mergedSheet(before, sheet, changes) : sheet);
    if (!leftOut.includes(sheet) && (!before || (!before.own && sheet.own))) added.push(sheet);
  }
  const namesOf = (some: Sheet[]): string[] => some.map(({ name }) => name);
  changes.push(
    ...changeWith("Add sheets, with their edits", namesOf(added), ", "),
    ...changeWith(
      `Leave out, since you have ${limits.fileSheets} characters from files`,
      namesOf(leftOut),
      ", ",
    ),
  );
  return { sheets: [...sheets.values()], leftOut };
}

/** One that a backup knows only by name keeps the site and id that it has here. */
function mergedCreature(own: Creature, incoming: Creature): Creature {
  const { site = own.site, sheetId = own.sheetId, campaign, edition, mode, isSynced } = incoming;
  // Only a file's character has its state nowhere else.
  const { health, healthOnSheet, counters } = site === fileSite || !own.health ? incoming : own;
  return {
    ...own,
    site,
    sheetId,
    campaign: campaign ?? own.campaign,
    edition: edition ?? own.edition,
    mode: mode ?? own.mode,
    isSynced: isSynced ?? own.isSynced,
    effects: mergedList("effects", own.effects, incoming.effects).entries,
    playsIn:
      (own.playsIn ?? incoming.playsIn) && mergedList("playsIn", own.playsIn, incoming.playsIn).entries,
    health: health ?? own.health,
    healthOnSheet,
    counters: site === fileSite ? counters : own.counters,
    concentration: own.concentration ?? incoming.concentration,
  };
}

/** By what each is about. */
function choicesOf(
  creature: Creature,
  campaigns: Documents["campaigns"],
): Record<string, string | undefined> {
  const { campaign, edition, mode, isSynced, health, effects } = creature;
  const ticks = effects.map(({ name, on, amount }) => [name, [on ? "on" : "off", amount].join(" ").trim()]);
  return {
    "Plays in": campaign === null ? undefined : campaignName(campaign, campaigns),
    Rules: edition,
    "d20 rolls": mode,
    Token: isSynced ? "synced" : undefined,
    "Hit points": health && `${health.current}`,
    Used: creature.counters?.map((one) => `${countName(one)} ${one.used}`).join(", "),
    ...(Object.fromEntries(ticks) as Record<string, string>),
  };
}

export function mergedCreatures(
  own: Creature[],
  incoming: Creature[],
  campaigns: Documents["campaigns"],
  changes: ImportChange[],
): Creature[] {
  const creatures = [...own];
  const open = new Set(own);
  for (const creature of incoming) {
    const before = findCreature([...open], identityOf(creature));
    if (!before) {
      creatures.push({ ...creature, pendingInitiative: undefined, pendingElevation: undefined });
      continue;
    }
    open.delete(before);
    const after = (creatures[creatures.indexOf(before)] = mergedCreature(before, creature));
    const earlier = choicesOf(before, campaigns);
    const lines = Object.entries(choicesOf(after, campaigns)).flatMap(([about, value]) =>
      earlier[about] === value
        ? []
        : `${about}: ${replacing(earlier[about] ?? "not set", value ?? "not set")}`,
    );
    changes.push(...changeWith(`Change for ${before.name}`, lines));
  }
  const added = creatures.slice(own.length).map(({ name }) => name);
  changes.push(...changeWith("Add characters", added, ", "));
  return creatures;
}
