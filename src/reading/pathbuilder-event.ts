import * as z from "zod/mini";
import type { RollAction } from "../actions/action";
import { subjects, type Subject } from "../actions/rolls";
import { refuse } from "../base/refusal";
import { nameSchema } from "../base/schemas";
import { oneLine } from "../base/text";
import { validated } from "../base/validation";
import { add, constant, pool, signed } from "../dice/build";
import type { Dice } from "../dice/types";
import { isSkill } from "./stat-blocks/listed";

// The message that Pathbuilder 2e posts to its own window for a roll. It is known only from other extensions' code.

const between = (least: number, most: number): z.ZodMiniType<number> =>
  z.int().check(z.gte(least), z.lte(most));

const messageSchema = z.object({
  title: z.nullish(nameSchema),
  type: z.nullish(nameSchema),
  rollBonus: between(-999, 999),
  rollDiceDump: z
    .array(
      z.object({
        numDice: between(1, 100),
        diceSize: z.literal([2, 3, 4, 6, 8, 10, 12, 20, 100]),
        extraCritDice: z.optional(z.boolean()),
      }),
    )
    .check(z.minLength(1, "It has no dice"), z.maxLength(20, "It has too many kinds of dice")),
});

function subjectOf(title: string, type: string): Subject {
  if (type === "weaponAttack") return subjects.attack(title);
  if (type === "weaponDamage" || type === "weaponDamageCritical") return subjects.damage(title);
  if (/^(Fortitude|Reflex|Will)$/.test(title)) return subjects.save(title);
  if (title === "Initiative") return subjects.initiative();
  return isSkill(title) ? subjects.check(title) : { kind: "roll", name: title, label: title };
}

export function readPathbuilderMessage(json: string): RollAction {
  const { title, type, rollBonus, rollDiceDump: dump } = validated(messageSchema, JSON.parse(json), true);
  const subject = subjectOf(oneLine(title ?? "") || "Roll", type ?? "");
  const sumOf = (some: typeof dump): Dice[] => some.map(({ numDice, diceSize }) => pool(numDice, diceSize));
  const whose = { character: "", game: "pathfinder2" } as const;
  if (type !== "weaponDamageCritical") {
    if (/critical/i.test(type ?? "")) refuse(`Dicewire does not know how Pathbuilder works out “${type}”.`);
    return { ...subject, ...whose, rolls: [{ dice: add(...sumOf(dump), signed(rollBonus)) }] };
  }
  if (dump.some(({ extraCritDice }) => extraCritDice === undefined))
    refuse("Pathbuilder did not say which dice a critical hit doubles.");
  const [own, extra] = [false, true].map((isExtra) =>
    sumOf(dump.filter(({ extraCritDice }) => extraCritDice === isExtra)),
  );
  const doubled: Dice = { type: "operation", operator: "*", left: add(...(own ?? [])), right: constant(2) };
  const withBonus = (bonus: number): Dice => add(doubled, signed(bonus), ...(extra ?? []));
  const critical = { ...subject, ...whose, critical: true };
  // The message does not say whether its bonus is doubled already. An odd one cannot be, and the player knows their own.
  if (rollBonus === 0 || rollBonus % 2 !== 0)
    return { ...critical, rolls: [{ dice: withBonus(rollBonus * 2) }] };
  const rolls = [rollBonus / 2, rollBonus].map((usual) => ({
    dice: withBonus(usual * 2),
    name: `If a normal hit adds ${usual}`,
  }));
  return { ...critical, bothWays: true, rolls };
}
