// @vitest-environment happy-dom
// Invented markup in the shapes of D&D Beyond's own components.
import { describe, expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { printed } from "../support/formulas.js";
import { openOffline } from "../support/offline-sheet.js";
import { Play } from "../support/play.js";

const open = (html) =>
  openOffline(dndBeyond, `<div class="ddbc-character-tidbits__heading"><h1>Mira</h1></div>${html}`);
const button = (inner) => `<button class="integrated-dice__container">${inner}</button>`;
const damage = (dice, type, { tooltip = type, more = "" } = {}) =>
  `<span class="ddbc-damage ${more}" data-original-title="${tooltip}"><span class="ddbc-damage__value">${dice}</span><span class="ddbc-damage-type-icon ddbc-damage-type-icon--${type}"></span></span>`;
const note = (text) => `<span class="ddbc-note-components__component--plain">${text}</span>`;
const extra = (lead, ...parts) =>
  `${note(lead)}<span class="ddbc-note-components__component--damage">${damage(...parts)}</span>`;
const row = ({
  kind = "ddbc-combat-item-attack--melee",
  name = "Frost*",
  cell = button(damage("1d8+3", "slashing")),
  notes = "",
}) =>
  `<div class="ddbc-combat-attack ${kind}"><div class="ddbc-combat-attack__label">${name}</div>
    <div class="ddbc-combat-attack__tohit">${button("+5")}</div><div class="ddbc-combat-attack__damage">${cell}</div>
    <div class="ddbc-combat-attack__notes"><div class="ddbc-combat-item-attack__notes">${notes}</div></div></div>`;
const listed = (rolls) => rolls.map(printed).join(", ");

describe("a weapon's row", () => {
  test("standing extra damage is in every hit, and conditional damage or a spell's has a button of its own", () => {
    const notes =
      extra("+", "1d6", "cold") +
      extra("+", "3d6", "slashing", { tooltip: "Against dragons" }) +
      extra("Hex", "1d4", "necrotic");
    const sheet = open(row({ notes }));
    const [attack, hit] = [0, 1].map((index) => sheet.actionAt(".integrated-dice__container", index));
    expect([attack.label, listed(attack.damage), listed(hit.rolls)]).toEqual([
      "Frost attack",
      ...Array(2).fill("1d8+3 slashing, 1d6 cold"),
    ]);
    expect(attack.otherDamage.map(({ caption }) => caption)).toEqual(["3d6 Against dragons", "1d4 Hex"]);
    expect(sheet.offersIn().map((offer) => listed(offer.action().rolls))).toEqual([
      "3d6 slashing",
      "1d4 necrotic",
    ]);
  });

  test("a mastery is named only for a character who has it", () => {
    const cell = (meta) => `<span class="ddbc-combat-attack__meta-item">${meta}</span>`;
    const fieldsWith = (meta) =>
      open(row({ cell: cell(meta), notes: note("Martial") + note("Vex") })).actionAt(
        ".integrated-dice__container",
      ).fields;
    expect([fieldsWith("Mastery"), fieldsWith("Melee Weapon")]).toEqual([
      [{ name: "Mastery", value: "Vex" }],
      [],
    ]);
  });

  test("the site's critical hit has not doubled the notes", async () => {
    const sheet = open(
      row({
        kind: "ddbc-combat-attack--crit",
        cell: button(damage("2d8+3", "slashing")),
        notes: extra("+", "1d6", "cold"),
      }),
    );
    expect(await new Play().dice(sheet.actionAt(".integrated-dice__container", 1))).toBe("2d8+3, 2d6");
  });

  test("effects follow the sheet's kind of attack, properties and hands", async () => {
    const cell =
      button(damage("1d8", "slashing")) +
      button(damage("1d10", "slashing", { more: "ddbc-damage--versatile" }));
    const sheet = open(
      row({ cell, notes: note("Martial") + note("Versatile") }) +
        row({ kind: "ddbc-combat-action-attack-spell" }),
    );
    const play = new Play();
    for (const name of ["Great Weapon Fighting", "Sneak Attack", "Rage"]) await play.effect(name);
    const dice = [];
    for (const index of [1, 2, 4])
      dice.push(await play.dice(sheet.actionAt(".integrated-dice__container", index)));
    expect(dice).toEqual(["1d8+2", "1d10ro<2+2", "1d8+3"]);
  });

  test("a translated die is read, and damage that cannot be read is named on the attack", () => {
    const attackWith = (dice) =>
      open(row({ cell: button(damage(dice, "fire")) })).actionAt(".integrated-dice__container");
    expect(listed(attackWith("1w8+4").damage)).toBe("1d8+4 fire");
    expect(attackWith("special").note).toBe("No Damage button. “special” is not a dice formula.");
  });
});

test("a death save has the sheet's bonus to all saves and its advantage, in any language", () => {
  const adjustment = (value, limit = "") =>
    `<div class="ct-dice-adjustment-summary"><span class="ct-dice-adjustment-summary__value">${value}</span>${limit && `<span class="ct-dice-adjustment-summary__restriction">${limit}</span>`}</div>`;
  const sheet =
    open(`<div class="ddbc-saving-throws-summary__ability"></div><div class="ct-saving-throws-box__modifiers">${adjustment(1)}${adjustment(2, "against poison")}</div>
    <div class="ct-sidebar"><div><div><h2>Todesrettung</h2></div><div class="styles_deathSavesGroups__a1b2c"></div>
    <div class="ct-dice-adjustment-summary"><span class="ddbc-disadvantage-icon"></span></div></div></div>`);
  const { rolls, mode, note: said } = sheet.offer("Roll Death save").action();
  expect([listed(rolls), mode, said]).toEqual([
    "1d20+1",
    "disadvantage",
    "Includes +1 on all saves. Add when it applies: 2 against poison.",
  ]);
});

test("each amount in a spell's pane rolls", () => {
  const amount = (kind, text, more = "") =>
    `<div class="ct-spell-caster__modifier ct-spell-caster__modifier--${kind}"><span class="ct-spell-caster__modifier-amount">${text}</span>${more}</div>`;
  const limit = '<span class="ct-spell-caster__modifier-restriction">(If it is hurt)</span>';
  const sheet = open(
    `<div class="ct-sidebar"><h1 class="ct-sidebar__heading">Knell</h1>${amount("damage", "1d8")}${amount("damage", "1d12", limit)}${amount("hp", "Regain 2d4+3 Hit Points")}</div>`,
  );
  expect(
    sheet
      .offersIn()
      .map((offer) => offer.action())
      .map(({ label, rolls, note: said }) => [label, listed(rolls), said]),
  ).toEqual([
    ["Knell damage", "1d8", undefined],
    ["Knell damage", "1d12", "If it is hurt"],
    ["Knell healing", "2d4+3", undefined],
  ]);
});

test.each(["class", "feat", "racial-trait"])("a %s on the Features tab has its dice and its card", (kind) => {
  const sheet =
    open(`<div class="ct-proficiency-bonus-box__value">+3</div><div class="ct-feature-snippet--${kind}"><div>Second Wind<span>PHB</span></div>
    <div class="ddbc-snippet__content"><p>Regain 1d10 + <span>+3</span> HP, or 1d4 + PB HP.</p></div></div>`);
  expect(sheet.offersIn().map((offer) => listed(offer.action().rolls))).toEqual(["1d10+3", "1d4+3"]);
  expect(sheet.offer("Send Second Wind").action().text).toMatch(/^Regain/);
});

describe("a monster", () => {
  const mark = (notation, type, text, action = "Bite") =>
    `<span data-dicenotation="${notation}" data-rolltype="${type}" data-rollaction="${action}">${text}</span>`;
  const monster = (entries, lines = "", after = "") =>
    openOffline(
      dndBeyond,
      `<div><div class="mon-stat-block"><div class="mon-stat-block__name">Ogre</div>${lines}<div class="mon-stat-block__description-block-content">${entries}</div></div>${after}</div>`,
    );

  test("the site's own dice are used, in the hit too, and a difference from the text is named", () => {
    const sheet =
      monster(`<p><b>Maw.</b> Melee Weapon Attack: ${mark("1d20+5", "to hit", "+5")} to hit. Hit: 15 ${mark("1d12+4+1d8", "damage", "(1d12 + 4 plus 1d8)")} slashing damage
      plus 3 ${mark("2d6", "damage", "(1d6)")} fire damage.</p>`);
    const attack = sheet.actionAt("[data-dicenotation]");
    expect([attack.label, listed(attack.damage)]).toEqual(["Maw attack", "1d12+4+1d8 slashing, 2d6 fire"]);
    expect(attack.note).toBe("The site's own dice, 2d6, are used; its text says 1d6 fire.");
  });

  test.each([
    ["in two marks", `${mark("1d12+4", "roll", "(1d12 + 4")} plus ${mark("1d8", "damage", "1d8)")}`],
    ["marked in part", `${mark("1d12+4", "damage", "(1d12 + 4")} plus 1d8)`],
    [
      "in two marks, one unlike its text",
      `${mark("1d12+4", "roll", "(1d10 + 4")} plus ${mark("1d8", "damage", "1d8)")}`,
    ],
  ])("a formula %s is rolled whole", (_how, dice) => {
    const sheet = monster(
      `<p><b>Maw.</b> Melee Weapon Attack: ${mark("1d20+5", "to hit", "+5")} to hit. Hit: 15 ${dice} slashing damage.</p>`,
    );
    const [attack, ...parts] = sheet.all("[data-dicenotation]").map((one) => sheet.readingAt(one).action());
    for (const rolls of [attack.damage, ...parts.map((part) => part.rolls)])
      expect(listed(rolls)).toBe("1d12+4+1d8 slashing");
  });

  test("marked dice in a list or a lair action roll in secret, and those that cannot be read are refused", () => {
    const sheet = monster(
      `<ul><li>It takes ${mark("4d6", "damage", "(4d6)", "Ray")}</li></ul>`,
      "",
      `<p>${mark("6d6", "damage", "lava", "Geyser")} ${mark("?", "roll", "some")}</p>`,
    );
    expect([0, 1].map((index) => sheet.actionAt("[data-dicenotation]", index))).toMatchObject([
      { label: "Ray damage", character: "Ogre", monster: true },
      { label: "Geyser damage", character: "Ogre", monster: true, rolls: [{ dice: { count: 6 } }] },
    ]);
    expect(() => sheet.actionAt("[data-dicenotation]", 2)).toThrow(/does not know what it rolls/);
  });

  test("a translated block is read by its attributes and its order", () => {
    const boxes = ["STÄ", "GES", "KON", "INT", "WEI", "CHA"].map(
      (name, index) => `<div class="ability-block__stat">${name} 10 (+${index})</div>`,
    );
    const sheet = monster(
      `<p><strong>Biss.</strong> Nahkampfangriff: ${mark("1d20+5", "to hit", "+5")} zum Treffen. Treffer: 7 ${mark("1d8+3", "damage", "(1W8 + 3)")} Stichschaden zuzüglich 3 ${mark("1d6", "damage", "(1W6)")} Feuerschaden.</p>`,
      `${boxes.join("")}<div class="mon-stat-block__tidbit">Rettungswürfe GES +6, WEI +7</div>`,
    );
    const dice = (title) => listed(sheet.offer(title).action().rolls);
    expect(
      ["Roll Initiative", "Roll Dexterity check", "Roll Dexterity save", "Roll Constitution save"].map(dice),
    ).toEqual(["1d20+1", "1d20+1", "1d20+6", "1d20+2"]);
    const attack = sheet.actionAt("[data-dicenotation]");
    expect([listed(attack.damage), attack.note]).toEqual(["1d8+3", "Rolled apart: 1W6."]);
  });

  test("a creature is found with the hash before its class names", () => {
    const sheet = open(
      `<div class="ct-sidebar"><h1 class="ct-sidebar__heading">Pet</h1><div class="F8U5pq_stats"><div class="F8U5pq_stat other">STR 12 (+1)</div></div></div>`,
    );
    expect(sheet.offer("Roll Strength check").action()).toMatchObject({ character: "Pet", monster: false });
  });
});

test("a polearm's second blow is a melee attack with that polearm", async () => {
  const blow = row({
    kind: "ddbc-combat-action-attack-weapon",
    name: "Polearm Master - Bonus Attack",
    cell: `<span class="ddbc-combat-attack__meta-item">Melee Attack</span>${button(damage("1d4+3", "bludgeoning"))}`,
  });
  const play = new Play();
  await play.ask("sheet", "noteProfile", { character: "Mira", profile: { classes: "Paladin 11" } }, 1);
  expect(await play.dice(open(blow).actionAt(".integrated-dice__container", 1))).toBe("1d4+3, 1d8");
});

test("a feature that is paid with a slot asks for it, and a critical hit doubles it", async () => {
  const text = "Expend one spell slot to deal (X+1)d8 extra radiant damage, where X is its level, up to 5d8.";
  const sheet = open(
    `<div class="ct-feature-snippet"><div>Divine Smite</div><div class="ddbc-snippet__content"><p>${text}</p></div></div>`,
  );
  const [offer, ...others] = sheet.offersIn();
  const { questions, answered } = offer.asks();
  expect([others, questions[0].choices.map(({ label }) => label).at(-1)]).toEqual([[], "4th level: 5d8"]);
  const play = new Play();
  await play.popup("setCritical", { character: "Mira", on: true });
  await play.roll(open(row({})).actionAt(".integrated-dice__container", 1));
  const smite = answered([["Spell slot", "0"]]).action();
  expect(await play.roll(smite)).toMatchObject({
    dice: ["4d8"],
    rows: { "Critical damage": "$[[0]] radiant" },
  });
});
