// The GM's own creatures. This is their list; each stat block is stored apart.

import * as z from "zod/mini";
import { gameSchema, type Game } from "../actions/parts";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { nameSchema } from "../base/schemas";
import { nameKey, randomId, sameName, shorten } from "../base/text";
import type { StatBlock } from "../creatures/stat-block";
import { divided } from "../reading/stat-blocks/divide";
import { armourClassOf, hitPointsOf } from "../reading/stat-blocks/numbers";
import { capitalised } from "../reading/stat-blocks/page-text";
import { sectionOf } from "../reading/stat-blocks/section";

export const beastSchema = z.object({
  id: z.string(),
  name: nameSchema,
  game: gameSchema,
  armourClass: z.optional(z.number()),
  hitPoints: z.optional(z.number()),
  bytes: z.int(),
});

export type Beast = z.infer<typeof beastSchema>;

export function beastOf(block: StatBlock, bytes: number): Beast {
  const read = divided(sectionOf(block));
  return {
    id: randomId(),
    name: block.name,
    game: block.game,
    armourClass: armourClassOf(read),
    hitPoints: hitPointsOf(read),
    bytes,
  };
}

export const describeBeast = ({ armourClass, hitPoints }: Beast): string =>
  `AC ${armourClass ?? "?"} · HP ${hitPoints ?? "?"}`;

/** For a page that lists only a name. Namesakes with other numbers, as the two editions' goblins have, leave it open. */
export function beastNamed(bestiary: Beast[], name: string): Beast | undefined {
  const namesakes = bestiary.filter((beast) => beast.game === "dnd5e" && sameName(beast.name, name));
  return new Set(namesakes.map(describeBeast)).size === 1 ? namesakes.at(-1) : undefined;
}

const keys = new WeakMap<Beast, string>();

/** Those with a word that starts as each typed one does. A whole name comes first, and a plural finds its singular. */
export function beastsLike(bestiary: Beast[], typed: string): Beast[] {
  const keyOf = (beast: Beast): string =>
    keys.get(beast) ??
    keys.set(beast, ` ${nameKey(beast.name).replace(/[^\p{L}\d]+/gu, " ")}`).get(beast) ??
    "";
  const find = (wanted: string): Beast[] => {
    const words = wanted.split(/[^\p{L}\d]+/u).filter(Boolean);
    const rank = (beast: Beast): number =>
      Number(!keyOf(beast).startsWith(` ${wanted}`)) * 1000 + keyOf(beast).length;
    return bestiary
      .filter((beast) => words.every((word) => keyOf(beast).includes(` ${word}`)))
      .reverse()
      .sort((first, second) => rank(first) - rank(second));
  };
  const found = find(nameKey(typed));
  return found.length > 0 ? found : find(nameKey(typed).replace(/(?:[iv]?es|s)$/, ""));
}

export interface Summons {
  count: number;
  name: string;
  /** For a new one, whose numbers were typed. */
  block?: StatBlock;
}

/** "2 goblin", "goblin x2" or "ogre ac 11 hp 59 init -1". */
export function summonsIn(typed: string, game: Game): Summons {
  const numbers = new Map<string, string>();
  const rest = typed.replace(
    /(?:^|[\s,]+)(ac|hp|init(?:iative)?):? ?([-+−]?\d+)(?=[\s,]|$)/gi,
    (_, word: string, number: string) => {
      numbers.set(word.slice(0, 2).toLowerCase(), number.replace("−", "-"));
      return "";
    },
  );
  const [, before, written = "", after] =
    /^(?:(\d+) ?[x×]?\s)?\s*(.*?)(?:\s[x×] ?(\d+))?$/.exec(rest.trim()) ?? [];
  const count = Number(before ?? after ?? 1);
  if (count < 1 || count > limits.fightCreatures) refuse(`Add from 1 to ${limits.fightCreatures} creatures.`);
  if (numbers.size === 0) return { count, name: written };
  const [armourClass, hitPoints, bonus] = ["ac", "hp", "in"].map((word) =>
    Number(numbers.get(word) ?? 0),
  ) as [number, number, number];
  if (
    !written ||
    !(armourClass >= 1 && armourClass < 100 && hitPoints >= 1 && hitPoints < 10_000 && Math.abs(bonus) < 100)
  )
    refuse("A new creature needs a name, an armour class and hit points, as in: add ogre ac 11 hp 59");
  const name = shorten(capitalised(written), limits.titleLength);
  const initiative = `${game === "pathfinder2" ? "Perception" : game === "pathfinder1" ? "Init" : "Initiative"} ${bonus < 0 ? "" : "+"}${bonus}`;
  const text = [name, initiative, `AC ${armourClass}`, `HP ${hitPoints}`].join("\n");
  return { count, name, block: { name, game, text, emphases: [{ start: 0, end: name.length, level: 1 }] } };
}
