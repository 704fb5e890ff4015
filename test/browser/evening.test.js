// The keys and the cards that an evening's commonest moments take, with the sheet closed.
import { expect, test } from "vitest";
import { drake, mage } from "../../practice/bestiary/creatures.js";
import { posted } from "../../practice/driver/chat.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { deckForTheEvening, gather } from "../../practice/driver/evening.js";
import { change, shows } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";
import { setUpFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { ambush } from "../../practice/table/site.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";

const formulasOf = ({ dice }) =>
  dice
    .map((formula) => formula.replace(/\[.*?\]/g, ""))
    .filter((formula) => formula.includes("d"))
    .join(", ");

/** The rows of the list that can be seen whole. A line of tiles is one. */
const rowsInView = (deck) =>
  deck.frame.evaluate(() => {
    const { top, bottom } = document.querySelector(".list").getBoundingClientRect();
    const boxes = [...document.querySelectorAll(".list :is(.entry, .tiles)")].map((row) =>
      row.getBoundingClientRect(),
    );
    return boxes.filter((box) => box.top >= top && box.bottom <= bottom).length;
  });

inOneBrowser((session) => {
  /** Types the keys, and returns their count and the cards that they brought. */
  async function moment(deck, keys, result, game) {
    const { length } = session.game(game).messages;
    await deck.type(keys);
    await deck.shows(result);
    return [keys.length, (await posted(session, length, game)).slice(length).map(formulasOf)];
  }

  test("a player casts, attacks twice, is hurt, falls and rests", async () => {
    const table = await session.openTable();
    const deck = await deckForTheEvening(session, table);
    await change(table, () => window.practice.game.loadedDice.push(...Array(8).fill(3), 9, 20));
    await deck.open();
    expect(await moment(deck, "fireball\n", /Fireball Delivered.* 3 3 3 .*Total 24/)).toEqual([9, ["8d6"]]);
    expect(await moment(deck, "lon2\n\n", /×2 damage Delivered/)).toEqual([
      6,
      ["1d20+7, 1d20+7", "1d8+3, 2d8+3"],
    ]);
    expect(await moment(deck, "2d6\n", /2d6 Delivered/)).toEqual([4, ["2d6"]]);
    await moment(deck, "bless\n", /Casts Bless Delivered.*Turn on Bless/);
    await moment(deck, "\n", /Bless/, undefined);
    await change(table, () => window.practice.game.loadedDice.push(20, 1));
    await moment(deck, "lon\n", /Critical hit!/);
    expect(await moment(deck, "-12\n", /12 damage\. Concentration needs a Constitution save, DC 10/)).toEqual(
      [4, []],
    );
    expect([(await rowsInView(deck)) >= 10, await violations(deck.frame)]).toEqual([true, []]);
    const smite = await deck.frame.$eval(
      "[aria-label='Add Divine Smite']",
      (button) => button.getBoundingClientRect().bottom <= innerHeight,
    );
    expect(smite).toBe(true);
    await deck.press("End Bless");
    await deck.hasFocus();

    await change(table, () => window.practice.game.loadedDice.push(20));
    await moment(deck, "-15\n", /Dying/);
    expect(await violations(deck.frame)).toEqual([]);
    await moment(deck, "\n", /Death save Delivered/);
    await moment(
      deck,
      "long rest\n",
      /took a long rest: 26 hit points back, Slots of 1st level \+1, Slots of 3rd level \+1/,
    );
    await deck.press("Undo");
    await until(() => deck.frame.$eval("header input", ({ value }) => value === "1"), "1 hit point");
    await notice(await session.openSheet(), /Still to mark on this sheet: 1 hit point, 1 slot of 1st level/);
  });

  test("a GM rolls Multiattack and a mage's Fireball, and wounds a creature by its name", async () => {
    await gather(session, { "Tarn Drake": drake, "Hedge Mage": mage });
    const table = await session.openTable(ambush);
    const deck = await DeckOn.table(table);
    await deck.open();
    await deck.press("Roll initiative");
    await deck.shows(/Its turn/);
    await posted(session, 1, ambush);
    await change(table, () => window.practice.game.loadedDice.push(9, 9, 9));
    await deck.fill("Find a roll", "tarn\n");
    await deck.shows(/Multiattack \+7 \+7 \+7/);
    expect(await moment(deck, "multi\n\n", /Multiattack damage Delivered/, ambush)).toEqual([
      7,
      ["1d20+7, 1d20+7, 1d20+7", "2d10+4, 1d6, 2d6+4, 2d6+4"],
    ]);
    await moment(deck, "hedge -7\nhedge\n", /Magic Missile/, ambush);
    expect(await moment(deck, "fireball\n", /Fireball Delivered/, ambush)).toEqual([9, ["8d6"]]);
    expect([
      await deck.frame.$eval("header input", ({ value }) => value),
      await violations(deck.frame),
    ]).toEqual(["29", []]);
    await deck.type("thorn\n");
    await deck.shows(/no numbers for Thorn Mantle/i);
    expect(await violations(deck.frame)).toEqual([]);
    expect(await moment(deck, "2d4 piercing\n", /Thorn Mantle Delivered/i, ambush)).toEqual([13, ["2d4"]]);
    await deck.hasFocus();
  });

  test("in Foundry each attack has its line, and the damage its total", async () => {
    const { table } = await setUpFoundry(session);
    const deck = await deckForTheEvening(session, table);
    await change(table, () => window.practice.loadedDice.push(20, 9, 1, 2, 5));
    await deck.open();
    await deck.type("lon2\n");
    await deck.shows(/Longsword 1 27 ?, critical hit.*Longsword 2 16/);
    expect(await violations(deck.frame)).toEqual([]);
    await deck.press("Damage of 2");
    await shows(table, /Longsword 1, critical.*Longsword 2.*Total: 14/, "#chat-log");
  });
});
