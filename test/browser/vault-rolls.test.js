import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { logOf, namesAndDice, posted } from "../../practice/driver/chat.js";
import { change, click, find, press, rollOn } from "../../practice/driver/hands.js";
import { controlText, notice, vault } from "../../practice/driver/session.js";

const ownRolls = (sheet) => sheet.evaluate(() => window.practice.ownRolls);

inOneBrowser((session) => {
  const play = async (address) => ({
    table: await session.openTable(),
    sheet: await session.openSheet(address),
  });

  test("every kind of roll button posts one card, and the site does not roll", async () => {
    const { sheet } = await play();
    await click(sheet, ".ability-scores .roll-button", { near: "int" });
    await click(sheet, ".ability-scores .roll-button", { near: "con" });
    await rollOn(sheet, "STR");
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Initiative");
    await rollOn(sheet, "Quarterstaff", { name: "1d20" });
    await rollOn(sheet, "Quarterstaff", { name: "1d6" });
    await rollOn(sheet, "Quarterstaff", { name: "v " });
    await press(sheet, "proficiencies");
    await click(sheet, ".details-columns .roll-button", { near: "Arcana" });
    await rollOn(sheet, "Herbalism Kit");
    await notice(sheet, /Which ability do you add to Herbalism Kit\?/);
    await press(sheet, "Intelligence");
    await rollOn(sheet, "Herbalism Kit");
    await press(sheet, "spells");
    await rollOn(sheet, "Fire Bolt");
    const messages = await posted(session, 11);
    expect(namesAndDice(messages)).toEqual([
      "Intelligence check: 1d20+4",
      "Constitution check: 1d20",
      "Strength save: 1d20-1",
      "Stealth check: 1d20+2",
      "Initiative: 1d20+2 &{tracker}",
      "Quarterstaff attack: 1d20+2",
      "Quarterstaff damage: 1d6-1",
      "Quarterstaff versatile damage: 1d8-1",
      "Arcana check: 1d20+7",
      "Herbalism Kit check: 1d20+7",
      "Fire Bolt attack: 1d20+7",
    ]);
    // An attack's card leaves the name to the line above it.
    expect(
      new Set(messages.map(({ rows, template, who }) => `${template} ${rows.Character ?? who}`)),
    ).toEqual(new Set(["default Mira Thornwood"]));
    expect(await ownRolls(sheet)).toEqual([]);
    await notice(sheet, /Fire Bolt attack Delivered to The Sunken Keep/);
  });

  test("keys: Ctrl or Cmd is advantage, Shift wins, Alt hides, and damage ignores advantage", async () => {
    const { sheet } = await play();
    for (const keys of [["Control"], ["Meta"], ["Shift"], ["Control", "Shift"], ["Alt"], []]) {
      await rollOn(sheet, "Stealth", { keys });
    }
    await rollOn(sheet, "Dagger", { name: "1d4", keys: ["Control"] });
    expect((await posted(session, 7)).map(({ type, dice }) => `${type} ${dice}`)).toEqual([
      "general 2d20kh1+2",
      "general 2d20kh1+2",
      "general 2d20kl1+2",
      "general 2d20kl1+2",
      "whisper 1d20+2",
      "general 1d20+2",
      "general 1d4+2",
    ]);
  });

  test("a key press rolls; a script's click does not, even through a label or on our own controls", async () => {
    const { sheet } = await play();
    await find(sheet, "button", { name: "Send Dagger to chat" });
    await sheet.evaluate(() => {
      const button = document.querySelector(".skills .roll-button");
      button.click();
      button.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      button.id = "bait";
      Object.assign(document.body.appendChild(document.createElement("label")), { htmlFor: "bait" }).click();
      document.querySelector("button[data-dicewire]").click();
      for (const control of document
        .querySelector("dicewire-control")
        .shadowRoot.querySelectorAll("input, button")) {
        control.click();
      }
    });
    await (await find(sheet, ".roll-button", { near: "Stealth" })).focus();
    await sheet.keyboard.press("Enter");
    await sheet.keyboard.press(" ");
    expect(namesAndDice(await posted(session, 2))).toEqual([
      "Stealth check: 1d20+2",
      "Stealth check: 1d20+2",
    ]);
    expect(await ownRolls(sheet)).toHaveLength(3);
  });

  test("the control sets advantage, and pausing leaves the site alone until resumed", async () => {
    const { sheet } = await play();
    expect(await controlText(sheet)).toMatch(/The Sunken Keep Everyone/);
    await press(sheet, "Tools");
    await press(sheet, "Advantage");
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Stealth", { keys: ["Shift"] });
    await press(sheet, "Normal");
    await press(sheet, "Pause");
    await rollOn(sheet, "Arcana");
    expect(await ownRolls(sheet)).toEqual([expect.stringMatching(/^Arcana check/)]);
    expect(await sheet.$$("button[data-dicewire]")).toHaveLength(0);
    await sheet.reload();
    await press(sheet, "Resume");
    await rollOn(sheet, "History");
    await press(sheet, "Send Dagger to chat");
    expect(namesAndDice(await posted(session, 4))).toEqual([
      "Stealth check: 2d20kh1+2",
      "Stealth check: 2d20kl1+2",
      "History check: 1d20+7",
      "Dagger: ",
    ]);
  });

  test("follows in-page navigation, tells several characters apart, and leaves the builder's dice alone", async () => {
    await session.openTable();
    const sheet = await session.open(`${vault}/characters`);
    expect(await sheet.$("dicewire-control")).toBeNull();
    await press(sheet, "Party");
    await rollOn(sheet, "Athletics", { index: 1 });
    await rollOn(sheet, "Athletics", { index: 0 });
    await press(sheet, "Builder");
    await rollOn(sheet, "Hit points at level");
    await rollOn(sheet, "Arcana");
    expect((await posted(session, 3)).map(({ rows, dice }) => `${rows.Character} ${dice}`)).toEqual([
      `Dorn "Anvil" O'Keefe 1d20+5`,
      "Mira Thornwood 1d20-1",
      "Mira Thornwood 1d20+7",
    ]);
    expect(await ownRolls(sheet)).toEqual([expect.stringMatching(/^Hit points/)]);
  });

  test("works in the phone layout, inside a frame, and for an unnamed character", async () => {
    await session.openTable();
    session.server.pages.set("https://wiki.example/", "<p>Our wiki</p>");
    const page = await session.open("https://wiki.example/");
    // Puppeteer can lose another site's frame that loads with its page.
    await page.evaluate(
      (src) =>
        new Promise((loaded) =>
          document.body.append(
            Object.assign(document.createElement("iframe"), {
              src,
              width: 420,
              height: 800,
              onload: () => loaded(),
            }),
          ),
        ),
      `${vault}/characters/1?frame=true&phone`,
    );
    const frame = await (await page.$("iframe")).contentFrame();
    await change(frame, () => (window.practice.characters[0].name = ""));
    await (await find(frame, ".roll-button", { near: "Perception" })).click();
    expect(await posted(session, 1)).toMatchObject([
      { dice: ["1d20+4"], rows: { Character: "Elf Wizard 5" } },
    ]);
  });

  test("weapon tiles: the 2H switch, extra damage and the site's own advantage switch", async () => {
    const { sheet } = await play(`${vault}/parties?tiles`);
    await click(sheet, ".weapon-hit-tile .weapon-strip", { near: "Dagger" });
    await press(sheet, "2H");
    await click(sheet, ".weapon-damage-tile", { near: "Quarterstaff" });
    await click(sheet, ".weapon-damage-tile", { near: "Maul" });
    await click(sheet, ".weapon-mode button", { name: "Disadvantage" });
    await click(sheet, ".weapon-hit-tile", { near: "Dagger" });
    const messages = await posted(session, 4);
    expect(namesAndDice(messages)).toEqual([
      "Dagger attack: 1d20+5",
      "Quarterstaff damage: 1d8-1",
      "Maul damage: 2d6+3, 1d6",
      "Dagger attack: 2d20kl1+5",
    ]);
    expect(messages[2].rows.Damage).toBe("$[[0]] bludgeoning + $[[1]] fire");
  });

  test("odd numbers are read as they stand at the click", async () => {
    const { sheet } = await play();
    await change(sheet, () => {
      const [mira] = window.practice.characters;
      mira.skills.Stealth = "−3";
      mira.weapons[0].damage = "1d6-6";
      mira.weapons[1].damage = "3";
    });
    await rollOn(sheet, "Persuasion");
    await rollOn(sheet, "Stealth");
    await rollOn(sheet, "Dagger", { name: "1d6" });
    await rollOn(sheet, "Quarterstaff", { name: "3" });
    expect((await posted(session, 4)).flatMap(({ dice }) => dice)).toEqual(["1d20", "1d20-3", "1d6-6", "3"]);
    expect(session.game().messages[3].rolls[0].total).toBe(3);
  });

  test("an unreadable button posts nothing, is named in a notice, and harms no other", async () => {
    const { sheet } = await play();
    await change(sheet, () =>
      Object.assign(window.practice.characters[0].skills, { Stealth: "", History: "+1d4" }),
    );
    await rollOn(sheet, "Net", { name: "d+3" });
    await notice(sheet, /Net damage Failed, not posted“d\+3” is not a dice formula/);
    await rollOn(sheet, "Stealth");
    await notice(sheet, /Stealth check Failed, not postedIt shows no modifier/);
    await rollOn(sheet, "History");
    await notice(sheet, /History check Failed, not posted“\+1d4” is not a modifier/);
    await rollOn(sheet, "Arcana");
    expect(namesAndDice(await posted(session, 1))).toEqual(["Arcana check: 1d20+7"]);
  });

  test("features, cantrips and magic items post cards; casting also spends the slot", async () => {
    const { sheet } = await play();
    await press(sheet, "features");
    await press(sheet, "Send Arcane Recovery to chat");
    await press(sheet, "equipment");
    await click(sheet, "td", { name: "Lantern" });
    await press(sheet, "Send Lantern of Echoes to chat");
    await press(sheet, "spells");
    await click(sheet, "td", { name: "Fire Bolt" });
    await press(sheet, "Send Fire Bolt to chat");
    await click(sheet, "td", { name: "Fireball" });
    await sheet.select("tbody.spells select", "5");
    await press(sheet, "cast spell");
    expect(await posted(session, 4)).toMatchObject([
      {
        name: "Arcane Recovery",
        rows: { Description: "Regain spent slots during a short rest.<br/>Once a day." },
      },
      { name: "Lantern of Echoes", rows: { Item: "wondrous item, rare" } },
      { name: "Fire Bolt", rows: { Spell: "Evocation cantrip", Range: "60 feet" } },
      {
        name: "Fireball",
        rows: { "Cast at": "5th level", Description: expect.stringContaining("8d6 fire") },
      },
    ]);
    expect(await sheet.evaluate(() => window.practice.characters[0].slots[5])).toBe(0);
  });

  test("a reused spell row sends the spell that it now shows", async () => {
    const { sheet } = await play();
    await press(sheet, "spells");
    await click(sheet, "td", { name: "Alarm" });
    const ourButton = await find(sheet, "button", { name: "Send Alarm to chat" });
    await press(sheet, "Hide Unprepared");
    expect(await ourButton.evaluate((button) => button.isConnected && button.ariaLabel)).toBe(
      "Send Mending Touch to chat",
    );
    await press(sheet, "Send Mending Touch to chat");
    await rollOn(sheet, "Mending Touch");
    expect((await posted(session, 2)).map(({ name }) => name)).toEqual([
      "Mending Touch",
      "Mending Touch attack",
    ]);
  });

  for (const style of ["Cards", "Plain text"]) {
    test(`${style}: chat syntax in names and text is shown as typed, and a hidden card hides every line`, async () => {
      const { sheet, table } = await play();
      await press(await session.openOptions("settings"), style);
      const name = `}} [[1d4]] @{x} ?{x} #m [a](!b) "q" <b>`;
      const lines = [name, "/roll 1d20", "!api %{x|y} *a* $& %NEWLINE%", "/w Cole psst"];
      await change(
        sheet,
        (name, text) => Object.assign(window.practice.characters[0], { name, features: { [name]: text } }),
        name,
        lines.join("\n\n"),
      );
      await press(sheet, "features");
      await press(sheet, `Send ${name} to chat`, { keys: ["Alt"] });
      await notice(sheet, /Delivered/);
      const messages = await posted(session, 1);
      expect(messages.map(({ type, target, dice }) => [type, target, dice])).toEqual(
        messages.map(() => ["whisper", "GM", []]),
      );
      const shown = (await logOf(table)).join(" ");
      for (const line of lines) expect(shown).toContain(line);
      expect(await table.$$("#textchat :is(a, em, b, .inlinerollresult, .error)")).toHaveLength(0);
    });
  }
});
