// How the spell tables are written. "Acid Arrow 2: attack 4d4^1d4 acid; “Next turn” 2d4^1d4 acid" is a spell of 2nd level
// with two effects. Letters after the level: c concentration, b bonus action, r reaction, l a longer time, f focus spell.
//
// In an effect, `^1d4` is added for each level above the spell's own, `^1d8/2` for every second one, and `@8=1d10` takes
// the place of the dice from that level on. A cantrip of 5e counts its three upgrades instead. `m` is the caster's modifier,
// and `x3^1` the number of rays or darts. `later` dice are not rolled at the cast, and `or` marks another way to cast it.

import { abilityNamed } from "../../actions/abilities";
import type { SaveOutcome } from "../../actions/parts";
import { refuse } from "../../base/refusal";
import type { ActionTime } from "../../creatures/entry";

export interface Growing {
  base: string;
  step?: string;
  /** How many levels one step takes. */
  every: number;
  /** Lowest level first. */
  from: [level: number, base: string][];
}

export interface SpellEffect {
  caption?: string;
  isAttack: boolean;
  save?: string;
  outcome?: SaveOutcome;
  parts: (Growing & { type?: string })[];
  count?: Growing;
  isLater: boolean;
  isOtherCast: boolean;
}

export interface Mechanics {
  name: string;
  level: number;
  /** Missing for one that takes longer than a turn. */
  time?: ActionTime;
  needsConcentration: boolean;
  isFocus: boolean;
  /** The first is what casting it does. */
  effects: SpellEffect[];
}

const pathfinderSaves: Record<string, string> = {
  fort: "Fortitude",
  ref: "Reflex",
  will: "Will",
  "ref/will": "Reflex or Will",
};

function growing(written: string): Growing {
  const [own = "", ...later] = written.split("@");
  const [base = "", step, every = "1"] = own.split(/[\^/]/);
  const from = later
    .map((one) => one.split("="))
    .map(([level, dice = ""]): [number, string] => [Number(level), dice]);
  return { base, step, every: Number(every), from };
}

export function effectIn(written: string): SpellEffect {
  const [, caption, rest = ""] = /^(?:“(.*)”)?(.*)$/.exec(written.trim()) ?? [];
  const effect: SpellEffect = { caption, isAttack: false, parts: [], isLater: false, isOtherCast: false };
  for (const word of rest.split(" ").filter(Boolean)) {
    const save = pathfinderSaves[word] ?? (word.length === 3 ? abilityNamed(word) : undefined);
    if (save) effect.save = save;
    else if (word === "attack") effect.isAttack = true;
    else if (word === "later") effect.isLater = true;
    else if (word === "or") effect.isOtherCast = true;
    else if (word === "half" || word === "basic") effect.outcome = word;
    else if (/^x\d/.test(word)) effect.count = growing(word.slice(1));
    else if (/^(?:\d|m$)/.test(word)) effect.parts.push(growing(word));
    else {
      const part = effect.parts.at(-1) ?? refuse(`“${word}” has no dice before it.`);
      part.type = word.replaceAll("/", " or ").replaceAll("-", " ");
    }
  }
  return effect;
}

/** The spells of a table are divided by line ends and by `|`. */
export const spellsIn = (table: string): string[] => table.trim().split(/\s*[|\n]\s*/);

const spellPattern = /^(.+?) (\d\d?)([a-z]*)(?:: (.*))?$/;

export const nameIn = (written: string): string => spellPattern.exec(written)?.[1] ?? "";

export function mechanicsIn(written: string): Mechanics {
  const [, name = "", level, letters = "", effects = ""] = spellPattern.exec(written) ?? [];
  const has = (letter: string): boolean => letters.includes(letter);
  return {
    name,
    level: Number(level),
    time: has("b") ? "bonus" : has("r") ? "reaction" : has("l") ? undefined : "action",
    needsConcentration: has("c"),
    isFocus: has("f"),
    effects: effects.split(";").map(effectIn),
  };
}
