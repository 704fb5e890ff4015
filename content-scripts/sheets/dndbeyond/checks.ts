import { abilities, abilityNamed } from "../../../src/actions/abilities";
import { combineModes } from "../../../src/actions/advantage";
import type { Mode } from "../../../src/actions/parts";
import { modifierRoll, subjects, type Subject } from "../../../src/actions/rolls";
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
  mode?: Mode,
): ReturnType<Cell["rolls"]> {
  return [
    {
      element: cell,
      reading: rollReading(
        subject,
        character,
        () => modifierRoll(value()),
        () => ({ mode }),
      ),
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

/** The sheet's mark may hold only sometimes, so it is mentioned and not applied. */
function markNote(row: Element | null): string | undefined {
  const marked = row?.querySelector(selectors.disadvantageMark)
    ? "disadvantage"
    : row?.querySelector(selectors.advantageMark) && "advantage";
  return marked ? `The sheet marks ${marked} on this skill.` : undefined;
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
      return d20Cell(cell, subjects.save(named ?? textAt(row, selectors.saveName)), () => textOf(cell));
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
          note: markNote(row),
          proficient: !row?.querySelector(selectors.notProficient),
        },
        () => textOf(cell),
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
        markedMode(box),
      );
    },
  },
];
