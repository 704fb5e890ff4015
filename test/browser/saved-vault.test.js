import { expect, test } from "vitest";
import { inOneBrowser } from "../support/browsers.js";
import { posted } from "../../practice/driver/chat.js";
import { clickElement } from "../../practice/driver/hands.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { notice } from "../../practice/driver/session.js";
import { expectedPost, hasNoDice, ownersOfButtons, postInBrief, renders } from "../support/vault-renders.js";

const host = "https://www.dungeonmastersvault.com";

/** "check", "attack", "damage" and so on. */
const kindOf = (button) => (hasNoDice(button) ? "net" : button.label.replace(/: $/, "").replace(/.* /, ""));

inOneBrowser(
  (session) => {
    // test/conformance takes every button through the relay. Here a real click meets one of each kind, for each build of the site.
    test.each([
      "oss-2024/caster-frame-combat.html",
      "oss-2026/martial-page-combat.html",
      "dmv-2026/caster-frame-combat.html",
    ])("%s: a real click posts the site's own dice", async (file) => {
      await session.openTable();
      const { path, buttons } = renders.find((render) => render.file === file);
      session.server.pages.set(host + path.split("?")[0], savedText(`dmv/${file}`));
      const sheet = await session.open(host + path);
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
      expect((await posted(session, expected.length)).map(postInBrief), file).toEqual(expected);
    });
  },
  { skip: noSavedPages },
);
