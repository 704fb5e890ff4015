import * as z from "zod/mini";
import { isInFight } from "../actions/identity";
import { refuse } from "../base/refusal";
import { ifValid, validated } from "../base/validation";
import { statBlockSchema, type StatBlock } from "../creatures/stat-block";
import { historyEntrySchema, type HistoryEntry } from "../delivery/command";
import { savedFightSchema, type SavedFight } from "../fights/saved";
import { effectSchema } from "../rules/effect";
import { macroSchema } from "../typed/macro-schema";
import { triggerSchema } from "../typed/trigger";
import { documentSchemas, type Documents } from "./documents";
import { documentsFromFormat1 } from "./format-1/documents";
import { documentsFromFormat2 } from "./format-2/documents";
import { documentsFromFormat3 } from "./format-3/documents";
import { hostSchema } from "./host";
import type { Json } from "./json";
import { orphans } from "./soundness";

// The two exported formats. docs/reference/formats.md describes them. Every later release must read each version.

const versions = { "dicewire-pack": 1, "dicewire-backup": 4 };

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
  bestiary: z._default(z.array(statBlockSchema), []),
});

export function exportFile(
  format: "pack" | "backup",
  { effects, macros, triggers, settings, campaigns, creatures, aliases, sheets, hosts }: Documents,
  history: HistoryEntry[] = [],
  fights: SavedFight[] = [],
  bestiary: StatBlock[] = [],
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
      // Prompts and secrets are of the moment, and tell of secret rolls.
      characters: creatures.flatMap((creature) =>
        isInFight(creature)
          ? []
          : {
              ...creature,
              prompts: [],
              secrets: undefined,
              links: undefined,
              answered: undefined,
              use: undefined,
            },
      ),
      aliases,
      ...(ownSheets.length > 0 && { sheets: ownSheets }),
      ...(fights.length > 0 && { fights }),
      ...(bestiary.length > 0 && { bestiary }),
      history: history.filter(({ result }) => result),
      sites: hosts.map(({ pattern }) => pattern),
    }),
  };
}

export type Pack = z.infer<typeof packSchema>;
export type Backup = z.infer<typeof backupSchema>;

/** A pack or a backup of any version, in today's form. It refuses a file with anything wrong in it. */
export function readFile(file: unknown, now: number): Pack | Backup {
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
  const { characters, ...rest } = inFormat2;
  const inFormat3 =
    header.version < 3 ? documentsFromFormat2(inFormat2, now) : { ...rest, creatures: characters };
  const migrated = header.version < 4 && documentsFromFormat3(inFormat3, now);
  const current = migrated ? { ...migrated, characters: migrated.creatures } : file;
  return header.format === "dicewire-backup"
    ? validated(backupSchema, current, true)
    : validated(packSchema, file, true);
}
