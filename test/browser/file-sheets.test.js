import { expect, test } from "vitest";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { fill, find, press, shows, textOf } from "../../practice/driver/hands.js";
import { until } from "../../practice/driver/until.js";
import { limits } from "../../src/base/limits";
import { violations } from "../support/accessibility.js";
import { inOneBrowser } from "../support/browsers.js";
import { heroLab, pathbuilder, portfolio } from "../support/character-files.js";
import { giveFile } from "../../practice/driver/files.js";

const input = "Import a character file";

inOneBrowser((session) => {
  test("a portfolio's heroes open as sheets, roll with the keys, and follow a second import", async () => {
    await session.openTable();
    const options = await session.openOptions("characters");
    await giveFile(options, input, "party.por", portfolio(heroLab(), heroLab("Bo <b>")));
    await shows(options, /Added Zoë Brandt\. Added Bo <b>\./);
    const sheet = await session.pageTitled("Zoë Brandt", options);
    await press(sheet, "Perception", { keys: ["Control"] });
    await press(sheet, "Dagger attack");
    await press(sheet, "Dagger damage", { keys: ["Alt"] });
    await fill(sheet, "Hit points", "21\n");
    await shows(sheet, /Dagger damage Delivered.*GM only/);

    await giveFile(options, input, "zoe.xml", Buffer.from(heroLab(undefined, { will: "+6", hitPoints: 38 })));
    await shows(options, /Updated Zoë Brandt\./);
    await shows(sheet, /\/38.*Will ?save \+6/i);
    await press(sheet, "Will save");
    await until(() => sheet.$eval("header input", ({ value }) => value === "28"), "the damage to be kept");
    expect([await violations(sheet), await violations(options)]).toEqual([[], []]);
    await press(sheet, "Effects");
    await find(sheet, "button, summary", { name: "Add effect" });
    expect(await textOf(sheet)).not.toContain("Critical hit");
    const messages = await posted(session, 4);
    expect(namesAndDice(messages)).toEqual([
      "Perception check: 2d20kh1+11",
      "Dagger attack: 1d20cs>19+9",
      "Dagger damage: 1d4+3",
      "Will save: 1d20+6",
    ]);
    expect(messages.map(({ type }) => type)).toEqual(["general", "general", "whisper", "general"]);
  });

  test("a namesake is asked about, and can be kept beside the first", async () => {
    const options = await session.openOptions("characters");
    await giveFile(options, input, "one.json", Buffer.from(pathbuilder()));
    await shows(options, /Added Renée/);
    await giveFile(
      options,
      input,
      "two.json",
      Buffer.from(pathbuilder({ class: "Wizard", ancestry: "Elf" })),
    );
    await shows(options, /You have another Renée \(Gnome Rogue 5\)/);
    await session.pageTitled("Renée", options).then((sheet) => sheet.close());
    await press(options, "Keep both");
    await shows(options, /Renée Gnome Rogue 5 .* Renée Elf Wizard 5/);
  });

  test("another file and too large a one are refused, and Pathbuilder's opens", async () => {
    await session.openTable();
    const options = await session.openOptions("characters");
    await giveFile(options, input, "mira.pdf", Buffer.from("%PDF-1.7"));
    await shows(options, /“mira.pdf” was not imported\. This PDF is damaged/);
    await options.$eval(
      "input[type=file]",
      (field, size) => {
        const files = new DataTransfer();
        files.items.add(new File([new Uint8Array(size)], "huge.por"));
        field.files = files.files;
        field.dispatchEvent(new Event("change", { bubbles: true }));
      },
      limits.characterFileBytes + 1,
    );
    await shows(options, /“huge.por” was not imported.*20 MB/);
    await giveFile(options, input, "renee.json", Buffer.from(pathbuilder(), "latin1"));
    await fill(await session.pageTitled("Renée", options), "Find a roll", "dagger third\n");
    expect(await posted(session, 1)).toMatchObject([{ dice: ["1d20+6"], rows: { Character: "Renée" } }]);
  });
});
