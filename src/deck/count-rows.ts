// What a character's counters add to its rows.

import { deathSaveName, subjects } from "../actions/rolls";
import { actionOfCheck } from "../creatures/checks";
import { counterNamed } from "../creatures/counts";
import { hitDiceOf } from "../creatures/hit-dice";
import type { Sheet } from "../creatures/sheet";
import { add, pool, signed } from "../dice/build";
import { gameRules } from "../rules/games/list";
import type { Choice, Listed } from "./row";

export function hitDiceRows(sheet: Sheet): Listed[] {
  const modifier = sheet.profile?.modifiers?.Constitution;
  const missing = modifier === undefined ? ["your Constitution modifier"] : undefined;
  return hitDiceOf(sheet).map(({ sides, counter }) => {
    const name = `Hit die d${sides}`;
    const rolls = [{ dice: add(pool(1, sides), signed(modifier ?? 0)), missing }];
    const choice: Choice = {
      caption: "Roll",
      play: { ...subjects.healing(name), label: name, rolls },
      costs: [{ counter, count: 1 }],
    };
    return { section: "Features", name, choices: () => [choice] };
  });
}

/** For a sheet that has no button for it, or has not shown that yet. */
export function deathSaveRows({ game, checks, monster }: Sheet): Listed[] {
  if (
    !gameRules[game].hasDeathSaves ||
    monster ||
    checks.some(({ kind, name }) => kind === "save" && name === deathSaveName)
  )
    return [];
  const play = actionOfCheck({ kind: "save", name: deathSaveName, bonus: 0 });
  return [{ section: "Saves", name: play.label, choices: () => [{ caption: "Roll", play }] }];
}

/** What its name does spends one of its uses, or for "Channel Divinity: Turn Undead" of that feature's. Its text can still be shown for nothing. */
export function withUses(row: Listed, sheet: Sheet): Listed {
  const counter =
    row.section !== "Spells" &&
    (counterNamed(sheet, row.name) ?? counterNamed(sheet, row.name.replace(/:.*/, "")));
  if (!counter) return row;
  return {
    ...row,
    choices(variant) {
      const [first, ...others] = row.choices(variant);
      if (!first) return [];
      const used = { ...first, costs: [{ counter, count: 1 }] };
      return first.play.kind === "card" ? [{ ...used, caption: "Use" }, ...others, first] : [used, ...others];
    },
  };
}
