import { expect, test } from "vitest";
import { posted } from "../../practice/driver/chat.js";
import { change, click, press, rollOn, textOf } from "../../practice/driver/hands.js";
import { beyond, controlText, notice, vault } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { inOneBrowser } from "../support/browsers.js";
import { addEffect, unfoldEffects } from "../support/effects.js";

const says = (sheet, pattern, part) =>
  until(async () => pattern.test(await controlText(sheet, part)), `the control to say ${pattern}`);

inOneBrowser((session) => {
  test("a halfling Champion needs no setting up, a rogue's dice are offered, and what is unticked stays so", async () => {
    await change(await session.openTable(), () => window.practice.game.loadedDice.push(11));
    const sheet = await session.openSheet(`${vault}/characters/1`);
    const become = () =>
      change(sheet, () =>
        Object.assign(window.practice.characters[0], {
          race: "Halfling",
          classes: [
            ["Fighter", 3, "Champion"],
            ["Rogue", 6],
          ],
        }),
      );
    await become();
    await rollOn(sheet, "Dagger", { name: "1d20" });
    const popup = await unfoldEffects(await session.openPopup());
    await press(popup, "Sneak Attack");
    await press(popup, "Halfling Luck");
    await says(sheet, /Effects: Sneak Attack/);
    expect(await textOf(popup, ".chips")).not.toMatch(/Rage|Smite|Bless/);
    await rollOn(sheet, "Dagger", { name: "1d4" });
    await posted(session, 2);
    await sheet.reload();
    await says(sheet, /Everyone/);
    await become();
    await rollOn(sheet, "Dagger", { name: "1d20" });
    expect(await posted(session, 3)).toMatchObject([
      { dice: ["1d20ro<1cs>19+5"], rows: { Effects: expect.stringMatching(/Improved Critical/) } },
      { dice: ["1d4+2+3d6[Sneak Attack]"] },
      { dice: ["1d20cs>19+5"], rows: { Effects: "Improved Critical" } },
    ]);
  });

  test("D&D Beyond: one hint, features that are remembered, a condition, and a spell that offers its effect", async () => {
    await session.openTable();
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    await says(sheet, /Open the Features & Traits tab once/, ".dock");
    await sheet.reload();
    await press(sheet, "Drink poison");
    await click(sheet, ".integrated-dice__container", { near: "Insight" });
    await notice(sheet, /Insight check Delivered/);
    expect(await controlText(sheet, ".dock")).not.toMatch(/tab once/);
    await press(sheet, "Recover");
    await press(sheet, "Features & Traits");
    await press(sheet, "Tools");
    await says(sheet, /Divine Strike/);
    await addEffect(sheet, "Hex");
    await press(sheet, "Tools");
    await press(sheet, "Spells");
    await press(sheet, "Cast", { near: "Bless" });
    await press(sheet, "Turn on Bless");
    await notice(sheet, /Hex ended: you now concentrate on Bless/);
    await sheet.reload();
    await press(sheet, "Tools");
    await says(sheet, /Effects: Bless[^,].*Divine Strike/);
    expect(await posted(session, 2)).toMatchObject([
      { dice: ["2d20kl1+5"], rows: { Effects: "Poisoned" } },
      { name: "Casts Bless" },
    ]);
  });

  test("death saves can always go to the GM", async () => {
    await session.openTable();
    const options = await session.openOptions("settings");
    await press(options, "Death saves");
    await until(() =>
      options.evaluate(
        async () => (await globalThis.chrome.storage.local.get("settings")).settings?.secretKinds.length,
      ),
    );
    const sheet = await session.openSheet(`${beyond}/characters/1`);
    await click(sheet, ".integrated-dice__container", { near: "wis" });
    await press(sheet, "Hit Points");
    await press(sheet, "Roll Death save");
    await notice(sheet, /Death save Delivered to The Sunken Keep · GM only/);
    expect((await posted(session, 2)).map(({ type }) => type)).toEqual(["general", "whisper"]);
  });
});
