import type { DamagePart } from "../actions/parts";
import { refuse } from "../base/refusal";
import type { Creature } from "../creatures/creature";
import { healthAsTyped, type Health } from "../creatures/health";
import type { Prompt } from "../creatures/prompt";
import type { Monster } from "../deck/monster";
import { untyped, type Defence } from "../reading/stat-blocks/defences";
import { memberKey } from "../tokens/tracker";
import type { Encounter } from "./fight";
import { damageIn, damageTaken, defencesAgainst, describeDefence, type Ruling, type Saves } from "./saves";

export interface TypedWound {
  /** After the defences that always hold. */
  points: number;
  /** Those defences, in words. */
  reasons: string[];
  /** With those that hold only sometimes too, if that differs. */
  otherwise?: { points: number; reasons: string[] };
}

const qualities =
  /\b(?:cold iron|silver(?:ed)?|adamantine|(?:non-?)?magic(?:al)?|(?:un)?holy|water|area|splash)\b/gi;

/** The defence as it stands against a silver or a magical weapon, say. */
function against(quality: string, defence: Defence, damage: DamagePart[]): Defence[] {
  const stem = quality.toLowerCase().replace(/(?:ed|al)$|-/g, "");
  const [own = "", exception = ""] = defence.words
    .toLowerCase()
    .split(/\bexcept\b|\baren['’]t\b|\bnot\b|\/|\bnon-?(?=magic)/);
  if (exception.includes(stem)) return [];
  if (stem === "nonmagic" && exception.startsWith("magic")) return [{ ...defence, isConditional: false }];
  const [{ type = untyped } = {}] = damage;
  return [own.startsWith(stem) ? { ...defence, types: [type], isConditional: false } : defence];
}

/** From `-8 fire`, `-8 silver slashing` or `-8 slashing + 3 fire`. Undefined for a bare number, which is the loss itself. */
export function typedWound(typed: string, monster: Monster | undefined): TypedWound | undefined {
  const [, words] = /^\s*[-−] ?(\d.*[a-z]{3}.*)$/i.exec(typed) ?? [];
  if (!words) return undefined;
  const damage = damageIn(words.replace(qualities, ""), () =>
    refuse("Type the damage as a number, such as -8 fire."),
  );
  return woundOf(damage, monster, words.match(qualities) ?? []);
}

/** `named` are the qualities of its weapon. */
export function woundOf(
  damage: DamagePart[],
  monster: Monster | undefined,
  named: string[],
  isHalf = false,
): TypedWound {
  const own = named.reduce(
    (all, quality) => all.flatMap((one) => against(quality, one, damage)),
    monster?.defences ?? [],
  );
  const defences = defencesAgainst({ damage }, own);
  const taken = (some: Defence[]): number =>
    damageTaken(
      { damage, outcome: "half" },
      isHalf ? "success" : "failure",
      some,
      monster?.block.game ?? "other",
    );
  const sure = defences.filter(({ isConditional }) => !isConditional);
  const excepting = sure.filter((defence) => named.length === 0 && /\bexcept\b/.test(defence.words));
  const otherwise = [
    {
      points: taken(defences),
      reasons: defences.filter(({ isConditional }) => isConditional).map(describeDefence),
    },
    {
      points: taken(sure.filter((defence) => !excepting.includes(defence))),
      reasons: excepting.map((defence) => `The exception in “${defence.words}”`),
    },
  ].find(({ points }) => points !== taken(sure));
  return { points: taken(sure), reasons: sure.map(describeDefence), otherwise };
}

/** The hit points that the GM means it to begin with, if `typed` sets them: any number before its initiative, or `20/30`. */
export function ownHitPointsIn(typed: string, { initiative }: Creature): number | undefined {
  const [, plain, most] = /^\s*(\d{1,5})(?: ?\/ ?(\d{1,5}))?\s*$/.exec(typed) ?? [];
  return Number(most ?? (initiative === undefined && plain)) || undefined;
}

export function withSavesApplied(fight: Encounter, id: string, rulings: Record<string, Ruling>): Encounter {
  const { saves } = fight;
  if (saves?.id !== id || saves.lost)
    refuse("That damage has been applied already, or other saves have been rolled since.");
  const lost: Saves["lost"] = [];
  const members = fight.members.map((member) => {
    const key = memberKey(member);
    const { health: before } = member;
    if (!before || !rulings[key]?.damage) return member;
    const health = healthAsTyped(before, `-${rulings[key].damage}`);
    lost.push({
      member: key,
      current: before.current - health.current,
      temp: (before.temp ?? 0) - (health.temp ?? 0),
    });
    return { ...member, health };
  });
  const rows = saves.rows.map((row) => {
    const { degree, ticked } = rulings[row.member] ?? row;
    return { ...row, degree, ticked };
  });
  return { ...fight, members, saves: { ...saves, rows, lost } };
}

/** The save that a wound asked for is not owed once the wound is undone. */
function withoutLoss(prompts: Prompt[], points: number, { current }: Health): Prompt[] {
  const raised = prompts.findLast((prompt) =>
    current === 0 ? prompt.kind === "endEffect" : prompt.kind === "concentration" && prompt.points === points,
  );
  return prompts.filter((prompt) => prompt !== raised);
}

/** Gives back just what it lost, so that a later wound stays. What it gained is a negative loss. */
export function withLossUndone(creature: Creature, lost: { current: number; temp: number }): Creature {
  const { health } = creature;
  if (!health) return creature;
  const current = Math.max(0, Math.min(health.max ?? Infinity, health.current + lost.current));
  const temp = lost.temp ? { temp: Math.max(0, (health.temp ?? 0) + lost.temp) } : {};
  const prompts = withoutLoss(creature.prompts, lost.current + lost.temp, health);
  return { ...creature, prompts, health: { ...health, current, ...temp } };
}

export function withSavesUndone(fight: Encounter): Encounter {
  const { saves } = fight;
  const members = fight.members.map((member) => {
    const lost = saves?.lost?.find((one) => one.member === memberKey(member));
    return lost ? withLossUndone(member, lost) : member;
  });
  return { ...fight, members, saves: saves && { ...saves, lost: undefined } };
}
