import * as z from "zod/mini";
import { withCharacter } from "./characters";
import { limits } from "./limits";
import { refuse } from "./refusal";
import { effectSchema } from "./rules/effect";
import { describeEffect } from "./rules/effect-words";
import { documentSchemas, type Documents } from "./storage/documents";
import { sameName } from "./text";
import { assertNoCycles, callIn, macroSchema } from "./typed/macro";
import { triggerSchema } from "./typed/trigger";
import { validated } from "./validation";

// The two exported formats. docs/macros.md describes them. Every later release must read version 1.

const version = 1;

const packSchema = z.object({
  effects: z._default(z.array(effectSchema), []),
  macros: z._default(z.array(macroSchema), []),
  triggers: z._default(z.array(triggerSchema), []),
});

const backupSchema = z.extend(packSchema, {
  settings: documentSchemas.settings,
  campaigns: documentSchemas.campaigns,
  characters: documentSchemas.characters,
  aliases: z.optional(documentSchemas.aliases),
});

export function exportFile(
  format: "pack" | "backup",
  { effects, macros, triggers, settings, campaigns, characters, aliases }: Documents,
): object {
  return {
    format: `dicewire-${format}`,
    version,
    effects,
    macros,
    triggers,
    ...(format === "backup" && { settings, campaigns, characters, aliases }),
  };
}

export interface ImportChange {
  /** "Add macro “Smite”" */
  summary: string;
  detail: string;
}

export function assertLibraryIsSound({ macros, triggers }: Pick<Documents, "macros" | "triggers">): void {
  assertNoCycles(macros);
  const orphan = triggers.find(({ macro }) => !callIn(macro, macros));
  if (orphan) refuse(`The trigger “${orphan.name}” needs the macro “${orphan.macro}”.`);
}

function merged<Entry extends { name: string }>(
  noun: "effect" | "macro" | "trigger",
  own: Entry[],
  incoming: Entry[],
  describe: (entry: Entry) => string,
  changes: ImportChange[],
): Entry[] {
  const list = [...own];
  incoming.forEach((entry, index) => {
    if (incoming.slice(0, index).some(({ name }) => sameName(name, entry.name)))
      refuse(`The name “${entry.name}” is used twice (at ${noun}s[${index}]).`);
    const place = list.findIndex(({ name }) => sameName(name, entry.name));
    if (JSON.stringify(list[place]) === JSON.stringify(entry)) return;
    changes.push({
      summary: `${place < 0 ? "Add" : "Replace your"} ${noun} “${entry.name}”`,
      detail: describe(entry),
    });
    list[place < 0 ? list.length : place] = entry;
  });
  return list.length <= limits.libraryEntries
    ? list
    : refuse(`That would make more than ${limits.libraryEntries} ${noun}s.`);
}

/** What importing `file` would store, and a list of it for the user. It refuses a file with anything wrong in it. */
export function planImport(
  file: unknown,
  own: Documents,
): { documents: Partial<Documents>; changes: ImportChange[] } {
  const header = z
    .object({ format: z.enum(["dicewire-pack", "dicewire-backup"]), version: z.int() })
    .safeParse(file).data;
  if (!header)
    refuse('This is not a Dicewire pack or backup: it needs a "format" and a whole number as its "version".');
  if (header.version !== version)
    refuse(`The file has version ${header.version}, and this Dicewire reads version ${version}.`);
  const backup = header.format === "dicewire-backup" ? validated(backupSchema, file, true) : undefined;
  const pack = backup ?? validated(packSchema, file, true);
  const changes: ImportChange[] = [];
  const library = {
    effects: merged("effect", own.effects, pack.effects, describeEffect, changes),
    macros: merged("macro", own.macros, pack.macros, ({ lines }) => lines, changes),
    triggers: merged("trigger", own.triggers, pack.triggers, ({ macro }) => `Runs ${macro}`, changes),
  };
  assertLibraryIsSound(library);
  if (!backup) return { documents: library, changes };

  const { settings, campaigns, characters, aliases = own.aliases } = backup;
  const names = [...campaigns, ...characters].map(({ name }) => name).join(", ");
  changes.push({
    summary: "Replace your settings and the names in your statistics",
    detail: `Rolls will be seen by ${settings.audience === "gm" ? "the GM only" : "everyone"}.`,
  });
  if (names) changes.push({ summary: "Add or replace campaigns and characters", detail: names });
  const others = own.campaigns.filter(({ id }) => !campaigns.some((campaign) => campaign.id === id));
  return {
    documents: {
      ...library,
      settings,
      aliases,
      campaigns: [...others, ...campaigns],
      characters: characters.reduce(withCharacter, own.characters),
    },
    changes,
  };
}
