import { expect, test } from "vitest";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { card } from "../../src/actions/rolls";
import { readSpell } from "../../src/reading/spells/reading";
import { Play } from "../support/play.js";

function diceOf(text, level, at, more) {
  const facts = level === 0 ? { characterLevel: at } : { slot: at };
  const { effect } = readSpell({ text, level, modifier: 3, ...facts, ...more });
  return effect?.rolls
    .map(({ dice, type }) => [printFormula(dice), type].filter(Boolean).join(" "))
    .join(", ");
}

const higher = (words) =>
  `\nAt Higher Levels. When you cast this spell using a spell slot of 2nd level or higher, ${words}.`;
const burn = "The target must succeed on a Dexterity saving throw or take 2d6 fire damage.";

// Invented spells, in the wordings of the 2014 and 2024 rules and of homebrew.
test.each([
  [burn + higher("the damage increases by 1d6 for each slot level above 1st"), 1, 4, "5d6 fire"],
  [burn + higher("the damage increases by 1d6 for every two slot levels above the 1st"), 1, 4, "3d6 fire"],
  [burn + higher("the damage increases by 1d4 for each slot level above 1st"), 1, 3, "2d6+2d4 fire"],
  [burn + higher("you can target one additional creature for each slot level above 1st"), 1, 3, "2d6 fire"],
  [
    "Each creature makes a Wisdom saving throw, taking 3d8 Psychic damage on a failed save.\nUsing a Higher-Level Spell Slot. The damage increases by 1d8 for each spell slot level above 2.",
    2,
    4,
    "5d8 psychic",
  ],
  [
    "A creature regains a number of Hit Points equal to 2d8 plus your spellcasting ability modifier." +
      higher("the healing increases by 2d8 for each slot level above 1st"),
    1,
    2,
    "4d8+3",
  ],
  [
    "On a hit, the target takes force damage equal to 1d8 + your spellcasting ability modifier.",
    2,
    2,
    "1d8+3 force",
  ],
  [
    "The target takes 10d6 + 40 force damage." +
      higher("the damage increases by 3d6 for each slot level above 6th"),
    6,
    7,
    "13d6+40 force",
  ],
  [
    "It takes 2d6 cold damage and 1d4 acid damage." +
      higher("both types of damage increase by 1d6 for each slot level above 1st"),
    1,
    2,
    "3d6 cold, 1d4+1d6 acid",
  ],
  [
    "Your next hit deals an extra 2d6 radiant damage." +
      higher("the extra damage increases by 1d6 for each slot level above 2nd"),
    2,
    3,
    "3d6 radiant",
  ],
  [
    "You create two humming thorns. Each thorn deals 1d4 + 1 piercing damage." +
      higher("the spell creates one more thorn for each slot level above 1st"),
    1,
    2,
    Array(3).fill("1d4+1 piercing").join(", "),
  ],
  [
    "It takes 3d10 lightning damage. In a storm, the spell's damage increases by 1d10.",
    3,
    3,
    "3d10 lightning",
  ],
  [
    `${burn}\nThis spell's damage increases by 2d6 when you reach 5th level (4d6), 11th level (6d6), and 17th level (8d6).`,
    0,
    11,
    "6d6 fire",
  ],
  [
    `${burn}\nThis spell's damage increases by 2d6 when you reach 5th level (4d6), 11th level (6d6), and 17th level (8d6).`,
    0,
    4,
    "2d6 fire",
  ],
  [
    `${burn}\nCantrip Upgrade. The damage increases by 2d6 when you reach levels 5 (4d6), 11 (6d6), and 17 (8d6).`,
    0,
    5,
    "4d6 fire",
  ],
  [
    "On a hit, the target takes 1d10 force damage.\nThe spell creates more than one beam when you reach higher levels: two beams at 5th level.",
    0,
    5,
    "1d10 force",
  ],
  ["The target takes an extra 3d6 Thunder damage from the attack.", 1, 1, "3d6 thunder"],
  ["Warm light fills the target, restoring 40 Hit Points.", 1, 1, "40"],
  ["It takes 2d6 fire damage plus 5 cold damage.", 1, 1, "2d6 fire, 5 cold"],
  [
    "The target takes 1d6 cold damage.\nThe damage increases by 1d6 when you reach 5th, 11th, and 17th level.",
    0,
    11,
    "3d6 cold",
  ],
  [
    "The target takes 2d6 fire damage.\nAt Higher Levels. The spell deals an extra 1d6 damage for each slot level above 2nd.",
    2,
    4,
    "4d6 fire",
  ],
  [burn + higher("the damage increases by 1d6 per level above 1st"), 1, 2, "3d6 fire"],
])("sure (%#)", (text, level, at, expected) => expect(diceOf(text, level, at)).toBe(expected));

test.each([
  ["It takes 1d8 necrotic damage. If it is hurt, it instead takes 1d12 necrotic damage.", 1, 1],
  ["It takes 2d6 fire damage and 2d6 radiant damage if it is undead.", 1, 1],
  ["It takes 2d6 fire damage for each charge you spend.", 1, 1],
  ["It takes 2d6 fire damage plus your level.", 1, 1],
  ["It takes 1d6 + your level fire damage.", 1, 1],
  ["You take 4d6 force damage.", 1, 1],
  ["Roll 1d4. On a 1 the target takes 2d6 fire damage.", 1, 1],
  ["It takes half of 4d6 fire damage.", 1, 1],
  [burn + higher("the damage doubles"), 1, 2],
  [burn + higher("add one die for each slot level above 1st"), 1, 2],
  [burn + higher("the damage increases by 1d6 for each slot level above 1st, to a maximum of 5d6"), 1, 9],
  [burn + higher("the damage increases to 4d6"), 1, 2],
  [burn + higher("the cold damage increases by 1d6 for each slot level above 1st"), 1, 2],
  [
    "It takes 2d6 cold damage and 1d4 acid damage." +
      higher("the damage increases by 1d6 for each slot level above 1st"),
    1,
    2,
  ],
  [`${burn}\nThe damage increases by one die when you reach 5th level.`, 0, 5],
  [`${burn} The damage increases by 1d6 for each creature that helps you.`, 1, 1],
  ["On a hit, you deal your unarmed strike damage plus 2d6 thunder damage.", 1, 1],
  ["It takes 2d6 cold damage. It also takes 2d6 cold damage.", 1, 1],
  ["You nick your thumb and take 1d4 slashing damage. A hound of smoke then serves you for an hour.", 1, 1],
  ["You swallow a hot coal, taking 2 fire damage, and can see through smoke for an hour.", 1, 1],
  [
    "Choose one rune.\nAsh. Each target makes a Constitution saving throw, taking 6d10 Fire damage on a failed save.\nHush. Each target makes a Wisdom saving throw or falls asleep.",
    1,
    1,
  ],
  ["Choose one gift.\nGills. You can breathe water.\nTusks. Your bite deals 1d8 piercing damage.", 1, 1],
])("unsure (%#)", (text, level, at) => expect(diceOf(text, level, at)).toBeUndefined());

test("a modifier or a level that the sheet does not show is not guessed", () => {
  expect(
    diceOf("It regains hit points equal to 1d8 + your spellcasting ability modifier.", 1, 1, {
      modifier: undefined,
    }),
  ).toBeUndefined();
  expect(
    diceOf(`${burn} The damage increases by 1d6 when you reach 5th level (3d6).`, 0, undefined),
  ).toBeUndefined();
});

test("in doubt the card offers each formula as a button and rolls nothing", async () => {
  const text = "Roll 1d4. The target must make a Wisdom saving throw or take 2d6 fire damage.";
  const play = new Play();
  const { dice, rows, element } = await play.roll({
    ...card("Mira", "Whim", text),
    spell: { text, level: 1, saveDifficulty: 14 },
  });
  expect([dice, rows.Save]).toEqual([[], "DC 14 Wisdom"]);
  expect([...element.querySelectorAll("a")].flatMap((link) => play.press(link)[0].dice)).toEqual([
    "1d4",
    "2d6",
  ]);
});

async function cast(text, more) {
  const play = new Play();
  const message = await play.roll(
    { ...card("Mira", "Whim", text), spell: { text, level: 1, attackBonus: 5, saveDifficulty: 14, ...more } },
    9,
  );
  const buttons = [...message.element.querySelectorAll("a")].map((link) =>
    play.press(link)[0].dice.join("+"),
  );
  return { ...message, buttons, reason: (await play.popup()).history[0].reason };
}

test.each([
  [
    "A floating sickle appears, and you can make one melee spell attack with it. On a hit, the target takes 2d8 Force damage.",
    ["2d8", "4d8"],
  ],
  ["You spit a cinder, making a ranged spell attack that deals 3d6 fire damage.", ["3d6", "6d6"]],
  // Later damage has a button, and is neither the hit's nor doubled.
  [
    "Make a ranged spell attack. On a hit, the target is tethered. When it breaks free, it takes 2d6 slashing damage.",
    ["2d6"],
  ],
  [
    "Make a melee spell attack. On a hit, thorns wrap the target. If it runs, it takes 3d4 piercing damage.",
    ["3d4"],
  ],
  [
    "Make a melee spell attack. On a hit, the target must make a Wisdom saving throw or take 3d4 psychic damage.",
    ["3d4"],
  ],
])("an attack: %s", async (text, buttons) => {
  const message = await cast(text);
  expect(message).toMatchObject({ dice: ["1d20+5"], buttons });
  expect("On a hit" in message.rows).toBe(buttons.length === 2);
});

test.each([
  ["The target must pass a Wisdom save or take 2d6 psychic damage.", "Wisdom"],
  ["The target must make a successful Constitution saving throw or take 3d6 poison damage.", "Constitution"],
  [
    "Each creature there takes 4d6 cold damage, or half as much with a successful Dexterity saving throw.",
    "Dexterity",
  ],
  ["Up to two creatures must make Charisma saving throws.", "Charisma"],
  ["The target must make a\nConstitution saving throw.", "Constitution"],
  [
    "A creature that enters for the first time on a turn must make a Strength or Dexterity saving throw.",
    "Strength or Dexterity",
  ],
  ["The target has advantage on Wisdom saving throws.", undefined],
  ["When it appears, you must make a Charisma saving throw.", undefined],
])("the save in: %s", async (text, ability) =>
  expect((await cast(text)).rows.Save).toBe(ability && `DC 14 ${ability}`),
);

test("the slot raises the dice that it is for, and dice that it may have raised get no button", async () => {
  const bolt =
    "Make a ranged spell attack. On a hit, the target takes 1d12 lightning damage, and on later turns you can deal 1d12 lightning damage to it.";
  expect(
    await cast(
      `${bolt}\nAt Higher Levels. The initial damage increases by 1d12 for each slot level above 1st.`,
      { slot: 3 },
    ),
  ).toMatchObject({
    dice: ["1d20+5"],
    buttons: ["3d12", "6d12", "1d12"],
  });
  const whim = "Roll 1d4. The target takes 2d6 fire damage.\nAt Higher Levels. ";
  expect(
    (await cast(`${whim}The damage increases by 1d6 for each slot level above 1st.`, { slot: 3 })).buttons,
  ).toEqual(["1d4", "4d6"]);
  const { buttons, reason } = await cast(`${whim}The damage doubles.`, { slot: 3 });
  expect([buttons, reason]).toEqual([["1d4"], expect.stringMatching(/^No button: 2d6 goes with/)]);
});
