// Hits and spells built from random clauses. Each die has sides of its own, so that it can be followed to the chat.
import fc from "fast-check";
import { expect, test } from "vitest";
import { actionsInProse } from "../../src/reading/prose/actions";
import { readProse } from "../../src/reading/prose/rolls";
import { card } from "../../src/actions/rolls";
import { rollAnswering } from "../support/answers.js";
import { seeded } from "../support/arbitraries.js";
import { Play } from "../support/play.js";

const amounts = fc.constantFrom(
  "7 (# + 2) fire damage",
  "# cold damage",
  "5 (#) Acid or Poison damage",
  "3 (#) slashing",
  "9 (# + 1 plus #) force damage",
  "# + PB force damage",
  "4 (#) damage",
  "#",
);
const clause = (...wordings) =>
  fc.tuple(fc.constantFrom(...wordings), amounts).map(([wording, amount]) => wording.replace("@", amount));

function numbered(text) {
  const dice = [];
  const withDice = text.replaceAll("#", () => dice[dice.push(`2d${21 + dice.length}`) - 1]);
  // An average that did not fit its dice would be asked about.
  const averageOf = (term) => (term.startsWith("2d") ? Number(term.slice(2)) + 1 : Number(term));
  const averaged = (_, sum) =>
    `${sum.split(/ \S+ /).reduce((all, term) => all + averageOf(term), 0)} (${sum})`;
  return { text: withDice.replace(/\d+ \((2d[^)]*)\)/g, averaged), dice };
}

const sure = [" plus @", " and @", ", plus @", " as well as @"];
const unsure = [
  ", or @ if used with two hands",
  " or @ while enlarged",
  "—or @ if it is Bloodied—",
  ", plus @ if the target is prone",
  ", and the target must make a DC 12 Constitution saving throw, taking @ on a failed save",
  ". The target takes @ at the start of each of its turns",
  ". If it moved 20 feet, it deals an extra @",
  ", and it is slowed for @ rounds",
  "; @",
];

async function post(action) {
  const play = new Play();
  const message = await rollAnswering(play, { character: "Ogre", ...action }, "+7", 9);
  const buttons = [...message.element.querySelectorAll("a")].map((link) =>
    play.press(link)[0].dice.join("+"),
  );
  return { message, buttons };
}

const hit = (clauses) =>
  numbered(`Melee Weapon Attack: +5 to hit, reach 5 ft., one target. Hit: ${clauses.join("")}.`);
const attackIn = (text) => actionsInProse(readProse(text), "Bite")[0].action;

test("every die of a hit is on a button of the attack's card, and so is a bonus that had to be asked for", () =>
  fc.assert(
    fc.asyncProperty(
      amounts,
      fc.array(clause(...sure, ...unsure, " instead of @"), { maxLength: 4 }),
      async (first, rest) => {
        const { text, dice } = hit([first, ...rest]);
        const { buttons } = await post(attackIn(text));
        for (const die of dice) expect(buttons.join(), text).toContain(die);
        for (const [, die] of text.matchAll(/(\w+) \+ PB/g))
          expect(buttons.join(), text).toContain(`${die}+7`);
      },
    ),
    seeded(300),
  ));

test("the Damage button has every part that is joined on, and none that has a condition", () => {
  const typed = (wordings) => clause(...wordings).filter((text) => /damage|slashing/.test(text));
  fc.assert(
    fc.property(
      typed(["@"]),
      fc.array(typed(sure), { maxLength: 3 }),
      typed(unsure),
      (first, joined, last) => {
        const { text, dice } = hit([first, ...joined, last]);
        const always = hit([first, ...joined]).dice;
        const damage = JSON.stringify(attackIn(text).damage);
        expect(
          dice.filter((die) => damage.includes(`"sides":${die.slice(2)}`)),
          text,
        ).toEqual(always);
      },
    ),
    seeded(500),
  );
});

const spellClause = clause(
  "Make a ranged spell attack. On a hit, the target takes @. ",
  "Each creature must make a Dexterity saving throw, taking @ on a failed save. ",
  "It also takes @. ",
  "If it is undead, it instead takes @. ",
  "At the end of each of its turns it takes @. ",
  "You take @. ",
  "The target takes @ and 2 fire damage. ",
  "A creature regains @ hit points. ",
  "Choose one.\nAsh. It takes @.\nHush. It sleeps.\n",
  "Roll @ on the table. ",
  "The damage increases by @. ",
);

test("every die of a spell is rolled, or on a button", () =>
  fc.assert(
    fc.asyncProperty(fc.array(spellClause, { minLength: 1, maxLength: 4 }), async (clauses) => {
      const { text, dice } = numbered(clauses.join(""));
      const { message, buttons } = await post({
        ...card("Mira", "Whim", ""),
        spell: { text, level: 1, attackBonus: 5 },
      });
      for (const die of dice) expect([...message.dice, ...buttons].join(), text).toContain(die);
    }),
    seeded(300),
  ));
