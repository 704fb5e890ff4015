// A GM and a player in two browsers at one table, and a third who has no extension.
import { afterEach, expect, test } from "vitest";
import { ambushAddress } from "../../practice/bestiary/site.js";
import { gatherAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { change, fill, press, shows, textOf } from "../../practice/driver/hands.js";
import { seated, seats } from "../../practice/driver/seats.js";
import { notice, Session } from "../../practice/driver/session.js";
import { turnOn } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";

inOneBrowser((session) => {
  let second;
  afterEach(() => second?.browser.close().then(() => (second = undefined)));
  const load = (page, ...faces) =>
    change(
      page,
      (dice) => (window.practice.loadedDice ?? window.practice.game.loadedDice).push(...dice),
      faces,
    );

  test.for(["roll20", "foundry"])(
    "in %s a hit lands in one press, and the party is asked once",
    async (tabletop) => {
      const chat = tabletop === "roll20" ? "#textchat" : "#chat-log";
      await (await gatherAmbush(session, 2)).close();
      const gmTable = await seated(session, tabletop, seats.gm);
      second = await new Session(session.target).start(session.server);
      const table = await seated(second, tabletop, seats.ash);
      const stranger = await seated(second, tabletop, seats.cole, { hasExtension: false });
      const gm = await (await DeckOn.table(gmTable)).open();
      const player = await DeckOn.table(table);
      const sheet = await second.openSheet();
      await player.shows(/Dagger/);
      await sheet.close();
      await gm.press("Roll initiative");
      await gm.shows(/Round 1/);
      await gm.frame.select("h1 select", await gm.frame.$eval("optgroup option", ({ value }) => value));

      await load(table, 9, 3);
      await player.open();
      await player.type("dagger\n");
      await gm.shows(/Goblin 1 .*AC 13 hit/);
      await player.type("\n");
      await gm.shows(/Mira Thornwood Dagger 14 to hit 5/);
      expect(await violations(gm.frame)).toEqual([]);
      await gm.press("Apply 5 to Goblin 1");
      await gm.shows(/Goblin 1 took 5/);

      await gm.fill("Find a roll", "cinder\n");
      await gm.press("Ask the party: Cinder Breath");
      await player.shows(/The GM asks for a Dexterity save\./);
      await load(table, 1);
      await player.type("\n");
      await load(stranger, 20);
      await change(stranger, async () => {
        if (window.practice.say) return window.practice.say("/r 1d20+9");
        const roll = await window.Roll.create("1d20+9").evaluate({ allowInteractive: false });
        await window.ChatMessage.create({ rolls: [roll], speaker: { alias: "Cole" } });
      });
      await until(
        async () =>
          (await gm.frame.$$eval(".call li select", (all) => all.map(({ value }) => value).join())) ===
          "success,failure",
        "both answers",
      );
      expect(await violations(gm.frame)).toEqual([]);
      await gm.press("Post the outcome");
      await player.shows(/Your Dexterity save failed, against \d+ fire/);
      await player.type("\n");
      const [, damage] = /Passed: Cole; Failed: Mira Thornwood; Damage: (\d+) fire/.exec(
        await shows(stranger, /is over/, chat),
      );
      await until(
        () =>
          player.frame.$eval(
            "header input",
            ({ value }, left) => value === left,
            `${Math.max(0, 27 - damage)}`,
          ),
        "the wound",
      );
      expect(await textOf(stranger, chat)).not.toMatch(/Wyrm|Cinder|Goblin|DC|AC \d/);
      expect(second.errors).toEqual([]);
    },
  );

  test("a page's creatures are kept, corrected in the options, and brought into a first fight", async () => {
    await (await turnOn(session, new URL(ambushAddress).host)).close();
    const page = await session.open(ambushAddress);
    await press(page, "Tools");
    await press(page, "Keep all in the bestiary");
    await notice(page, /Kept \d creatures in your bestiary/);
    const options = await session.openOptions("bestiary");
    await fill(options, "Search the bestiary", "gob");
    await press(options, "Correct");
    await fill(options, "Stat block", "Goblin\nInitiative +2\nAC 12\nHP 21");
    expect(await violations(options)).toEqual([]);
    await press(options, "Save");
    await shows(options, /Goblin AC 12 · HP 21/);
    const table = await seated(session, "roll20", seats.gm);
    const deck = await (await DeckOn.table(table)).open();
    await deck.fill("Find a roll", "add 2 gob\n");
    await shows(table, /Goblin.*Goblin/, "#combat-tracker");
  });
});
