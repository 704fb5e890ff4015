import { abilityNamed } from "../../../src/actions/abilities";
import type { SpellFacts } from "../../../src/actions/action";
import { parseModifier } from "../../../src/actions/rolls";
import { ifReadable } from "../../../src/base/refusal";
import { all, paragraphsOf, textAt, textOf } from "../shared/dom";
import { sheetOf } from "./character";
import { selectors } from "./selectors";

const numberIn = (text: string | undefined): number | undefined =>
  ifReadable(() => parseModifier(text ?? ""));

/** In the phone layout the scores are on another tab, and then it is unknown. */
function abilityModifier(sheet: Element | null, name: string | undefined): number | undefined {
  const ability = abilityNamed(name ?? "");
  const box = all(sheet, selectors.ability).find(
    (one) => ability && abilityNamed(textAt(one, selectors.abilityName)) === ability,
  );
  return numberIn(textAt(box, selectors.abilityModifier));
}

/** What a spell's row shows without being expanded. */
export function castingIn(
  row: Element | null,
): Pick<SpellFacts, "characterLevel" | "saveDifficulty" | "attackBonus" | "modifier"> {
  // After the name and the source: ability, DC, attack modifier.
  const cells = Array.from(row?.children ?? [], textOf);
  const ability = cells.findLastIndex((cell) => /^[A-Z]{3}$/.test(cell) && abilityNamed(cell));
  const [abilityName, difficulty, bonus] = ability < 0 ? [] : cells.slice(ability);
  const sheet = row && sheetOf(row);
  const levels = all(sheet?.querySelector(selectors.summary), selectors.classLevel).map((one) =>
    Number(textOf(one).replace(/\D/g, "")),
  );
  return {
    characterLevel: levels.reduce((sum, one) => sum + one, 0) || undefined,
    saveDifficulty: numberIn(difficulty),
    attackBonus: numberIn(bonus),
    modifier: abilityModifier(sheet, abilityName),
  };
}

/** What the relay needs to work out the dice of an expanded spell. */
export function spellFacts(expanded: Element): SpellFacts | undefined {
  const details = expanded.querySelector(selectors.spellBox);
  const [found, level] = /^(\d)\w\w-level|cantrip/i.exec(textAt(details, selectors.spellLevelLine)) ?? [];
  if (!found) return undefined;
  return {
    text: paragraphsOf(details?.querySelector(selectors.spellText), true),
    level: Number(level ?? 0),
    slot: Number(expanded.querySelector("select")?.value || (level ?? 0)),
    ...castingIn(expanded.previousElementSibling),
  };
}
