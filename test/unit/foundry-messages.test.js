// @vitest-environment happy-dom
// @vitest-environment-options { "url": "http://vtt.example/game" }
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { card } from "../../src/actions/rolls";
import { parseDice } from "../../src/dice/parse";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { roll } from "../support/fake-browser.js";
import { FoundryPlay } from "../support/offline-foundry.js";
import { attack, damage } from "../support/sword-rolls.js";
import { link } from "../support/stand-ins.js";

let play;
const start = async (settings) => (play = await FoundryPlay.with(link, settings));
afterEach(() => play.stop());

const parts = [
  ["1d8+3", "slashing"],
  ["1d6", "Fire"],
].map(([formula, type]) => ({ dice: parseDice(formula), type }));
const gm = "gm00000000000001";
const ash = "ash0000000000001";
const cole = "cole000000000001";
const mira = { character: "mira thornwood " };
const reason = async () => (await play.popup()).history[0].reason;

describe.each([12, 13, 14])("Foundry %i", (generation) => {
  test("an attack is native: advantage keeps both dice, a critical hit shows, and the GM can apply its damage, doubled once", async () => {
    await start({ generation, userId: gm });
    await play.effect("Improved Critical", undefined, mira.character);
    const message = await play.post(attack({ ...mira, mode: "advantage" }), 4, 19);
    expect(message).toMatchObject({
      speaker: { actor: "mira000000000001" },
      whisper: [],
      rolls: [{ class: "D20Roll", formula: "2d20kh1+5" }],
    });
    expect(play.shown.querySelector(".dice-total.critical").textContent).toBe("24");
    expect(await play.result()).toMatchObject({ total: 24, natural: 19, critical: true });

    await play.post(damage("0", { ...mira, rolls: parts }), 1, 2, 3, 4);
    expect(play.shown.querySelector(".damage-application").textContent).toBe("Apply 6 slashing, 7 fire");
    expect(await play.result()).toMatchObject({ total: 13 });
  });

  test("hidden rolls, cards and lines reach only their readers", async () => {
    await start({ generation });
    for (const action of [
      { ...roll(), secret: true },
      { ...card("Mira", "Plan", "Run"), secret: true },
      roll("1d20", { monster: true }),
      "/w gm hi",
    ])
      expect(await play.post(action)).toMatchObject({ whisper: [gm], blind: false });
    expect(await play.post("/sr 1d20")).toMatchObject({ whisper: [gm], blind: true });
    expect(await play.result()).toBeUndefined();
    expect(await play.post("/w dorn You see [[1d4]] rats", 3)).toMatchObject({ whisper: [cole], rolls: [] });
    expect(play.shown.textContent).toContain("You see 3 rats");
    await play.post("!w --GM|Cole --Five coins. {{aside|Cole}}One is false.");
    expect(play.server.messages.slice(-2).map(({ whisper, content }) => [whisper, content])).toEqual([
      [[gm], "<p>Five coins.</p>"],
      [[cole], "<p>Five coins. One is false.</p>"],
    ]);
  });

  test("a card's buttons are Foundry's own, and those of a hidden card roll in secret", async () => {
    await start({ generation });
    await play.post({ ...attack({ damage: parts }), secret: true });
    expect(
      Array.from(play.shown.querySelectorAll("a"), ({ textContent, dataset }) => [
        textContent,
        dataset.mode,
        dataset.formula,
      ]),
    ).toEqual([
      ["Damage", "gmr", "(1d8+3)[slashing]+(1d6)[fire]"],
      ["Critical", "gmr", "(2d8+3)[slashing]+(2d6)[fire]"],
    ]);
    expect(play.shown.querySelectorAll(".dice-roll")).toHaveLength(1);
  });

  test("no card loses its text or its buttons to the system's own drawing", async () => {
    await start({ generation, userId: gm });
    const told = { fields: [{ name: "Save", value: "DC 15 Dexterity" }], text: "It burns." };
    await play.post(attack({ damage: parts, ...told }), 10);
    expect(play.shown.textContent).toMatch(/Damage.*DC 15 Dexterity.*It burns/s);
    play.shown.remove();
    await play.post(damage("0", { rolls: parts, ...told }), 1, 2);
    const chat = document.querySelector("#chat-log");
    expect(chat.textContent).toMatch(/DC 15 Dexterity.*It burns/s);
    expect(chat.querySelector(".damage-application").textContent).toBe("Apply 4 slashing, 2 fire");
    expect(Array.from(chat.querySelectorAll("p"), ({ textContent }) => textContent)).toEqual([
      "Save: DC 15 Dexterity",
      "It burns.",
    ]);
    expect(await play.result()).toMatchObject({ total: 6 });
  });

  test("rows with totals of their own are not offered as one sum", async () => {
    await start({ generation, userId: gm });
    const rolls = parts.map((part, index) => ({ ...part, name: ["On a hit", "Next turn"][index] }));
    const { type, flags } = await play.post(damage("0", { rolls }), 1, 2);
    expect([type, flags.dnd5e]).toEqual(["base", undefined]);
    expect(play.shown.textContent).toMatch(/On a hit.*4.*Next turn.*2/s);
  });

  test("a multiplier keeps its sign on a button", async () => {
    await start({ generation });
    await play.post(
      attack({ game: "pathfinder1", weaponCritical: { times: 3 }, damage: [{ dice: parseDice("1d8") }] }),
    );
    expect(play.shown.textContent).toContain("Critical x3");
  });

  test("a page's text makes no tag, roll or link, in any place", async () => {
    await start({ generation });
    const text = fc
      .tuple(
        awkwardText,
        fc.constantFrom("<img src=x>", "[[/r 1d4]]", "@UUID[Actor.x]", "&Reference[prone]", "&#91;&#91;1]]"),
      )
      .map((all) => all.join(""));
    for (const [character, name, words] of fc.sample(fc.tuple(text, text, text), seeded(30))) {
      await play.post(card(character, name, words, [{ name, value: words }]));
      expect(play.shown.querySelector("a, img, b")).toBeNull();
      expect(play.shown.querySelector("p:last-child").textContent.replace(/[\s\u2060]/g, "")).toBe(
        words.replace(/[\s\u2060]/g, ""),
      );
      await play.post(
        roll("0", {
          character,
          label: name,
          note: words,
          rolls: [{ dice: parseDice("1d4"), type: name, name }, ...parts],
        }),
      );
      expect(play.shown.querySelector("a, img, b")).toBeNull();
    }
    expect(play.server.messages).toHaveLength(60);
  });
});

test("a first name that one user has is that user's", async () => {
  await start();
  expect((await play.post("/w Ash psst")).whisper).toEqual([ash]);
});

test("the campaign bears the world's title, and is known by its server and world", async () => {
  await start();
  expect((await play.popup()).campaigns).toMatchObject([
    { id: "foundry:http://vtt.example/sunken-keep", name: "The Sunken Keep", open: true },
  ]);
});

test.each([
  [{}, "/w Nobody psst", /knows nobody named “Nobody”/],
  [{ mayWhisper: false }, "/w Cole psst", /may not whisper/],
  [{ users: [{ id: ash, name: "Ash" }] }, "/gr 1d20", /no GM/],
  [{}, "/r 1/(1d1-1)", /divides by zero/],
])("in a world with %j, %s fails and posts nothing", async (settings, line, cause) => {
  await start(settings);
  expect(await play.post(line)).toBeUndefined();
  expect(await reason()).toMatch(cause);
});

test("a message that a module cancels has failed", async () => {
  await start({ generation: 14 });
  window.Hooks.on("preCreateChatMessage", () => false);
  expect(await play.post(attack())).toBeUndefined();
  expect(await reason()).toMatch(/module may have stopped it/);
});

test("damage that is rolled with the attack is a second message", async () => {
  await start();
  await play.post(attack({ damage: parts, together: true }), 9, 4, 6);
  expect(play.server.messages.map(({ flags, rolls }) => [flags.dnd5e.roll.type, rolls.length])).toEqual([
    ["attack", 1],
    ["damage", 2],
  ]);
  expect(await play.result()).toMatchObject({ total: 14, damage: 13 });
});

test.each([
  { system: "swade" },
  { system: "pf2e", missing: ["DamageRoll"] },
  { missing: ["D20Roll", "DamageRoll", "TextEditor"] },
])("with %j the rolls are plain, and all are drawn", async (settings) => {
  await start(settings);
  await play.post(attack({ damage: parts, together: true }), 9, 4, 6);
  expect(play.server.messages.flatMap(({ rolls }) => rolls.map((one) => one.class))).toEqual([
    "Roll",
    "Roll",
    "Roll",
  ]);
  expect(Array.from(play.shown.querySelectorAll(".dice-total"), ({ textContent }) => textContent)).toEqual([
    "7",
    "6",
  ]);
  expect(play.server.messages[0].content).toMatch(/Extra on a critical/);
  expect(play.server.messages[0].content).not.toContain("[[");
});

test("on dnd5e 6 a card's text is as secret as its damage, and is posted once after a lost answer", async () => {
  await start({ generation: 14 });
  play.server.mishaps.push(undefined, "loseRequest");
  await play.post({ ...damage("1d6", { text: "It burns." }), secret: true });
  await play.reload();
  await play.settled(20_000);
  expect(play.server.messages.map(({ type, whisper }) => [type, whisper])).toEqual([
    ["damage", [gm]],
    ["base", [gm]],
  ]);
  expect((await play.popup()).history[0].state).toBe("delivered");
});

describe("in a pf2e world", () => {
  const game = "pathfinder2";
  const rollsOf = (written) =>
    written
      .split(", ")
      .map((part) => ({ dice: parseDice(part.split(" ")[0]), type: part.replace(/\S+ ?/, "") }));

  test.each([
    ["2d6+4 slashing, 1d6 Fire", "10 slashing, 3 fire", 13],
    ["1d6+4 piercing, 1d6 precision, 1 piercing splash", "11 piercing", 11],
    ["1d6 persistent fire", "3 persistent fire", 3],
    ["1d6 positive, 1d6 acid or cold", "3 vitality, 3 untyped", 6],
    ["1d4-4 piercing", "-1 piercing", 1],
  ])("%s is the system's own roll", async (written, applied, total) => {
    await start({ system: "pf2e" });
    await play.post(damage("0", { game, rolls: rollsOf(written), text: "Ouch." }), 3, 3, 3);
    expect(play.shown.querySelector(".damage-application").textContent).toBe(`Apply ${applied}`);
    expect(play.shown.textContent).toContain("Ouch.");
    expect(await play.result()).toMatchObject({ total });
  });

  test("healing is healing, and a Damage button keeps each type apart", async () => {
    await start({ system: "pf2e" });
    await play.post(roll("1d8", { game, kind: "healing" }), 5);
    expect(play.shown.querySelector(".damage-application").textContent).toBe("Apply 5 healing");
    await play.post(attack({ game, damage: parts }));
    expect(Array.from(play.shown.querySelectorAll("a"), ({ dataset }) => dataset.formula)).toEqual([
      "{(1d8+3)[slashing],(1d6)[fire]}",
      "{((1d8+3)*2)[slashing],(1d6*2)[fire]}",
    ]);
  });
});

test("a die's rerolls are told from its first throws", async () => {
  await start();
  await play.post(roll("1d20ro1", { mode: "disadvantage" }), 1, 1, 7, 20);
  expect(await play.result()).toMatchObject({ total: 7, natural: 7 });
});

test("it speaks as an actor only if the user owns it, and never as the selected token", async () => {
  await start();
  expect((await play.post(roll("1d20", { character: "Dorn" }))).speaker).toEqual({ alias: "Dorn" });
  expect((await play.post("/r 1d6")).speaker).toEqual({ alias: "Ash Calder" });
});

describe("initiative", () => {
  const initiative = roll("1d20+2", { ...mira, kind: "initiative" });

  test.each([initiative, "/r 1d20+2 &{tracker}", "Ready: [[1d20+2 &{tracker}]]"])(
    "goes to the encounter (%#)",
    async (action) => {
      await start();
      for (const face of [5, 11])
        expect((await play.post(action, face)).flags.core.initiativeRoll).toBe(true);
      expect(window.game.combat.combatants).toMatchObject([{ name: "Mira Thornwood", initiative: 13 }]);
      expect(await reason()).toBeUndefined();
    },
  );

  test.each([
    [{ hasEncounter: false }, /no encounter is open/],
    [{ userId: cole }, /own no actor/],
    [{ actors: [{ id: "a", name: "Mira Thornwood", owner: ash, tokens: 2 }] }, /add its token/],
  ])("is posted with a hint in a world with %j", async (settings, hint) => {
    await start(settings);
    expect(await play.post(initiative)).toBeDefined();
    expect(await reason()).toMatch(hint);
  });
});
