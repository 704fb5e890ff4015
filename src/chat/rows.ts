// A card that is a list of labelled rows: Dicewire's own, Beyond20's without a sheet, and any macro's.

import { amountsOf, isCritical, type Labelled } from "./amounts";
import type { Amount, CardRoll, Content } from "./card";
import { d20Of, demandIn, isD20, type Shown } from "./wording";

export interface CardRow {
  label: string;
  text: string;
  /** Each with the words that follow it. */
  rolls: (Shown & { after: string })[];
}

const attackLabel = /\battack\b|\bto hit\b/i;
const amountLabel = /\b(?:damage|dmg|healing|temp hp)\b/i;
/** Prose, whose rolls may be anything. */
const proseLabel = /^(?:description|note|effects?|save|total|message|range|duration)$/i;

/** The words between two rolls may make the second an alternative, as in "6 slashing or 8". */
function labelledIn({ label, rolls }: CardRow): Labelled[] {
  const halves = rolls.map(({ after }, index) =>
    index + 1 < rolls.length ? after.split(/(?=\(|\||\b(?:if|or|vs)\b)/i) : [after],
  );
  return rolls.map(({ total }, index) => {
    const isAlternative = halves
      .slice(0, index)
      .some((words, place) => words[1] ?? /^(?:[(|]|(?:if|or|vs)\b)/i.test(rolls[place]?.after ?? ""));
    const own = halves[index]?.[0]?.replace(/^(?:[(|]|(?:if|or|vs)\b).*/i, "") ?? "";
    return { amount: total, label: `${isAlternative ? "or " : ""}${own} ${label}` };
  });
}

export function contentOfRows(title: string, all: CardRow[]): Content {
  const named = (label: string): CardRow | undefined => all.find((row) => row.label.toLowerCase() === label);
  const rows = all.filter(({ label, rolls }) => rolls.length > 0 && !proseLabel.test(label));
  const isTest = ({ label, rolls }: CardRow): boolean =>
    !amountLabel.test(label) && (attackLabel.test(label) || rolls.some(isD20));
  const tests = rows.filter(isTest);
  // Dicewire's card for several attacks has a row for each, and a single spell attack has its damage on a button.
  const areAttacks =
    attackLabel.test(title) ||
    !!named("on a hit") ||
    /×\d|multiattack/i.test(title) ||
    tests.some(({ label }) => / \d+$/.test(label));
  const rolls = tests.map(({ label, rolls: shown }): CardRoll => ({
    name: /^(?:roll|attack|to hit|r1)$/i.test(label) ? title : label,
    isAttack: areAttacks || attackLabel.test(label),
    // In "17 vs 13" the second number is the target's.
    d20s: shown
      .filter((one) => isD20(one) || !shown.some(isD20))
      .slice(0, 2)
      .map(d20Of),
  }));
  // "2 + your level" has no total.
  const isOpen = rows.some((row) => !isTest(row) && /^[-+*/×] ?\S/.test(row.rolls.at(-1)?.after ?? ""));
  const others = isOpen ? [] : rows.filter((row) => !isTest(row));
  const plain = others.filter(({ label }) => amountLabel.test(label));
  const addsUp = !!named("total") && plain.length === 0 && amountLabel.test(title);
  const ofLine = (row: CardRow): Amount[] =>
    amountsOf(labelledIn({ ...row, label: "" })).map((amount) => ({ ...amount, name: row.label }));
  const isOneRoll =
    others.length === 1 &&
    tests.length === 0 &&
    others[0]?.rolls.length === 1 &&
    /d\d/.test(others[0].rolls[0]?.formula ?? "");
  const lines = amountLabel.test(title) || isOneRoll ? others.flatMap(ofLine) : [];
  // A macro may roll its critical dice on every attack.
  const mayBeCritical = rolls.length === 0 || rolls.some(({ d20s }) => d20s.some((d20) => d20.isCritical));
  const save = named("save");
  return {
    title,
    by: named("character")?.text,
    rolls,
    amounts:
      plain.length > 0
        ? amountsOf(plain.flatMap(labelledIn).filter((one) => mayBeCritical || !isCritical(one)))
        : lines,
    addsUp,
    demand:
      (save && demandIn(save.text)) ?? demandIn(all.map(({ label, text }) => `${label} ${text}`).join(" ")),
  };
}
