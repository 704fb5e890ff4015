import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { clickElement, press } from "../../practice/driver/hands.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { notice } from "../../practice/driver/session.js";
import { expectedPost, hasNoDice, ownersOfButtons, postInBrief, renders } from "../support/vault-renders.js";

const host = "https://www.dungeonmastersvault.com";

/** "check", "attack", "damage" and so on. */
const kindOf = (button) => (hasNoDice(button) ? "net" : button.label.replace(/: $/, "").replace(/.* /, ""));

inOneBrowser(
  (session) => {
    async function openRender(file, tab) {
      const { path } = renders.find((render) => render.file === file);
      session.server.pages.set(host + path.split("?")[0], savedText(`dmv/${file}`));
      const page = tab ?? (await session.newPage());
      await page.goto(host + path);
      return page;
    }

    // test/conformance takes every button through the relay. Here a real click meets one of each kind on each page.
    test.each(["oss-2024", "oss-2026", "dmv-2026"])(
      "%s: a real click posts the site's own dice",
      async (folder) => {
        await session.openTable();
        const sheet = await session.newPage();
        for (const { file, buttons } of renders.filter(({ file }) => file.startsWith(folder))) {
          await openRender(file, sheet);
          const before = session.game().messages.length;
          const elements = await sheet.$$(".roll-button");
          expect(elements, file).toHaveLength(buttons.length);
          const owners = await sheet.evaluate(ownersOfButtons);
          // A tool's button, which reads "Roll", asks for an ability first.
          const texts = await sheet.$$eval(".roll-button", (all) => all.map((one) => one.textContent));
          const kinds = buttons.flatMap((button, index) =>
            texts[index] === "Roll" ? [] : [[kindOf(button), index]],
          );
          const chosen = [...new Map(kinds).values()];
          for (const index of chosen) {
            await clickElement(sheet, elements[index]);
            if (hasNoDice(buttons[index])) await notice(sheet, /Net damage Failed/);
          }
          const expected = chosen.flatMap((index) =>
            hasNoDice(buttons[index]) ? [] : expectedPost(buttons[index], owners[index]),
          );
          expect(
            (await posted(session, before + expected.length)).slice(before).map(postInBrief),
            file,
          ).toEqual(expected);
        }
      },
    );

    test.each(["oss-2024", "dmv-2026"])(
      "%s: features, spells and items get buttons that post their cards",
      async (folder) => {
        await session.openTable();
        const titles = (sheet) =>
          sheet.$$eval("button[data-dicewire][title^=Send]", (all) =>
            all.map(({ title }) => title.slice(5, -8)),
          );
        const features = await openRender(`${folder}/martial-page-features.html`);
        expect(await titles(features)).toEqual([
          ...["Longsword", "Breath Weapon", "Action Surge", "Cunning Action", "Fast Hands", "Second Wind"],
          ...[
            "Protection Fighting Style",
            "Uncanny Dodge",
            "Second-Story Work",
            "Sneak Attack",
            "Thieves' Cant",
          ],
        ]);
        await press(features, "Send Second Wind to chat");
        await posted(session, 1);

        const items = await openRender(`${folder}/caster-frame-equipment-expanded.html`);
        expect(await titles(items)).toEqual(["Wand of Magic Missiles", "Cloak of Elvenkind", "Longsword +1"]);
        await press(items, "Send Longsword +1 to chat");
        await posted(session, 2);

        const spells = await openRender(`${folder}/caster-frame-spells-expanded.html`);
        expect(await titles(spells)).toEqual(
          await spells.$$eval("tr.spell", (rows) => rows.map((row) => row.cells[0].textContent)),
        );
        await press(spells, "Send Light to chat");
        await press(spells, "cast spell", { near: "3rd-level Evocation" });
        expect(await posted(session, 4)).toMatchObject([
          { name: "Second Wind", rows: { Description: expect.stringMatching(/^Regain 1d10 \+5 HPs/) } },
          {
            name: "Longsword +1",
            rows: { Item: "weapon, uncommon", Description: expect.stringMatching(/^You have a \+1/) },
          },
          { name: "Light", rows: { Spell: "Evocation cantrip", Range: "Touch", Duration: "1 hour" } },
          {
            name: "Fireball",
            rows: {
              "Cast at": "3rd level",
              "Slots left": "2",
              Description: expect.stringMatching(/8d6.*<br\/>At Higher Levels/),
            },
          },
        ]);
      },
    );
  },
  { skip: noSavedPages },
);
