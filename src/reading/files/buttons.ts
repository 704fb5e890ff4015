import type { Unowned } from "../../actions/action";
import { strikeAttack, strikeDamage, type Strike } from "../../actions/strikes";
import { actionOfCheck } from "../../creatures/checks";
import type { Check, Sheet, Weapon } from "../../creatures/sheet";
import { printDice } from "../../dice/print";
import { hitIn } from "../stat-blocks/first-edition";
import { partsIn } from "../stat-blocks/second-edition";

/** A button on a character's sheet. */
export interface SheetButton {
  name: string;
  caption: string;
  action: Unowned;
}

export const withSign = (bonus: number): string => (bonus < 0 ? `−${-bonus}` : `+${bonus}`);

export function checkButton(check: Check): SheetButton {
  const action = actionOfCheck(check);
  return { name: check.kind === "save" ? action.label : check.name, caption: withSign(check.bonus), action };
}

function attackButton(strike: Strike, bonus: number, place: number, remark?: string): SheetButton {
  const action = strikeAttack(strike, `${bonus}`, place);
  const name = remark ? `${action.label}, ${remark}` : action.label;
  return {
    name,
    caption: withSign(bonus),
    action: { ...action, label: name },
  };
}

export function weaponButtons(
  { name, source, bonuses, damage, critical = "", note }: Weapon,
  game: Sheet["game"],
): Record<"attacks" | "damage", SheetButton[]> {
  const { criticalFrom, weaponCritical } = hitIn(critical);
  const parts = game === "pathfinder1" ? hitIn(damage).parts : partsIn(damage);
  const strike: Strike = { name, source, parts, note, criticalFrom, weaponCritical };
  const [first] = bonuses;
  const later =
    game === "pathfinder2" && first !== undefined
      ? (source === "spellAttack" ? [5] : [5, 4]).flatMap((penalty) =>
          [1, 2].map((place) =>
            attackButton(strike, first - penalty * place, place, penalty === 4 ? "agile" : undefined),
          ),
        )
      : [];
  const [sure, apart] = [
    parts.filter((part) => part.apart === undefined),
    parts.filter((part) => part.apart !== undefined),
  ];
  const hit = { ...strikeDamage(strike, sure), note };
  const traits = game === "pathfinder2" ? "Not included: any deadly or fatal dice." : undefined;
  return {
    attacks: [...bonuses.map((bonus, place) => attackButton(strike, bonus, place)), ...later],
    damage: [
      ...(sure.length > 0
        ? [
            {
              name: hit.label,
              caption: sure.map(({ roll }) => printDice(roll.dice)).join(" + "),
              action: hit,
            },
            {
              name: `${name} critical`,
              caption: critical,
              action: { ...hit, toMultiply: true, note: traits ?? note },
            },
          ]
        : []),
      ...apart.map((part, place) => {
        const what = `${printDice(part.roll.dice)} ${part.apart}`;
        return { name: `${name}: ${what}`, caption: "", action: strikeDamage(strike, [part], place + 1) };
      }),
    ],
  };
}
