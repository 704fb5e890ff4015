import * as z from "zod/mini";
import { limits } from "../base/limits";
import { reasonOf, refuse } from "../base/refusal";
import { boundedText, nameSchema } from "../base/schemas";
import { validated } from "../base/validation";

const listOf = <Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.maxLength(limits.aliases, `At most ${limits.aliases} names of a kind can be kept`));

export const aliasesSchema = z.object({
  /** A name as shown, and the name that it counts as. */
  merges: listOf(z.tuple([nameSchema, nameSchema])),
  /** A regular expression, and the name that those it matches count as. */
  patterns: listOf(z.tuple([boundedText("A pattern", limits.nameLength), nameSchema])),
  /** A character and its player. */
  playedBy: listOf(z.tuple([nameSchema, nameSchema])),
  players: listOf(nameSchema),
  characters: listOf(nameSchema),
});

export type Aliases = z.infer<typeof aliasesSchema>;

const trimmed = z.string().check(z.trim(), z.minLength(1, "A name is empty"));
const table = z.optional(z.record(trimmed, trimmed));
const list = z.optional(z.array(trimmed));
const fileSchema = z.object({
  characterAliases: table,
  playerAliases: table,
  playedBy: table,
  characters: list,
  players: list,
});

/** As Python's `re.match` does, a pattern must match from the start of the name. */
export function compiled(pattern: string): RegExp {
  const [flag = ""] = /^\(\?i\)/.exec(pattern) ?? [];
  return new RegExp(`^(?:${pattern.slice(flag.length)})`, flag && "i");
}

/** Reads the alias file of dnd-roll-parser, in which an alias is written one way round or the other. */
export function aliasesFromFile(json: unknown): Aliases {
  const file = validated(fileSchema, json, true);
  if (Object.keys(file).length === 0)
    refuse("The file has none of characterAliases, playerAliases, playedBy, characters and players.");
  const playedBy = Object.entries(file.playedBy ?? {});
  const declared = new Set([...(file.characters ?? []), ...(file.players ?? []), ...playedBy.flat()]);
  const aliases: Aliases = {
    merges: [],
    patterns: [],
    playedBy,
    players: [...(file.players ?? [])],
    characters: [...(file.characters ?? [])],
  };
  for (const [section, role] of [
    ["characterAliases", "characters"],
    ["playerAliases", "players"],
  ] as const) {
    for (const [key, value] of Object.entries(file[section] ?? {})) {
      const isPattern = !declared.has(value) && (declared.has(key) || /[*+^$|\\[]|\(\?/.test(value));
      try {
        if (isPattern) compiled(value);
      } catch (error) {
        refuse(`The pattern at ${section}.${key} is not valid: ${reasonOf(error)}.`);
      }
      if (isPattern) aliases.patterns.push([value, key]);
      else aliases.merges.push([key, value]);
      const name = isPattern ? key : value;
      if (!aliases[role].includes(name)) aliases[role].push(name);
    }
  }
  return validated(aliasesSchema, aliases, true);
}
