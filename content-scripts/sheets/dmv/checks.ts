import { modifierRoll, subjects, type Subject } from "../../../src/actions/rolls";
import { toolQuestion } from "../../../src/creatures/checks";
import type { Reading } from "../shared/adapter";
import { textAt, textOf } from "../shared/dom";
import { rollReading } from "../shared/readings";
import { characterOf } from "./character";
import { selectors } from "./selectors";

function headingOf(row: Element): string {
  return textAt(row.closest("table")?.parentElement?.previousElementSibling, selectors.tableHeading);
}

/** Abilities, saves, skills, tools and initiative. */
export function readCheck(button: Element): Reading | undefined {
  const reading = (subject: Subject): Reading =>
    rollReading(
      subject,
      () => characterOf(button),
      () => modifierRoll(textOf(button)),
    );
  if (button.closest(selectors.initiative)) return reading(subjects.initiative());
  const ability = button.closest(selectors.ability);
  if (ability)
    return reading({ ...subjects.check(textAt(ability, selectors.abilityName)), proficient: false });

  const row = button.closest("tr");
  if (!row) return undefined;
  const save = row.querySelector(selectors.saveName);
  if (save) return reading(subjects.save(textOf(save)));
  const proficient = !row.matches(selectors.notProficient);
  const skill = row.querySelector(selectors.skillName);
  if (skill) return reading({ ...subjects.check(textOf(skill)), proficient });

  const heading = row.closest(selectors.proficiencies) && headingOf(row);
  const subject = { ...subjects.check(textOf(row.firstElementChild)), proficient };
  if (heading === "Skills") return reading(subject);
  if (heading !== "Tools") return undefined;
  // A tool's button reads "Roll"; the bonus is in the cell before it.
  const bonus = button.closest("td")?.previousElementSibling ?? null;
  const questions = [toolQuestion(subject.name)];
  return rollReading(
    subject,
    () => characterOf(button),
    () => modifierRoll(textOf(bonus)).map((roll) => ({ ...roll, questions })),
  );
}
