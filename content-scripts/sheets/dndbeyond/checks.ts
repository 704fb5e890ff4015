import { abilities, abilityNamed } from "../../../src/actions/abilities";
import type { AnyRoll } from "../../../src/actions/action";
import { combineModes } from "../../../src/actions/advantage";
import type { Mode } from "../../../src/actions/parts";
import { modifierRoll, subjects, type Subject } from "../../../src/actions/rolls";
import { markOnSkill } from "../../../src/creatures/checks";
import { all, textAt, textOf } from "../shared/dom";
import { rollReading } from "../shared/readings";
import type { Cell } from "./cells";
import { character } from "./character";
import { selectors } from "./selectors";

const signedNumber = /[+\-−]\s*\d+/;

function d20Cell(
  cell: Element,
  subject: Subject,
  value: () => string,
  marks: () => Pick<AnyRoll, "mode" | "marked"> = () => ({}),
): ReturnType<Cell["rolls"]> {
  return [
    {
      element: cell,
      reading: rollReading(subject, character, () => modifierRoll(value()), marks),
    },
  ];
}

/** Where the site's own click rolls with what its icons show. */
export function markedMode(box: Element | null, within = ""): Mode | undefined {
  const has = (mark: string): boolean => !!box?.querySelector(`${within} ${mark}`);
  return combineModes([
    has(selectors.advantageMark) ? "advantage" : undefined,
    has(selectors.disadvantageMark) ? "disadvantage" : undefined,
  ]);
}

/** A translated sheet has other words, but the same order. */
function abilityOf(box: Element | null, selector: string, shown: string): string {
  const boxes = box && !abilityNamed(shown) ? all(box.closest(selectors.sheet) ?? document, selector) : [];
  return (box && boxes.length === abilities.length && abilities[boxes.indexOf(box)]) || shown;
}

function skillMarks(row: Element | null): Pick<AnyRoll, "mode" | "marked"> {
  const has = (mark: string): boolean => !!row?.querySelector(mark);
  // The two cancel whenever the advantage holds.
  if (has(selectors.bothMarks) || (has(selectors.advantageMark) && has(selectors.disadvantageMark)))
    return { mode: "disadvantage", marked: "advantage" };
  const mark = markedMode(row);
  return mark ? markOnSkill(textAt(row, selectors.skillName), mark) : {};
}

/** Under the saves, a mark with no restriction holds always: "on saves", or "on DEX". */
function saveMode(ability: string): Mode | undefined {
  const holding = all(document, selectors.saveAdjustment).filter((one) => {
    const named = textAt(one, selectors.adjustmentAbility);
    const isForIt = named
      ? abilityNamed(named) === ability
      : /^on saves$/i.test(textAt(one, selectors.adjustmentText));
    return isForIt && !one.querySelector(selectors.adjustmentRestriction);
  });
  return combineModes(holding.map((one) => markedMode(one)));
}

/** With "scores on top" the button shows the score; the modifier is whichever has a sign. */
export function modifierIn(box: Element): string {
  return (
    all(box, selectors.abilityValues)
      .map(textOf)
      .find((value) => signedNumber.test(value)) ?? ""
  );
}

export const checkCells: Cell[] = [
  {
    selector: selectors.ability,
    rolls: (box) =>
      d20Cell(
        box,
        {
          ...subjects.check(abilityOf(box, selectors.ability, textAt(box, selectors.abilityName))),
          proficient: false,
        },
        () => modifierIn(box),
      ),
  },
  {
    selector: selectors.saveValue,
    rolls(cell) {
      const row = cell.closest(selectors.save);
      const named = abilityNamed(/__ability--(\w{3})\b/.exec(row?.className ?? "")?.[1] ?? "");
      const subject = subjects.save(named ?? textAt(row, selectors.saveName));
      return d20Cell(
        cell,
        subject,
        () => textOf(cell),
        () => ({ mode: saveMode(subject.name) }),
      );
    },
  },
  {
    selector: selectors.skillValue,
    rolls(cell) {
      const row = cell.closest(selectors.skill);
      const ability = abilityNamed(textAt(row, selectors.skillAbility));
      return d20Cell(
        cell,
        {
          ...subjects.check(textAt(row, selectors.skillName)),
          ability,
          proficient: !row?.querySelector(selectors.notProficient),
        },
        () => textOf(cell),
        () => skillMarks(row),
      );
    },
  },
  {
    selector: selectors.initiative,
    rolls(box) {
      // On a phone its neighbours, such as the proficiency bonus, look the same.
      const isOnlySection = all(box.parentElement, ":scope > section").length === 1;
      if (box.matches("section") && !isOnlySection && !/initiative/i.test(textOf(box))) return [];
      return d20Cell(
        box,
        subjects.initiative(),
        () => textAt(box, selectors.rollButton) || (signedNumber.exec(textOf(box))?.[0] ?? ""),
        () => ({ mode: markedMode(box) }),
      );
    },
  },
];
