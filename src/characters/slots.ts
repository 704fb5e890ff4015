import type { Slots } from "../creatures/entry";
import { slotsOf } from "../reading/files/parts";
import { pactMagic } from "../rules/pact-magic";
import type { Basis } from "./basis";
import { classFacts } from "./classes";
import { isBlank, numberIn } from "./figures";

/** For each level of slot, the caster's levels at which one more comes. */
const gainedAt = [[1, 1, 2, 3], [3, 3, 4], [5, 5, 6], [7, 8, 9], [9, 10, 18], [11, 19], [13, 20], [15], [17]];

export const castsByThirds = (basis: Basis, className: string): boolean =>
  (className === "Fighter" && basis.has(/eldritch knight/)) ||
  (className === "Rogue" && basis.has(/arcane trickster/));

function casterLevel(basis: Basis): number {
  const casters = basis.classes.flatMap(({ name, level }) => {
    const share = castsByThirds(basis, name) ? 1 / 3 : (classFacts[name]?.share ?? 0);
    const roundsUp = share === 1 / 2 && (name === "Artificer" || basis.edition === "2024");
    return share && (roundsUp || level * share >= 1) ? { levels: level * share, roundsUp } : [];
  });
  return casters.reduce(
    (sum, { levels, roundsUp }) =>
      sum + (roundsUp || casters.length === 1 ? Math.ceil(levels) : Math.floor(levels)),
    0,
  );
}

function slotsByRules(basis: Basis): Slots {
  const level = casterLevel(basis);
  const pact = pactMagic(basis.levelOf("Warlock"));
  return slotsOf([
    ...gainedAt.map((levels, index): [number, number] => [
      index + 1,
      levels.filter((from) => level >= from).length,
    ]),
    [pact.level, pact.count],
  ]);
}

/** "2/4" is two left of four, and some draw a ring for each. */
const countIn = (text: string): string =>
  /^[\sOo0○●◯□☐]{2,}$|^[Oo○●◯□☐]$/.test(text.trim())
    ? `${text.replace(/\s/g, "").length}`
    : text.replace(/^\s*\d+ ?(?:\/|of) ?(?=\d)/, "");

const inWords = (slots: Slots): string =>
  slots.map(({ level, most }) => `${most} of level ${level}`).join(", ");

export function slotsOfCharacter(basis: Basis): Slots {
  const { written, inquiry } = basis;
  const usual = slotsByRules(basis);
  const typed = slotsOf(
    written.slots.map((text, index) => [
      index + 1,
      numberIn(countIn(text), `The box of slots of level ${index + 1}`, inquiry) ?? 0,
    ]),
  );
  if (written.slots.every(isBlank) || typed.length === 0) {
    if (usual.length > 0) inquiry.workedOut.add("spell slots");
    return usual;
  }
  if (usual.length === 0 || inWords(usual) === inWords(typed)) return typed;
  return inquiry.ask(
    "The spell slots are not those of this class and level. Which are right?",
    [`As written: ${inWords(typed)}`, typed],
    [`By the rules: ${inWords(usual)}`, usual],
  );
}
