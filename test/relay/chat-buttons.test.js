import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { saveField, siteField, spellField } from "../../src/actions/fields";
import { parseDice } from "../../src/dice/parse";
import { card } from "../../src/actions/rolls";
import { oneLine } from "../../src/base/text";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const sword = (more) =>
  roll("1d20+5", {
    kind: "attack",
    name: "Sword",
    source: "melee",
    damage: [{ dice: parseDice("1d6+1"), type: "slashing" }],
    ...more,
  });
const playing = (fifthEdition) => Object.assign(new Play(), { table: { fifthEdition } });
const shown = ({ element }) =>
  oneLine(element.innerHTML.replace(/ title="[^"]*"| href="[^"]*"/g, "").replace(/<[^>]*>/g, " "));

test("an attack rolls to hit alone, with buttons for its damage that include effects and spend none", async () => {
  const play = new Play();
  await play.effect("Sneak Attack", "2d6");
  const { dice, element } = await play.roll(sword());
  const links = [...element.querySelectorAll("a")];
  expect(dice).toEqual(["1d20+5"]);
  expect(links.map(({ textContent }) => textContent)).toEqual(["Damage: 1d6+1+2d6", "Critical"]);
  expect(links.flatMap((link) => play.press(link))).toMatchObject([
    {
      type: "general",
      name: "Sword damage",
      dice: ["1d6+1+2d6[Sneak Attack]"],
      rows: { Effects: "Sneak Attack" },
    },
    { name: "Sword damage, critical", dice: ["2d6+1+4d6[Sneak Attack]"] },
  ]);
  expect((await play.popup()).lastRolled.effects.find(({ name }) => name === "Sneak Attack").on).toBe(true);
});

test("the option rolls both together, reports both, and leaves no critical hit pending", async () => {
  const play = new Play();
  await play.popup("changeSettings", { damageWithAttack: true });
  const { dice, element } = await play.roll(sword(), 20, 4);
  expect(dice).toEqual(["1d20+5", "1d6+1"]);
  expect(await play.result()).toMatchObject({ total: 25, damage: 5, critical: true });
  expect(play.press(element.querySelector("a"))).toMatchObject([{ dice: ["1d6"] }]);
  expect((await play.popup()).lastRolled.critical).toBeUndefined();
});

test.each([false, true])(
  "any text stays inert, and hidden, after a button is pressed (5e: %s)",
  (fifthEdition) =>
    fc.assert(
      fc.asyncProperty(
        awkwardText.filter((text) => text.length < 150),
        fc.boolean(),
        async (text, hidden) => {
          const play = playing(fifthEdition);
          await play.click(
            sword({
              name: text,
              label: text,
              character: text,
              damage: [{ dice: parseDice("1d6"), type: text }],
            }),
            hidden,
          );
          const attack = await play.next(10);
          expect(attack.dice).toEqual(["1d20+5"]);
          const links = attack.element.querySelectorAll("a");
          expect(links).toHaveLength(fifthEdition ? 1 : 2);
          const messages = play.press(links[0]);
          expect(messages).toMatchObject([{ type: hidden ? "whisper" : "general", dice: ["1d6"] }]);
          expect(messages[0].element.querySelector("a, b, em, strong, code, img")).toBeNull();
          expect(oneLine(messages[0].element.textContent)).toContain(oneLine(`${text} damage`));
        },
      ),
      seeded(150),
    ),
);

describe("the 5e templates", () => {
  const fields = Object.entries({
    Spell: "1st-level Divination",
    Range: "Self",
    Components: "V, M (a coin)",
  }).map(([name, value]) => (name === "Spell" ? spellField(value) : siteField(name, value)));
  const blast = roll("8d6", {
    kind: "damage",
    name: "Blast",
    fields: [saveField("DEX", "15")],
    text: "Boom.",
  });

  test.each([
    [roll("1d20-1", { mode: "advantage" }), "simple", "0 Stealth check · With advantage (-1) Mira"],
    [sword(), "atk", "6 Sword attack Damage: 1d6+1 (+5) Mira"],
    [sword({ together: true }), "atkdmg", "6 Sword attack (+5) Mira 2 slashing"],
    [blast, "dmg", "Boom. DC 15 Dexterity Save 8 Blast damage Mira"],
    [
      card("Mira", "Omen", "A hint.\nAt Higher Levels. Two.", fields),
      "spell",
      "Omen 1st-level Divination Range: Self Components: V M (a coin) A hint. At Higher Levels: Two.",
    ],
    [card("Mira", "Brave", "No fear."), "traits", "Brave Mira Feature No fear."],
    [
      { ...blast, rolls: Array(3).fill(blast.rolls[0]), fields: [], text: "" },
      "default",
      "Blast damage Character Mira Damage 8 + 8 + 8",
    ],
  ])("%# is drawn by its template", async (action, template, text) => {
    const message = await playing(true).roll(action);
    expect([message.template, shown(message)]).toEqual([template, text]);
  });

  test("a critical hit shows the critical button or dice, and a 4 on Bless does not", async () => {
    const play = playing(true);
    await play.effect("Bless");
    expect(shown(await play.roll(sword(), 10, 4))).toContain("Sword attack Damage: 1d6+1");
    expect(play.press((await play.roll(sword(), 20)).element.querySelector("a"))).toMatchObject([
      { template: "dmg", dice: ["2d6+1"] },
    ]);
    expect(shown(await play.roll(sword({ together: true }), 20, 1, 2, 6))).toContain("3 + 6 slashing");
  });
});

test("a card's template follows what its fields are, and not what they are called", async () => {
  const play = Object.assign(new Play(), { table: { fifthEdition: true } });
  const templateOf = async (field) => (await play.roll(card("Mira", "Omen", "", [field]))).template;
  expect(await templateOf({ ...spellField("1. Grad"), name: "Zauber" })).toBe("spell");
  expect(await templateOf({ name: "Spell", value: "a row of a home-made sheet" })).toBe("traits");
});
