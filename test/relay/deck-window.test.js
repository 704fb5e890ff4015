// @vitest-environment happy-dom
// A deck in a window rolls to the game that its header names.
import { beforeEach, describe, expect, test } from "vitest";
import { senderAt } from "../../background/relay/gate";
import { randomId } from "../../src/base/text";
import { fromPaper } from "../../src/characters/paper";
import { identityOf } from "../../src/creatures/lookup";
import { justMe } from "../../src/delivery/campaign-key";
import { queryOf } from "../../src/protocol/dock";
import { Box, stillClock } from "../support/box.js";
import { deckKey, FakeBrowser } from "../support/fake-browser.js";
import { Gm, goblinBlock } from "../support/gm-play.js";
import { paper } from "../support/papers.js";

const lines = ["2d6", "/roll 1d20 ambush", "/em lurks", "/w gm the ambush is at the ford", "Omen"];

let browser;
stillClock();
beforeEach(async () => {
  browser = new FakeBrowser();
  await browser.poll("1001");
  await browser.poll("1002");
  await browser.popup("saveMacro", {
    macro: { name: "Omen", lines: "/roll 1d100", pinned: true },
  });
});

function windowFor(wanted = {}) {
  const { role, ...sender } = senderAt(`extension://deck.html${queryOf(wanted)}`, "extension://");
  return new Box(browser, async (type, body) => {
    const answer = await browser.tryOnce(role, type, body, { tab: 9, frame: 0, ...sender });
    if (!answer.ok) throw new Error(answer.reason);
    return answer.value;
  });
}

/** The header's game, and the games of all that the box and a call for a save have sent. */
async function gamesOf(box) {
  const sent = async () => {
    const { queue, history } = await browser.popup();
    return [...queue, ...history];
  };
  const before = new Set((await sent()).map(({ id }) => id));
  for (const line of lines) await box.enter(line);
  box.deck.table.callFor({
    test: { kind: "save", name: "Wisdom" },
    game: "dnd5e",
    damage: "",
    showsDifficulty: false,
    outcome: "none",
  });
  await box.deck.settled();
  const added = (await sent()).filter(({ id }) => !before.has(id));
  expect(added).toHaveLength(lines.length + 1);
  return [box.deck.view.destination, ...new Set(added.map(({ campaignName }) => campaignName))];
}

describe("with a fight running in Just me and another game chosen", () => {
  let gm;
  beforeEach(async () => {
    gm = new Gm(browser, []);
    await browser.popup("changeSettings", { campaign: justMe.id });
    await gm.adds(goblinBlock, 2);
    await gm.does("rollInitiative", { tokens: {} });
    gm.running = await gm.view();
    await browser.popup("changeSettings", { campaign: "roll20:1001" });
  });

  test("the fight's page sends nothing to that game", async () => {
    const box = windowFor();
    box.deck.showFight(gm.running.fight.id);
    expect(await gamesOf(box)).toEqual(["Just me", "Just me"]);
  });

  test("nor does a creature's page", async () => {
    const box = windowFor();
    box.deck.show(gm.running.members[0].who);
    expect(await gamesOf(box)).toEqual(["Just me", "Just me"]);
  });

  test("“Add to fight” says where that fight is, before and after", async () => {
    const ask = { page: "sheetpage1", host: "wiki.example", character: "", ids: [], others: [] };
    expect((await browser.ask("sheet", "sheetView", ask, 1)).gathering).toBe("“Goblin fight” in Just me");
    expect(await gm.adds(goblinBlock)).toBe("“Goblin fight” in Just me now has 3 × Goblin.");
  });
});

test("a tied character's window sends all to that character's game", async () => {
  const { sheet } = fromPaper(paper(), "Dicewire: 1");
  await browser.popup("importSheets", { sheets: [sheet] });
  await browser.popup("tieCharacter", { ...identityOf(sheet), campaign: "roll20:1002" });
  await browser.popup("changeSettings", { campaign: "roll20:1001" });
  const box = windowFor();
  box.deck.show(identityOf(sheet));
  expect(await gamesOf(box)).toEqual(["Game 1002", "Game 1002"]);
});

test.for([
  ["the game's deck", "deck", { tab: 1002, frame: 1, deckKey }],
  ["a game that allows no frame", "tabletop", { tab: 1002 }],
])("a window opened from %s stays with that game", async ([, role, sender]) => {
  await browser.popup("changeSettings", { campaign: "roll20:1001" });
  await browser.tryOnce(role, "openDeck", {}, sender);
  expect(await gamesOf(windowFor(browser.deckWindow))).toEqual(["Game 1002", "Game 1002"]);
});

test("a window opened from the popup over a site's deck stays with that site", async () => {
  const site = "https://maps.example/*";
  await browser.popup("changeSettings", { campaign: "roll20:1001" });
  await browser.popup("setSiteDeck", { pattern: site, campaign: justMe.id });
  await browser.popup("openDeck", { site });
  expect(await gamesOf(windowFor(browser.deckWindow))).toEqual(["Just me", "Just me"]);
});

test("a window for a game that has been forgotten is refused", async () => {
  const box = windowFor({ game: "roll20:4040" });
  await box.deck.settled();
  expect(box.deck.problem).toMatch(/no longer knows that game/);
});

test("a deck in a game cannot name another", async () => {
  const line = { id: randomId(), line: "/em lurks", answers: [], campaign: "roll20:1001" };
  await browser.tryOnce("deck", "sendTyped", line, { tab: 1002, frame: 1, deckKey, campaign: "roll20:1001" });
  expect((await browser.popup()).queue).toMatchObject([{ campaignName: "Game 1002" }]);
});
