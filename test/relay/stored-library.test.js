import { expect, test } from "vitest";
import { parseJsonFile } from "../../src/base/json-file";
import { limits } from "../../src/base/limits";
import { card } from "../../src/actions/rolls";
import { aliasesFromFile } from "../../src/statistics/aliases";
import { FakeBrowser, roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

test("a rename that would make a trigger unreadable is refused, and changes nothing", async () => {
  const browser = new FakeBrowser();
  const macro = { name: "a", arguments: "x", lines: "$x" };
  await browser.popup("saveMacro", { macro });
  await browser.popup("saveTrigger", { trigger: { name: "T", macro: `a ${"x".repeat(195)}` } });
  const before = structuredClone(browser.local);
  await expect(
    browser.popup("saveMacro", { macro: { ...macro, name: "a longer name" }, replaces: "a" }),
  ).rejects.toThrow(/triggers unreadable.*200 characters/);
  expect(browser.local).toEqual(before);
});

test("one bad entry is set aside alone, to be downloaded or deleted, and what is left still exports and imports", async () => {
  const good = { name: "good", arguments: "", lines: "hi", pinned: false };
  const bad = { name: "bad", lines: 7 };
  const play = new Play({
    format: 1,
    macros: [bad, good],
    triggers: [{ name: "T", macro: "bad", on: true }],
  });
  const { macros, setAside } = await play.popup("optionsView");
  expect([macros, await play.popup("readSetAside", { key: setAside[0] })]).toEqual([[good], [bad]]);

  // The trigger has lost its macro, and must not say its name aloud.
  await play.popup("dismissDamage");
  await play.click(roll());
  expect(await play.drain()).toHaveLength(1);
  for (const format of ["pack", "backup"])
    await new FakeBrowser().popup("importFile", {
      file: await play.popup("exportFile", { format }),
      apply: true,
    });

  for (const key of ["macros", setAside[0]]) await play.popup("deleteSetAside", { key });
  expect(await play.popup("optionsView")).toMatchObject({ macros: [good], setAside: [] });
});

test("a queue of long cards is full in bytes well inside Chrome's quota, and drains", async () => {
  const browser = new FakeBrowser();
  let count = 0;
  const fill = async () => {
    for (; ; count++) await browser.click(card("Mira", "Wish", "あ".repeat(12_000)));
  };
  await expect(fill()).rejects.toThrow("The queue is full (5.0 MB)");
  expect(Buffer.byteLength(JSON.stringify(browser.local))).toBeLessThan(5_100_000);
  expect(await browser.deliver()).toContain("Wish");
  expect((await browser.popup()).queue).toHaveLength(count - 1);
});

test("the largest library of macros exports to a file that imports", async () => {
  const macros = Array.from({ length: limits.libraryEntries }, (_, index) => ({
    name: `m${index}`,
    arguments: "",
    lines: "あ".repeat(12_000),
    pinned: false,
  }));
  const bytes = Buffer.from(
    JSON.stringify(await new FakeBrowser({ macros }).popup("exportFile", { format: "backup" }), null, 2),
  );
  expect(bytes.length).toBeLessThan(limits.jsonFileBytes);
  const other = new FakeBrowser();
  await other.popup("importFile", { file: parseJsonFile(bytes), apply: true });
  expect(other.local.macros).toEqual(macros);
});

test.each(["characterAliases", "playerAliases"])(
  "an empty name in %s is refused with its place",
  (section) => {
    expect(() => aliasesFromFile({ [section]: { "Wren Oakhollow": " " } })).toThrow(
      `A name is empty (at ${section}.Wren Oakhollow).`,
    );
  },
);
