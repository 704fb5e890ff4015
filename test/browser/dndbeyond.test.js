import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { click, find, press, shows } from "../../practice/driver/hands.js";
import { beyond, controlText, notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

const rollOn = (sheet, near, more) => click(sheet, ".integrated-dice__container", { near, ...more });
const ownRolls = (sheet) => sheet.evaluate(() => window.practice.ownRolls.splice(0));

inOneBrowser((session) => {
  async function play(address = `${beyond}/characters/1`) {
    await session.openTable();
    return session.openSheet(address);
  }

  test("every kind of button posts once, and the site hears no event of the press", async () => {
    const sheet = await play();
    for (const near of ["Strength", "wis", "Stealth", "Initiative"]) await rollOn(sheet, near);
    for (const name of ["+4", "1d8", "1d10"]) await rollOn(sheet, "Warhammer", { name });
    await rollOn(sheet, "Sacred Spark", { name: "1d8" });
    await press(sheet, "Roll Kind Word healing");
    await press(sheet, "Spells");
    await rollOn(sheet, "Guiding Bolt", { name: "5d6" });
    await (await find(sheet, ".integrated-dice__container", { name: "2d8+3" })).focus();
    await sheet.keyboard.press("Enter");
    await sheet.keyboard.press(" ");
    await press(sheet, "Send the save DC of Halt");
    const messages = await posted(session, 13);
    expect(namesAndDice(messages)).toEqual([
      "Strength check: 1d20+2",
      "Wisdom save: 1d20+5",
      "Stealth check: 2d20kl1-1",
      "Initiative: 1d20-1 &{tracker}",
      "Warhammer attack: 1d20+4",
      "Warhammer damage: 1d8+2",
      "Warhammer versatile damage: 1d10+2",
      "Sacred Spark damage: 1d8",
      "Kind Word healing: 1d4+3",
      "Guiding Bolt damage: 5d6",
      "Mend Wounds healing: 2d8+3",
      "Mend Wounds healing: 2d8+3",
      "Halt: ",
    ]);
    expect(messages.map(({ rows }) => rows)).toMatchObject({
      2: { Character: "Sister Vale" },
      6: { Damage: "$[[0]] bludgeoning" },
      7: { Save: "DC 13 Dexterity" },
      9: { "Cast at": "2nd level" },
      12: { Save: "DC 13 Wisdom" },
    });
    expect(await ownRolls(sheet)).toEqual([]);
  });

  test("scores on top, and the tablet and phone layouts", async () => {
    await session.openTable();
    for (const [index, layout] of ["tablet", "phone"].entries()) {
      const sheet = await session.openSheet(`${beyond}/characters/1?scores&layout=${layout}`);
      await rollOn(sheet, "Wisdom", { name: "16" });
      await rollOn(sheet, "Initiative");
      expect(namesAndDice(await posted(session, 2 * index + 2)).slice(-2)).toEqual([
        "Wisdom check: 1d20+3",
        "Initiative: 1d20-1 &{tracker}",
      ]);
      expect(await sheet.$$(".ct-combat-mobile__extras [data-dicewire]")).toHaveLength(0);
    }
  });

  test("the site keeps the right button, unknown buttons, casting, hit dice and death saves", async () => {
    const sheet = await play();
    await rollOn(sheet, "Luck");
    expect(await ownRolls(sheet)).toEqual(["pointerdown", "mousedown", "pointerup", "click"]);
    await notice(sheet, /“1d100” button Failed.*left it to the site/);
    await press(sheet, "Spells");
    await press(sheet, "Cast");
    expect(await sheet.evaluate(() => window.practice.slots)).toBe(2);
    await press(sheet, "Short Rest");
    await rollOn(sheet, "Hit Die");
    expect(await ownRolls(sheet)).toContain("click");
    await press(sheet, "Roll Cleric hit die");
    await press(sheet, "Hit Points");
    await rollOn(sheet, "Death Saves");
    expect(await ownRolls(sheet)).toContain("click");
    await press(sheet, "Roll Death save");
    expect(namesAndDice(await posted(session, 3))).toEqual([
      "Casts Guiding Bolt: ",
      "Cleric hit die: 1d8+2",
      "Death save: 1d20",
    ]);
    await sheet.evaluate(() => addEventListener("contextmenu", (event) => event.preventDefault()));
    await (await find(sheet, ".integrated-dice__container", { near: "Insight" })).click({ button: "right" });
    expect(await ownRolls(sheet)).toContain("pointerdown");
    expect(session.game().messages).toHaveLength(3);
  });

  test("a secret click on a button that cannot be read is kept from the site too", async () => {
    const sheet = await play();
    await rollOn(sheet, "Luck", { keys: ["Alt"] });
    await notice(sheet, /“1d100” button Failed.*kept from the site too/);
    await press(sheet, "Hit Points");
    await rollOn(sheet, "Death Saves", { keys: ["Alt"] });
    await notice(sheet, /cannot be made in secret/);
    expect(await ownRolls(sheet)).toEqual([]);
  });

  test.runIf(session.target === "chrome")("a long touch opens the site's menu, and a tap rolls", async () => {
    const sheet = await play();
    const { x, y } = await (
      await find(sheet, ".integrated-dice__container", { near: "Insight" })
    ).clickablePoint();
    const devtools = await sheet.createCDPSession();
    async function touch(seconds) {
      const timestamp = Date.now() / 1000;
      await devtools.send("Input.dispatchTouchEvent", {
        type: "touchStart",
        touchPoints: [{ x, y }],
        timestamp: timestamp - seconds,
      });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp });
    }
    // A touch cannot have started before the page did.
    await until(() => sheet.evaluate(() => performance.now() > 1000));
    await touch(0.7);
    await until(() => sheet.evaluate(() => window.practice.menuOpen), "the site's menu");
    await touch(0.05);
    await rollOn(sheet, "Stealth");
    await notice(sheet, /Stealth check Delivered/);
    expect(namesAndDice(await posted(session, 2))).toEqual([
      "Insight check: 1d20+5",
      "Stealth check: 2d20kl1-1",
    ]);
  });

  test("with the site's dice off, our buttons roll and the numbers stay the site's", async () => {
    const sheet = await play();
    await press(sheet, "Turn dice off");
    await click(sheet, ".ct-skills__col--modifier > span", { near: "Insight" });
    await shows(sheet, /Details/, ".ct-sidebar");
    for (const name of [
      "Insight check",
      "Wisdom check",
      "Dexterity save",
      "Initiative",
      "Warhammer attack",
      "Warhammer versatile",
    ]) {
      await press(sheet, `Roll ${name}`);
    }
    expect((await posted(session, 6)).flatMap(({ dice }) => dice)).toEqual([
      "1d20+5",
      "1d20+3",
      "1d20-1",
      "1d20-1 &{tracker}",
      "1d20+4",
      "1d10+2",
    ]);
    await press(sheet, "Turn dice on");
    await until(async () => (await sheet.$$("[title='Roll Insight check']")).length === 0);
  });

  test("the sidebar's button follows the open pane", async () => {
    const sheet = await play();
    for (const name of ["Sacred Spark", "Warhammer"]) {
      await click(sheet, ".ddbc-combat-attack__label", { name });
      await press(sheet, `Send ${name} to chat`);
    }
    expect(await posted(session, 2)).toMatchObject([
      {
        name: "Sacred Spark",
        rows: {
          Spell: "Evocation Cantrip",
          "Range/Area": "60 ft.",
          Description: "Light falls on a foe.<br/>Cover does not help.",
        },
      },
      { name: "Warhammer", rows: { Weight: "2 lb.", Description: "A plain hammer." } },
    ]);
  });

  test("Shift is advantage here until the user swaps the keys for this site alone", async () => {
    const sheet = await play();
    await press(sheet, "Tools");
    await until(async () => /Shift advantage · Ctrl disadvantage/.test(await controlText(sheet)));
    await rollOn(sheet, "Insight", { keys: ["Shift"] });
    await rollOn(sheet, "Insight", { keys: ["Control"] });
    await press(await session.openOptions("sites"), "Swap keys on D&D Beyond");
    await until(async () => /Shift disadvantage · Ctrl advantage/.test(await controlText(sheet)));
    await rollOn(sheet, "Insight", { keys: ["Shift"] });
    await posted(session, 3);
    await click(await session.openSheet(), ".roll-button", { near: "Arcana", keys: ["Shift"] });
    expect((await posted(session, 4)).flatMap(({ dice }) => dice)).toEqual([
      "2d20kh1+5",
      "2d20kl1+5",
      "2d20kl1+5",
      "2d20kl1+7",
    ]);
  });

  test.for([
    ["2014", "1d20-1"],
    ["2024", "1d20+2"],
  ])(
    "a monster in the %s layout rolls in secret, and never speaks as itself",
    async ([layout, initiative]) => {
      const page = await play(`${beyond}/monsters/${layout}-old-tom`);
      expect(await controlText(page)).toContain("GM only");
      const rolls = [
        "Dexterity check",
        "Constitution save",
        "Strength save",
        "Sleight of Hand check",
        "Initiative",
        "Hit points",
      ];
      for (const name of [
        ...rolls,
        "Slam attack",
        "Slam damage: 2d8",
        "Slam damage: 1d6",
        "Spore Cloud recharge",
      ])
        await press(page, `Roll ${name}`);
      await click(page, "[data-dicenotation='2d8+4']");
      await press(page, "Send Mossy Hide to chat");
      const messages = await posted(session, 12);
      expect(namesAndDice(messages)).toEqual([
        "Dexterity check: 1d20-1",
        "Constitution save: 1d20+6",
        "Strength save: 1d20+4",
        "Sleight of Hand check: 1d20+2",
        `Initiative: ${initiative}`,
        "Hit points: 8d10+24",
        "Slam attack: 1d20+7",
        "Slam damage: 2d8+4",
        "Slam damage: 1d6",
        "Spore Cloud recharge: 1d6",
        "Slam damage: 2d8+4",
        "Mossy Hide: ",
      ]);
      expect(messages.at(-1).rows).toEqual({
        Character: "Old Tom",
        Description: "He looks like a boulder while he sleeps.<br/>He sleeps a lot.",
      });
      expect(new Set(messages.map(({ type, who }) => `${type} by ${who}`))).toEqual(
        new Set(["whisper by Ash Calder"]),
      );

      await press(await session.openOptions("settings"), "Monsters roll in secret");
      await until(async () => /Everyone/.test(await controlText(page)));
      await press(page, "Roll Slam attack");
      expect((await posted(session, 13)).at(-1).type).toBe("general");
    },
  );

  test("the Vault's prose is rollable too", async () => {
    const sheet = await play(`${vault}/characters/2`);
    for (const name of ["Maul attack", "Maul damage", "Forge Breath damage"])
      await press(sheet, `Roll ${name}`);
    expect(namesAndDice(await posted(session, 3))).toEqual([
      "Maul attack: 1d20+5",
      "Maul damage: 2d6+3",
      "Forge Breath damage: 2d6",
    ]);
  });
});
