// @vitest-environment happy-dom
// A number that a sheet or a text leaves open is worked out, asked once, made both ways, or refused.
import { describe, expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { subjects } from "../../src/actions/rolls";
import { randomId } from "../../src/base/text";
import { parseDice } from "../../src/dice/parse";
import { actionsInProse } from "../../src/reading/prose/actions";
import { readProse } from "../../src/reading/prose/rolls";
import { strikesIn } from "../../src/reading/stat-blocks/second-edition";
import { answer, questionsOf } from "../support/answers.js";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { goTo } from "../support/replay.js";

const button = (inner) => `<button class="integrated-dice__container">${inner}</button>`;
const icon = (mark) => `<span class="ddbc-${mark}-icon"></span>`;
const skill = (name, mark) =>
  `<div class="ct-skills__item"><div class="ct-skills__col--skill">${name}</div>${mark ? icon(mark) : ""}
  <div class="ct-skills__col--modifier">${button("+3")}</div></div>`;
const feature = (name, text = "It works.") =>
  `<div class="ct-feature-snippet"><div>${name}</div><div class="ddbc-snippet__content"><p>${text}</p></div></div>`;
const attack = (name, { kind = "ddbc-combat-item-attack--melee", notes = [], star = "" } = {}) =>
  `<div class="ddbc-combat-attack ${kind}"><div class="ddbc-combat-attack__label">${name}</div>
  <div class="ddbc-combat-attack__tohit">${button("+5")}</div>
  <div class="ddbc-combat-attack__damage">${button('<span class="ddbc-damage__value">1d4+3</span>')}${star}</div>
  <div class="ddbc-combat-item-attack__notes">${notes.map((note) => `<span class="ddbc-note-components__component--plain">${note}</span>`).join("")}</div></div>`;

async function onSheet(html, classes = "Fighter 5") {
  goTo("/characters/7");
  const page = pageOf(
    dndBeyond,
    `<div class="ddbc-character-tidbits__heading"><h1>Mira</h1></div>
    <div class="ddbc-character-summary__classes">${classes}</div>${html}`,
  );
  const play = new DeckPlay();
  const who = await play.opens(page);
  await play.deck("addToGame", { ...who, site: "dndbeyond" });
  play.clicks = async (index, more) => {
    const action = { ...page.readingAt(page.rollButtons[index]).action(), ...who };
    await play.ask("sheet", "submit", { id: randomId(), action, hidden: false, ...more }, 1);
    return (await play.chat()).join();
  };
  return play;
}

describe("D&D Beyond's mark", () => {
  test.each([
    ["Stealth", "disadvantage", "2d20kl1+3"],
    ["Stealth", undefined, "1d20+3"],
    ["Stealth", "advantage", "1d20+3, 2d20kh1+3"],
    ["Athletics", "disadvantage", "1d20+3, 2d20kl1+3"],
    ["Stealth", "advantage-disadvantage", "2d20kl1+3, 1d20+3"],
  ])("on %s, %s rolls %s on the sheet and in the deck", async (name, mark, dice) => {
    const play = await onSheet(skill(name, mark));
    expect([await play.clicks(0), await play.rolls(name)]).toEqual(Array(2).fill(`${name} check: ${dice}`));
  });

  test("that may have a condition shows both totals, each under its name", async () => {
    const play = await onSheet(skill("Athletics", "disadvantage"));
    await play.enters("athletics");
    const { rows } = await play.next(15, 12, 4);
    expect(Object.keys(rows)).toEqual(expect.arrayContaining(["Without disadvantage", "With disadvantage"]));
    expect(await play.result()).toMatchObject({ total: 18, otherWay: { total: 7 } });
  });

  test.each([
    ["Always", "2d20kl1+3"],
    ["Never", "1d20+3"],
    ["Sometimes: roll both ways", "1d20+3, 2d20kl1+3"],
  ])("is asked about once: %s", async (caption, dice) => {
    const play = await onSheet(skill("Athletics", "disadvantage"));
    await play.clicks(0);
    await answer(play, caption);
    expect([await play.clicks(0), await play.rolls("ath"), await questionsOf(play)]).toEqual([
      `Athletics check: ${dice}`,
      `Athletics check: ${dice}`,
      [],
    ]);
  });

  test("gives way to a key", async () => {
    const play = await onSheet(skill("Athletics", "disadvantage"));
    expect(await play.clicks(0, { keyMode: "disadvantage" })).toBe("Athletics check: 2d20kl1+3");
  });

  test("that an earlier release stored as a note counts in the deck", async () => {
    const play = await onSheet("");
    const check = {
      kind: "skill",
      name: "Stealth",
      bonus: 1,
      note: "The sheet marks disadvantage on this skill.",
    };
    await play.sees({ character: "Mira", sheetId: "7" }, undefined, { checks: [check] });
    expect(await play.rolls("stealth")).toBe("Stealth check: 2d20kl1+1");
  });

  test.each([
    ['on <span class="ct-dice-adjustment-summary__description--ability">DEX</span>', "", "2d20kh1+2"],
    ['on <span class="ct-dice-adjustment-summary__description--ability">WIS</span>', "", "1d20+2"],
    ["on saves", "", "2d20kh1+2"],
    ["on Death Saves", "", "1d20+2"],
    ["on saves", '<span class="ct-dice-adjustment-summary__restriction">against poison</span>', "1d20+2"],
  ])("under the saves, %s %s makes a Dexterity save %s", async (text, restriction, dice) => {
    const play = await onSheet(
      `<div class="ddbc-saving-throws-summary__ability ddbc-saving-throws-summary__ability--dex">
      <div class="ddbc-saving-throws-summary__ability-modifier">${button("+2")}</div></div>
      <div class="ct-saving-throws-box__modifiers"><div class="ct-dice-adjustment-summary">${icon("advantage")}
      <span class="ct-dice-adjustment-summary__description">${text}</span>${restriction}</div></div>`,
    );
    expect([await play.clicks(0), await play.rolls("dex save")]).toEqual(
      Array(2).fill(`Dexterity save: ${dice}`),
    );
  });
});

describe("a character whose Features tab was never opened", () => {
  const exhausted =
    '<div class="ct-conditions-summary"><span class="ddbc-condition__name">Exhaustion (Level 2)</span></div>';

  test("is of 2024 if the Actions tab has a feature of that edition alone", async () => {
    const play = await onSheet(
      skill("Arcana") + exhausted + feature("Channel Divinity: Divine Spark"),
      "Cleric 4",
    );
    expect(await play.clicks(0)).toBe("Arcana check: 1d20+3-4");
  });

  test.each([
    ["2024", "1d20+3-4"],
    ["2014", "2d20kl1+3"],
  ])("is otherwise asked, once a roll depends on it: %s", async (edition, dice) => {
    const play = await onSheet(skill("Arcana") + exhausted);
    await expect(play.clicks(0)).rejects.toThrow(/^Answer the question/);
    await answer(play, edition);
    expect([await play.clicks(0), await play.rolls("arcana")]).toEqual(
      Array(2).fill(`Arcana check: ${dice}`),
    );
  });
});

describe("a spell's row with a star", () => {
  const starred = (name) => onSheet(attack(name, { kind: "ddbc-combat-attack--spell", star: "*" }));

  test("rolls if the spell has one type of damage, and is refused if it has two", async () => {
    expect(await (await starred("Guiding Bolt")).clicks(1)).toBe("Guiding Bolt damage: 1d4+3");
    await expect((await starred("Ice Storm")).clicks(1)).rejects.toThrow(/further effects/);
  });

  test("that an earlier release stored with a note is refused in the deck too, and a term in such a note is worked out", async () => {
    const play = await onSheet("");
    const entry = (name, note) => ({
      kind: "attack",
      name,
      printed: [{ ...subjects.damage(name), character: "", rolls: [{ dice: parseDice("2d8") }], note }],
    });
    const entries = [
      entry("Ice Storm", "The sheet shows only the first effect; see the description."),
      entry("Maul", "Not included: PB."),
    ];
    await play.sees({ character: "Mira", sheetId: "7" }, undefined, { entries });
    await expect(play.rolls("ice")).rejects.toThrow(/further effects/);
    expect(await play.rolls("maul")).toBe("Maul damage: 2d8+3");
  });

  test("is asked about if the spell is not known", async () => {
    const play = await starred("Whim");
    await expect(play.clicks(1)).rejects.toThrow(/^Answer the question/);
    await answer(play, "No");
    await expect(play.clicks(1)).rejects.toThrow(/further effects/);
  });
});

describe("a term in words", () => {
  const profile = { classes: "Fighter 5 / Monk 2", modifiers: { Wisdom: 3 } };
  async function rolled(text, known = profile) {
    const play = new DeckPlay();
    await play.sees({ character: "Mira" }, known);
    const action = { ...actionsInProse(readProse(text), "Gift")[0].action, character: "Mira" };
    return { play, action };
  }

  test.each([
    ["You regain hit points equal to 1d10 + your fighter level.", "1d10+5"],
    ["It is reduced by 1d10 + your Wisdom modifier + your monk level.", "1d10+5"],
    ["It takes 1d6 + half your level fire damage.", "1d6+3"],
    ["It takes 1d6 + 2 × your level fire damage.", "1d6+14"],
    ["It takes 1d8 + PB force damage.", "1d8+3"],
    ["It is thrown 2d4 times 10 feet.", "2d4*10"],
  ])("in “%s” is worked out", async (text, dice) => {
    const { play, action } = await rolled(text);
    expect(await play.dice(action)).toBe(dice);
  });

  test.each([
    "It takes 1d6 + the spell's level piercing damage.",
    "It takes 1d6 + your wizard level fire damage.",
    "It takes 1d6 + your Charisma modifier fire damage.",
    "It takes half of 4d6 fire damage.",
  ])("in “%s” is refused", async (text) => {
    const { play, action } = await rolled(text);
    await expect(play.roll(action)).rejects.toThrow(/cannot work out/);
  });

  test("that cannot be worked out costs an attack only its Damage button", async () => {
    const { play, action } = await rolled(
      "Melee Weapon Attack: +5 to hit. Hit: 1d8 + the spell's level slashing damage.",
    );
    const { dice, rows, element } = await play.roll(action);
    expect([dice, element.querySelector("a")]).toEqual([["1d20+5"], null]);
    expect(rows.Note).toMatch(/^No button: 1d8 goes with/);
  });

  test("that is a proficiency bonus which no sheet shows is asked for", async () => {
    const { play, action } = await rolled("It takes 1d8 + PB force damage.", null);
    await expect(play.roll(action)).rejects.toThrow(/^Answer the question/);
    await answer(play, "+4");
    expect(await play.dice(action)).toBe("1d8+4");
  });
});

test("a stat block's fatal aim is asked about, and then is in its critical hit", async () => {
  const found = strikesIn("Ranged jezail +9 (fatal aim d12), Damage 1d8+2 piercing", []).at(-1).action;
  const play = new DeckPlay();
  const action = { ...found, character: "Sniper", game: "pathfinder2", toMultiply: true };
  await expect(play.roll(action)).rejects.toThrow(/^Answer the question/);
  await answer(play, "Yes");
  expect(await play.dice(action)).toBe("(1d12+2)*2+1d12");
});

test("a death save is refused while the page does not show the bonuses to all saves", () => {
  const page = pageOf(dndBeyond, '<div class="ct-sidebar"><div><h2>Death Saves</h2></div></div>');
  expect(page.readingAt(page.rollButtons[0]).action).toThrow(/bonuses to all saves/);
});

describe("a polearm's second blow", () => {
  const blow = (name) => attack(name, { kind: "ddbc-combat-action-attack-weapon" });
  const glaive = attack("Glaive", { notes: ["Martial", "Heavy", "Two-Handed"] });
  const spear = attack("Spear", { notes: ["Simple", "Thrown", "Versatile"] });
  const feat = (name) => `<div class="ct-feature-snippet--feat"><div>${name}</div></div>`;

  test.each([glaive, glaive + spear, ""])("is rerolled by Great Weapon Fighting (%#)", async (weapons) => {
    const play = await onSheet(
      blow("Polearm Master - Bonus Attack") + weapons + feat("Great Weapon Fighting"),
    );
    await play.popup("setEdition", { character: "Mira", sheetId: "7", site: "dndbeyond", edition: "2014" });
    expect(await play.clicks(1)).toBe("Polearm Master - Bonus Attack damage: 1d4ro<2+3");
  });

  test("gets nothing from the Great Weapon Master of 2024, which the glaive's own attack does", async () => {
    const play = await onSheet(
      blow("Pole Strike") + glaive + feat("Great Weapon Master") + feature("Tactical Mind"),
    );
    await play.deck("setEffect", {
      character: "Mira",
      sheetId: "7",
      site: "dndbeyond",
      name: "Great Weapon Master",
      on: true,
    });
    expect([await play.clicks(1), await play.clicks(3)]).toEqual([
      "Pole Strike damage: 1d4+3",
      "Glaive damage: 1d4+3+3",
    ]);
  });
});
