// @vitest-environment happy-dom
// Other people's cards in Roll20's chat.
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { latestDemand } from "../../src/chat/blows";
import { cardSchema } from "../../src/chat/card";
import { Box, spellEntry, stillClock, weaponEntry } from "../support/box.js";
import { DeckPlay } from "../support/deck-play.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { blowsOf, cardsIn, drawn, messageId } from "../support/table-chat.js";

stillClock();
const said = (text, ...faces) => blowsOf(cardsIn(drawn(text, { faces })));
const message = (html) =>
  `<div class="message general" data-messageid="${messageId()}"><span class="by">Dorn:</span>${html}</div>`;
const roll = (total, formula = `${total}`) =>
  `<span class="inlinerollresult" title="Rolling ${formula} = ${total}">${total}</span>`;

describe.each([false, true])("Dicewire's own cards (5e templates: %s)", (fifthEdition) => {
  async function played(...steps) {
    const play = new DeckPlay();
    play.table = { ...play.table, fifthEdition };
    const entries = [
      weaponEntry("Longsword", "+7", "1d8+4"),
      ...Object.entries({ Fireball: 3, "Cure Wounds": 1, "Fire Bolt": 0, "Scorching Ray": 2 }).map(
        ([name, level]) => spellEntry(name, level),
      ),
    ];
    await play.sees({ character: "Kael", sheetId: "1" }, { classes: "Paladin 4" }, { checks: [], entries });
    const box = new Box(play);
    const messages = [];
    for (const [typed, ...faces] of steps) {
      await box.enter(typed);
      for (const { sent } of await play.drain(...faces))
        messages.push(drawn(sent, { faces: [...faces], who: "Ash" }));
    }
    return cardsIn(...messages);
  }

  test.each([
    [[["lon", 10]], ["Kael, Longsword: 17 to hit"]],
    [
      [
        ["lon", 20],
        ["", 2, 3],
      ],
      ["Kael, Longsword: 27! to hit, 9 slashing"],
    ],
    [
      [
        ["lon2", 9, 20],
        ["", 5, 1, 2],
      ],
      ["Kael, Longsword 2, critical: 27! to hit, 7 slashing", "Kael, Longsword 1: 16 to hit, 9 slashing"],
    ],
    [
      [
        ["fire bolt", 5],
        ["", 6],
      ],
      ["Kael, Fire Bolt: 12 to hit, 6 fire"],
    ],
    [
      [
        ["scorch", 5, 6, 7],
        ["hit 2", 3, 3],
      ],
      ["Kael, Scorching Ray: 13 to hit, 6 fire"],
    ],
    [[["fireball"]], ["Kael, Fireball: DC 15 Dexterity, 8 fire"]],
    [[["cure", 5]], ["Kael, Cure Wounds: 9 (healing)"]],
  ])("%j", async (steps, expected) => expect(blowsOf(await played(...steps))).toEqual(expected));

  test("fill the Saves form, until another's spell has come that could not be read", async () => {
    const cards = await played(["fireball"]);
    expect(latestDemand(cards)).toMatchObject({
      title: "Fireball",
      save: "Dexterity",
      difficulty: 15,
      outcome: "half",
      amount: { parts: [{ amount: 8, type: "fire" }] },
    });
    expect(latestDemand([...cards, ...cardsIn(drawn("/r 8d6 lightning"))])).toBeUndefined();
  });
});

test.each([
  ["/r 1d8+3", "Dorn: 4 (number)"],
  ["/r 1d8+3 slashing", "Dorn, slashing: 4 slashing"],
  ["/r 2d4+2 healing", "Dorn, healing: 4 (healing)"],
  ["/r 1d8[slashing]+1d6[fire]", "Dorn, slashing fire: 2 (number)"],
  ["/r 1d8+1d6[fire]", "Dorn, fire: 2 (number)"],
  ["It burns for [[2d6]] fire", "Dorn, It burns for fire: 2 fire"],
  [
    "&{template:default} {{name=Axe}} {{Attack=[[1d20+5]] | [[1d20+4]]}} {{Damage=[[1d12]] slashing + [[1d6]]}}",
    "Dorn, Axe: 6 or 5 to hit, 2 (number)",
  ],
  [
    "&{template:default} {{name=Axe}} {{Slashing Damage=[[7]]}} {{Slashing Critical Damage=[[3]]}} {{Total Damage=[[10]]}}",
    "Dorn, Axe: 10 slashing",
  ],
])("%s is %s", (text, expected) => expect(said(text)).toEqual([expected]));

test.each([
  "/r 1d20+5",
  "/r 1d4-9",
  "/r 999999*99",
  "/r 1d6/7",
  "Hello [[1d4]] and [[1d6]]",
  "/em hits for 8 slashing",
])("%s offers nothing", (text) => {
  const cards = cardsIn(drawn(text));
  expect([blowsOf(cards), z.array(cardSchema).safeParse(cards).success]).toEqual([[], true]);
});

test.each([
  ["/r 1d8+4[slashing]+2d8[Divine Smite radiant]", ["7 (number)"]],
  ["/r 1d8+3 vs the fire elemental", ["4 (number)"]],
  ["/em : Kael rolls Cure Wounds (healing)\n/r 1d8+4", ["5 (healing)"]],
  [
    "/em : Kael rolls Mace attack\n/r 1d20+4\n/em : Kael rolls Mace damage (bludgeoning)\n/r 1d6",
    ["5 to hit, 1 bludgeoning"],
  ],
  ["/em : Kael rolls Fireball (fire)\nSave: DC 15 Dexterity\n/r 8d6", ["DC 15 Dexterity, 8 fire"]],
  [
    "&{template:default} {{attack=[[1d20+5]]}} {{damage=[[1d8+3]] slashing}} {{crit damage=[[1d8]] slashing}}",
    ["6 to hit, 4 slashing"],
  ],
  ["&{template:default} {{damage=[[1d8+3]] slashing (if crit add [[1d8]])}}", ["1 (number)", "4 slashing"]],
  ["&{template:default} {{Damage=[[8d6]] fire}} {{Half damage=[[4]] fire}}", ["4 fire", "8 fire"]],
  ["&{template:default} {{Damage=[[1d8+3]] slashing or [[1d10+4]] slashing}}", ["5 slashing", "4 slashing"]],
])("%s offers only what is sure to be a sum", (text, expected) =>
  expect(said(text).map((blow) => blow.split(": ").at(-1))).toEqual(expected),
);

describe("Beyond20's cards", () => {
  const damage = (first, second, more = "") =>
    `&{template:dmg} {{damage=1}} {{dmg1flag=1}} {{dmg1=${first[0]}}} {{dmg1type=${first[1]}}} {{dmg2flag=1}} {{dmg2=${second[0]}}} {{dmg2type=${second[1]}}} ${more}`;

  test("have several damages in their second slot, and critical dice after them", () =>
    expect(
      said(
        damage(
          ["[[5]]", "Slashing"],
          ["[[3]] | [[4]]", "Fire | Sneak Attack"],
          "{{crit=1}} {{crit1=Crit: [[1]]}} {{crit2=Crit: [[2]] | [[6]]}} {{rname=Sword}}",
        ),
      ),
    ).toEqual(["Dorn, Sword: 16 slashing + 5 fire"]));

  test("go on in further messages, whose totals repeat the sum", () =>
    expect(
      said(
        [
          damage(["[[5]]", "Slashing Damage"], ["[[3]]", "Fire Damage"], "{{rname=Sword}}"),
          damage(["[[2]]", "Fire Critical Damage"], ["[[10]]", "Total Damage"]),
        ].join("\n"),
      ),
    ).toEqual(["Dorn, Sword: 5 slashing + 5 fire"]));

  test.each([
    [
      ["[[1d8+5]]", "Slashing"],
      ["[[1d10+7]] | [[2]]", "Two-Handed | Rage"],
      "{{crit=1}} {{crit1=Crit: [[4]]}} {{crit2=Crit: [[7]]}}",
      ["17 slashing", "12 slashing"],
    ],
    [
      ["[[6]]", "Slashing"],
      ["[[8]] | [[2]]", "Two-Handed | Rage"],
      "{{crit=1}} {{crit1=Crit: [[4]]}} {{crit2=Crit: [[7]] | [[1]] | [[1]]}}",
      [],
    ],
    [["[[6]]", "Slashing"], ["[[8]]", "Slashing (Versatile)"], "", ["8 slashing", "6 slashing"]],
    [["[[7]]", "Healing"], ["[[3]]", "Disciple of Life"], "", ["10 (healing)"]],
    [["[[7]]", "Piercing"], ["[[9]]", "Sneak/Radiant"], "", ["16 (number)"]],
    [["[[4]]", "Necrotic"], ["[[9]]", "Necrotic"], "", ["9 necrotic", "4 necrotic", "13 necrotic"]],
  ])("with %j and %j are read by their labels", (first, second, more, expected) =>
    expect(said(damage(first, second, more)).map((blow) => blow.split(": ").at(-1))).toEqual(expected),
  );

  test("offer one hand or two, never both together", () =>
    expect(said(damage(["[[5]]", "Slashing"], ["[[7]]", "Two-Handed"], "{{rname=Sword}}"))).toEqual([
      "Dorn, Sword, two hands: 7 slashing",
      "Dorn, Sword, one hand: 5 slashing",
    ]));
});

test.each([
  ["(2*1)d6", "29 fire"],
  ["5", "24 fire"],
])("a higher level's %s is added only if it is dice", (formula, expected) => {
  const higher = `<div class="sheet-desc"><span>${roll(5, formula)}</span><span class="sheet-sublabel">Fire</span><div class="sheet-label">Higher Level Cast</div></div>`;
  const own = `<div class="sheet-damagetemplate"><div class="sheet-result"><div class="sheet-solo"><span>${roll(24)}</span><span class="sheet-sublabel">Fire</span></div></div></div>`;
  expect(blowsOf(cardsIn(message(`<div class="sheet-rolltemplate-dmg">${higher}${own}</div>`)))).toEqual([
    `Dorn: ${expected}`,
  ]);
});

test("the sheet of 2024 has its damage in a second message, and “Custom” is no type", () => {
  const card = (kind, body) =>
    message(
      `<rolltemplate class="dnd-2024--roll"><div data-rollsubcategory="${kind}"><div class="header__title">Flail</div><div class="meta__character-name">Ilsa</div>${body}</div></rolltemplate>`,
    );
  const part = (type, total) =>
    `<div class="header__damage-breakdown">${type}<span class="damage-breakdown__total">${total}</span></div>`;
  const attack = () =>
    card(
      "Attack",
      '<div class="die__total" data-result="9"></div><div class="die__total--preferred" data-result="18"></div>',
    );
  expect(
    blowsOf(
      cardsIn(
        attack(),
        card("Damage", part("Bludgeoning", 6) + part("Radiant", 3)),
        attack(),
        card("Damage", part("Bludgeoning", 6) + part("Custom", 2)),
      ),
    ),
  ).toEqual(["Ilsa, Flail: 18 to hit, 6 bludgeoning + 3 radiant", "Ilsa, Flail: 18 to hit, 8 (number)"]);
});

test("the GM's own whispers are not read, and a player's to the GM are", () => {
  const whisper = (playerId) => blowsOf(cardsIn(drawn("/w gm [[2d6]] fire", { playerId })));
  expect([whisper("-me"), whisper("-other")]).toEqual([[], ["Dorn, fire: 2 fire"]]);
});

test("the GM's own secret roll is known as theirs", () => {
  window.currentPlayer = { id: "-me" };
  expect(["-me", "-other"].map((playerId) => cardsIn(drawn("/gmroll 1d20", { playerId }))[0].isOwn)).toEqual([
    true,
    false,
  ]);
});

describe.skipIf(noSavedPages)("real chats", () => {
  const messagesOf = (file) =>
    [
      ...new DOMParser()
        .parseFromString(savedText(`roll20/${file}`), "text/html")
        .querySelectorAll(".message"),
    ].map(({ outerHTML }) => outerHTML);
  /** Each message with the few before it, which name its speaker. */
  const eachIn = (file) =>
    messagesOf(file).flatMap((_, index, all) => {
      const cards = cardsIn(...all.slice(Math.max(0, index - 12), index + 1));
      const isOwn = all[index].includes(cards.at(-1)?.id) && /rolltemplate/.test(all[index]);
      const [blow] =
        isOwn && (cards.at(-1).amounts.length > 0 || cards.at(-1).rolls[0]?.isAttack)
          ? blowsOf(cards).slice(-1)
          : [];
      return blow ?? [];
    });

  const numbersIn = (file) => eachIn(file).map((blow) => blow.split(": ").at(-1));

  test("the 2014 sheet's attacks and damage", () =>
    expect(numbersIn("archive-2020-5e-templates.html")).toEqual([
      "23! or 22 to hit",
      "23 or 14 to hit",
      "6 piercing",
      "17 or 25! to hit",
      "19 or 14 to hit",
      "19 or 14 to hit, 11 piercing",
      "6 or 23 to hit",
      "18 or 20 to hit",
      "18 or 20 to hit, 3 piercing",
      "15 or 9 to hit",
      "15 or 9 to hit, 9 bludgeoning",
      "25! or 6 to hit",
      "19 to hit, DC 14 Constitution, 11 bludgeoning + 7 acid",
      "15 to hit, 23 bludgeoning",
      "10 psychic",
    ]));

  test("a homebrew game's default cards give no target's number and no part of a sum", () =>
    expect(numbersIn("archive-2024-mixed.html")).toEqual([
      "6 to hit",
      "20! to hit, 2 (number)",
      "17 to hit, 1 piercing",
      "4 (number)",
      "4 (number)",
      "8 to hit, 1 piercing",
      "1 (number)",
      "1 (number)",
    ]));

  test("an attack's damage is not offered for its save", () => {
    const demands = messagesOf("archive-2020-5e-templates.html").flatMap(
      (one) => latestDemand(cardsIn(one)) ?? [],
    );
    expect(demands.map(({ save, difficulty, amount }) => [save, difficulty, amount])).toEqual([
      ["Constitution", 14, undefined],
      ["Wisdom", 14, undefined],
      ["Wisdom", 14, undefined],
    ]);
  });
});
