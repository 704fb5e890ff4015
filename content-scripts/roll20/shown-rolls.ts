import { isFace, poolsInTooltip } from "../../src/roll20/tooltip";
import type { Faces, ShownRoll } from "../../src/rules/result";
import { tooltipOf } from "./log-messages";
import { selectors } from "./selectors";

/** More dice than this in one roll are not worth their room in the history. */
const mostFaces = 200;

function drawnPools(message: Element): Faces[] | undefined {
  const pools: Faces[] = [];
  for (const die of message.querySelectorAll(selectors.die)) {
    const sides = Number(/\bd(\d+)\b/.exec(die.className)?.[1]);
    const face = Number(die.querySelector(selectors.face)?.textContent);
    if (sides === 0) continue;
    if (!isFace(face, sides)) return undefined;
    const last = pools.at(-1);
    if (last?.sides === sides) last.faces.push(face);
    else pools.push({ sides, faces: [face] });
  }
  return pools;
}

/** The totals and the dice of a message, in the order in which it shows them. */
export function shownRolls(message: Element): ShownRoll[] {
  const total = message.querySelector(selectors.total);
  const found = total
    ? [{ text: total.textContent, pools: drawnPools(message) }]
    : [...message.querySelectorAll(selectors.inlineRoll)].map((roll) => ({
        text: roll.textContent,
        pools: poolsInTooltip(tooltipOf(roll)),
      }));
  const rolls = found.map(({ text, pools }) => ({
    total: Number.parseFloat(text ?? ""),
    pools: pools && pools.flatMap(({ faces }) => faces).length <= mostFaces ? pools : undefined,
  }));
  return rolls.every((roll) => Number.isFinite(roll.total)) ? rolls : [];
}
