import * as z from "zod/mini";
import { isInFight } from "../actions/identity";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { nameKey, plural } from "../base/text";
import { ifValid, validated } from "../base/validation";
import type { Creature } from "../creatures/creature";
import { findCreature, identityOf, withoutIdle } from "../creatures/lookup";
import { historyEntrySchema, type HistoryEntry } from "../delivery/command";
import type { Gathering } from "../fights/gather";
import { fromSaved, savedFightSchema, type SavedFight } from "../fights/saved";
import { effectSchema } from "../rules/effect";
import { describeEffect } from "../rules/effect-words";
import { hostOf } from "../sites/site";
import { assertNoCycles, MacroIndex } from "../typed/macro";
import { macroSchema } from "../typed/macro-schema";
import { triggerSchema, type Trigger } from "../typed/trigger";
import { documentSchemas, type Documents } from "./documents";
import { withImportedSheets } from "./file-sheets";
import { documentsFromFormat1 } from "./format-1/documents";
import { documentsFromFormat2 } from "./format-2/documents";
import { hostSchema } from "./host";
import type { Json } from "./json";

// The two exported formats. docs/reference/formats.md describes them. Every later release must read each version.

const versions = { "dicewire-pack": 1, "dicewire-backup": 3 };

const packSchema = z.object({
  effects: z._default(z.array(effectSchema), []),
  macros: z._default(z.array(macroSchema), []),
  triggers: z._default(z.array(triggerSchema), []),
});

const backupSchema = z.object({
  ...packSchema.shape,
  settings: documentSchemas.settings,
  campaigns: documentSchemas.campaigns,
  characters: documentSchemas.creatures,
  aliases: z.optional(documentSchemas.aliases),
  sheets: z._default(documentSchemas.sheets, []),
  /** The rolls that the statistics count, oldest first. */
  history: z._default(z.array(historyEntrySchema), []),
  sites: z._default(z.array(hostSchema.shape.pattern), []),
  fights: z._default(z.array(savedFightSchema), []),
});

export function exportFile(
  format: "pack" | "backup",
  { effects, macros, triggers, settings, campaigns, creatures, aliases, sheets, hosts }: Documents,
  history: HistoryEntry[] = [],
  fights: SavedFight[] = [],
): object {
  const ownSheets = sheets.filter((sheet) => !isInFight(sheet));
  const leftOut = format === "pack" ? orphans({ macros, triggers }) : [];
  return {
    format: `dicewire-${format}`,
    version: versions[`dicewire-${format}`],
    effects,
    macros,
    triggers: triggers.filter((trigger) => !leftOut.includes(trigger)),
    ...(format === "backup" && {
      settings,
      campaigns,
      // Prompts are of the moment, and may hold a secret roll.
      characters: creatures.flatMap((creature) => (isInFight(creature) ? [] : { ...creature, prompts: [] })),
      aliases,
      ...(ownSheets.length > 0 && { sheets: ownSheets }),
      ...(fights.length > 0 && { fights }),
      history: history.filter(({ result }) => result),
      sites: hosts.map(({ pattern }) => pattern),
    }),
  };
}

export interface ImportChange {
  /** "Add macro “Smite”" */
  summary: string;
  detail: string;
}

type Library = Pick<Documents, "macros" | "triggers">;

/** Triggers without their macro. Only a macro that had to be set aside leaves any. */
function orphans({ macros, triggers }: Library): Trigger[] {
  const index = new MacroIndex(macros);
  return triggers.filter(({ macro }) => !index.callIn(macro));
}

/** What was already wrong in `before` does not stop a change. */
export function assertLibraryIsSound(library: Library, ...before: Library[]): void {
  assertNoCycles(library.macros);
  const known = new Set(before.flatMap(orphans).map(({ name }) => name));
  const orphan = orphans(library).find(({ name }) => !known.has(name));
  if (orphan) refuse(`The trigger “${orphan.name}” needs the macro “${orphan.macro}”.`);
}

function merged<Entry extends { name: string }>(
  noun: "effect" | "macro" | "trigger",
  own: Entry[],
  incoming: Entry[],
  describe: (entry: Entry) => string,
  changes: ImportChange[],
): Entry[] {
  const byName = new Map(own.map((entry) => [nameKey(entry.name), entry]));
  const seen = new Set<string>();
  incoming.forEach((entry, index) => {
    const key = nameKey(entry.name);
    if (seen.has(key)) refuse(`The name “${entry.name}” is used twice (at ${noun}s[${index}]).`);
    seen.add(key);
    if (byName.has(key) && JSON.stringify(byName.get(key)) === JSON.stringify(entry)) return;
    changes.push({
      summary: `${byName.has(key) ? "Replace your" : "Add"} ${noun} “${entry.name}”`,
      detail: describe(entry),
    });
    byName.set(key, entry);
  });
  return byName.size <= limits.libraryEntries
    ? [...byName.values()]
    : refuse(`That would make more than ${limits.libraryEntries} ${noun}s.`);
}

/** One that a backup knows only by name keeps the site and id that it has here. */
function mergedCreatures(own: Creature[], incoming: Creature[]): Creature[] {
  const result = [...own];
  const open = new Set(own);
  for (const creature of incoming) {
    const before = findCreature([...open], identityOf(creature));
    if (!before) {
      result.push(creature);
      continue;
    }
    open.delete(before);
    const { site = before.site, sheetId = before.sheetId } = creature;
    result[result.indexOf(before)] = { ...creature, site, sheetId };
  }
  return withoutIdle(result);
}

/** What importing `file` would store, and a list of it for the user. It refuses a file with anything wrong in it. */
export function planImport(
  file: unknown,
  own: Documents,
  now: number,
): {
  documents: Partial<Documents>;
  changes: ImportChange[];
  history?: HistoryEntry[];
  fights?: Gathering[];
} {
  const header = ifValid(
    z.object({ format: z.enum(["dicewire-pack", "dicewire-backup"]), version: z.int() }),
    file,
  );
  if (!header)
    refuse('This is not a Dicewire pack or backup: it needs a "format" and a whole number as its "version".');
  const newest = versions[header.format];
  if (header.version < 1 || header.version > newest)
    refuse(
      `The file has version ${header.version}, and this Dicewire reads version ${newest}${newest > 1 ? " and older" : ""}.`,
    );
  const inFormat2 = header.version === 1 ? documentsFromFormat1(file as Json) : (file as Json);
  const migrated = header.version < 3 && documentsFromFormat2(inFormat2, now);
  const current = migrated ? { ...migrated, characters: migrated.creatures } : file;
  const backup = header.format === "dicewire-backup" ? validated(backupSchema, current, true) : undefined;
  const pack = backup ?? validated(packSchema, file, true);
  const changes: ImportChange[] = [];
  const library = {
    effects: merged("effect", own.effects, pack.effects, describeEffect, changes),
    macros: merged("macro", own.macros, pack.macros, ({ lines }) => lines, changes),
    triggers: merged("trigger", own.triggers, pack.triggers, ({ macro }) => `Runs ${macro}`, changes),
  };
  assertLibraryIsSound(library, own, ...(backup ? [backup] : []));
  if (!backup) return { documents: library, changes };

  const { settings, campaigns, characters: creatures, sheets, history, aliases = own.aliases } = backup;
  const names = [...campaigns, ...creatures].map(({ name }) => name).join(", ");
  changes.push({
    summary: "Replace your settings and the names in your statistics",
    detail: `Rolls will be seen by ${settings.audience === "gm" ? "the GM only" : "everyone"}.`,
  });
  if (names) changes.push({ summary: "Add or replace campaigns and characters", detail: names });
  const files = sheets.filter((sheet) => sheet.file);
  if (files.length > 0)
    changes.push({
      summary: "Add or replace sheets from files",
      detail: files.map(({ name }) => name).join(", "),
    });
  // One that is being played keeps its wounds and its rows.
  const fights = backup.fights.filter(({ id }) => !own.fights.some((fight) => fight.id === id && fight.run));
  if (fights.length > 0)
    changes.push({ summary: "Add or replace fights", detail: fights.map(({ name }) => name).join(", ") });
  if (history.length > 0)
    changes.push({ summary: "Add rolls to your statistics", detail: plural(history.length, "roll") });
  const sites = [...new Set(backup.sites)].filter(
    (site) => !own.hosts.some(({ pattern }) => pattern === site),
  );
  if (sites.length > 0)
    changes.push({
      summary: "List these under Sites, for you to turn on again",
      detail: sites.map(hostOf).join(", "),
    });
  const others = own.campaigns.filter(({ id }) => !campaigns.some((campaign) => campaign.id === id));
  return {
    documents: {
      ...library,
      settings,
      aliases,
      sheets: withImportedSheets(own.sheets, sheets),
      campaigns: [...others, ...campaigns],
      creatures: mergedCreatures(own.creatures, creatures),
      hosts: [...own.hosts, ...sites.map((pattern) => ({ pattern, role: "sheet" }))],
    },
    history,
    fights: fights.map(fromSaved).toReversed(),
    changes,
  };
}
