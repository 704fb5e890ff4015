// @vitest-environment happy-dom
// A character that is changed in its site's builder, and whose sheet is not opened again.
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { ProfileKeeper } from "../../content-scripts/sheets/shared/profile-keeper";
import { dndBeyondSite } from "../../src/sites/dndbeyond";
import { isAt } from "../../src/sites/site";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { practicePages } from "../support/practice-pages.js";
import { goTo } from "../support/replay.js";

/** One tab of a site, which goes from page to page without a load. */
async function tabOf(adapter) {
  const [{ path, html }] = practicePages[adapter.site]();
  const play = new DeckPlay();
  play.site = adapter.site;
  let sent = Promise.resolve();
  const outbox = {
    page: "page0001",
    set: (_, type, body) => (sent = sent.then(() => play.ask("sheet", type, body, 1))),
  };
  let page;
  let wasRead;
  const keeper = new ProfileKeeper(adapter, outbox, new AbortController().signal, () => {
    if (page.sheet) keeper.note(page.rollerAt(page.sheet), page.sheet, page.actionsIn);
    wasRead();
  });
  const visit = async (address, edit = (same) => same) => {
    goTo(address);
    page = pageOf(adapter, edit(html));
    await new Promise((resolve) => {
      wasRead = resolve;
      keeper.readSoon();
    });
    await sent;
  };
  await visit(path);
  const who = { ...page.rollerAt(page.sheet), site: adapter.site };
  return {
    visit,
    back: () => visit(path),
    click: (selector) => (keeper.clicked(document.querySelector(selector)), sent),
    isMarked: async () => (await play.hand(who)).rows.find(({ name }) => name === "Stealth").isStale,
  };
}

const builder = "/pages/dnd/5e/character-builder";

test("a level in the Vault's builder marks the deck's rolls until the sheet is seen again", async () => {
  const tab = await tabOf(dmv);
  await tab.visit(builder);
  expect(await tab.isMarked()).toBe(false);
  await tab.visit(builder, (html) => html.replace(/(class="level">\D*)\d+/, "$119"));
  expect(await tab.isMarked()).toBe(true);
  await tab.back();
  expect(await tab.isMarked()).toBe(false);
});

test("so does saving there, which may change what the builder does not show", async () => {
  const tab = await tabOf(dmv);
  await tab.visit(
    builder,
    (html) => `<button class="form-button"><i class="fa fa-save"></i></button>${html}`,
  );
  await tab.click(".fa-save");
  expect(await tab.isMarked()).toBe(true);
});

test("so does any choice in D&D Beyond's builder", async () => {
  const tab = await tabOf(dndBeyond);
  await tab.visit("/characters/1/builder/class/manage", () => "<select></select>");
  expect(await tab.isMarked()).toBe(false);
  await tab.click("select");
  expect(await tab.isMarked()).toBe(true);
});

test("D&D Beyond's encounter builder is read like the encounter that it goes on to", () => {
  const { html } = practicePages.dndbeyond().at(-1);
  for (const path of ["/encounter-builder", "/encounters/1a2b"]) {
    const address = `https://www.dndbeyond.com${path}`;
    goTo(path);
    pageOf(dndBeyond, html);
    const { list } = dndBeyond.creatures;
    expect([
      isAt(dndBeyondSite.scripts[0], address),
      dndBeyondSite.monsterPages.test(address),
      list.path.test(path),
    ]).toEqual([true, true, true]);
    expect(list.read()).toEqual([
      { name: "Old Tom", count: 1 },
      { name: "Mossling", count: 3 },
    ]);
  }
});
