import type { Unowned } from "../../actions/action";
import { actionOfCheck } from "../../creatures/checks";
import type { Check, Sheet, Weapon } from "../../creatures/sheet";
import { printDice } from "../../dice/print";
import { captionOf } from "../damage/hit";
import { criticalIn, readBarePhrase, strikeAttack, strikeDamage, type Strike } from "../damage/strike";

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
  const strike: Strike = {
    name,
    source,
    note,
    game,
    ...readBarePhrase(damage, game),
    ...criticalIn(critical),
  };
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
    strike.parts.filter(({ standing }) => standing === "sure"),
    strike.parts.filter(({ standing }) => standing !== "sure"),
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
              caption: sure.map(({ amount }) => printDice(amount.dice)).join(" + "),
              action: hit,
            },
            {
              name: `${name} critical`,
              caption: critical,
              action: { ...hit, toMultiply: true, note: traits ?? note },
            },
          ]
        : []),
      ...apart.map((part) => ({
        name: `${name}: ${captionOf([part])}`,
        caption: "",
        action: strikeDamage(strike, [part]),
      })),
    ],
  };
}
