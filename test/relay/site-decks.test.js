import { beforeEach, describe, expect, test } from "vitest";
import { dockSender, senderAt } from "../../background/relay/gate";
import { webhookAddress } from "../../practice/discord/site.js";
import { randomId } from "../../src/base/text";
import { fromPaper } from "../../src/characters/paper";
import { identityOf } from "../../src/creatures/lookup";
import { justMe } from "../../src/delivery/campaign-key";
import { queryOf } from "../../src/protocol/dock";
import { discord } from "../../src/tabletops/discord";
import { FakeBrowser, roll } from "../support/fake-browser.js";
import { paper } from "../support/papers.js";

const pattern = "https://maps.example/*";
const dock = { tab: 5, site: "maps.example", pattern };

describe("the deck on a site", () => {
  let browser;
  const fromDeck = (type, body, deckKey = "sitekey1") =>
    browser.tryOnce("deck", type, body, { tab: 5, frame: 2, deckKey });
  const rolls = () => fromDeck("play", { id: randomId(), actions: [roll()], hidden: false });
  beforeEach(async () => {
    browser = new FakeBrowser();
    await browser.popup("setSiteDeck", { pattern, campaign: justMe.id });
    await browser.tryOnce("dock", "dockDeck", { page: "sitepage1", deckKey: "sitekey1" }, dock);
  });

  test("rolls to its own choice, whatever game is open or chosen, and after a restart too", async () => {
    await browser.poll();
    await browser.popup("changeSettings", { campaign: "roll20:1001" });
    browser.restartWorker();
    await rolls();
    expect(await browser.deliver()).toBeUndefined();

    const added = await discord.setup.connect({ address: webhookAddress(11) }, (...input) =>
      browser.discord.fetch(...input),
    );
    await browser.popup("addCampaign", { tabletop: "discord", ...added });
    const { value } = await fromDeck("deckView", { page: "deckpage1", ids: [] });
    expect(value.campaigns.all.map(({ name }) => name)).toEqual([added.name, "Just me"]);
    await fromDeck("chooseCampaign", { campaign: value.campaigns.all[0].id });
    await rolls();
    await browser.pass(100);
    const { history, settings } = await browser.popup();
    expect([settings.campaign, ...history.map(({ state }) => state)]).toEqual([
      "roll20:1001",
      "delivered",
      "rolled",
    ]);
    // The popup's choice would not move this deck, so nothing advises it.
    expect(history[1].note).toBeUndefined();
  });

  test("keeps its choice in a window, and rolls nowhere else once the site has lost the deck", async () => {
    await browser.poll();
    await browser.tryOnce("dock", "openDeck", {}, dock);
    const { role, ...window } = senderAt(
      `extension://deck.html${queryOf(browser.deckWindow)}`,
      "extension://",
    );
    const play = () =>
      browser.tryOnce(
        role,
        "play",
        { id: randomId(), actions: [roll()], hidden: false },
        { tab: 9, ...window },
      );
    await play();
    expect((await browser.popup()).history).toMatchObject([{ state: "rolled" }]);
    await browser.popup("setSiteDeck", { pattern });
    expect(await play()).toMatchObject({ reason: expect.stringContaining("no longer has the deck") });
    expect(await browser.deliver()).toBeUndefined();
  });

  test("says where a character plays that it cannot show", async () => {
    const { sheet } = fromPaper(paper(), "Dicewire: 1");
    await browser.popup("importSheets", { sheets: [sheet] });
    await browser.poll();
    await browser.popup("tieCharacter", { ...identityOf(sheet), campaign: "roll20:1001" });
    const added = await discord.setup.connect({ address: webhookAddress(11) }, (...input) =>
      browser.discord.fetch(...input),
    );
    await browser.popup("addCampaign", { tabletop: "discord", ...added });
    const view = async () => (await fromDeck("deckView", { page: "deckpage1", ids: [] })).value;
    expect(await view()).toMatchObject({ characters: [{ shownAs: "Tam" }], tiedElsewhere: [] });
    await fromDeck("chooseCampaign", { campaign: (await view()).campaigns.all[0].id });
    expect(await view()).toMatchObject({
      characters: [],
      tiedElsewhere: [{ shownAs: "Tam", campaignName: "Game 1001" }],
    });
  });

  test("cannot be pointed at a game's tab", async () => {
    await browser.poll();
    expect(await fromDeck("chooseCampaign", { campaign: "roll20:1001" })).toMatchObject({ ok: false });
  });

  test("answers only the frame that our script has made, and only while the site has the deck", async () => {
    expect(await fromDeck("deckView", { page: "deckpage1", ids: [] }, "guessed1")).toMatchObject({
      ok: false,
    });
    await browser.popup("setSiteDeck", { pattern });
    expect(await rolls()).toMatchObject({ ok: false });
  });

  test.for(["poll", "sheetView", "submit", "deckView"])("its script may not ask for %s", async (type) =>
    expect(await browser.tryOnce("dock", type, {}, dock)).toMatchObject({ cause: "forbidden" }),
  );

  test("its script is heard only from the top page of that site", () =>
    expect([
      dockSender([pattern], "https://maps.example/room/1", 0).role,
      dockSender([pattern], "https://maps.example/room/1", 3).role,
      dockSender([pattern], "https://other.example/", 0).role,
    ]).toEqual(["dock", undefined, undefined]));

  test("comes back with a backup", async () => {
    const other = new FakeBrowser();
    await other.popup("importFile", {
      file: await browser.popup("exportFile", { format: "backup" }),
      apply: true,
    });
    expect((await other.popup()).settings.siteDecks).toEqual([{ pattern, campaign: justMe.id }]);
  });
});

describe("consent", () => {
  const readsChat = async (browser) => {
    await browser.poll();
    const reading = {
      trouble: "No map",
      isGm: false,
      tokens: [],
      candidates: {},
      initiatives: {},
      names: [],
      markers: [],
      places: [],
    };
    const report = { reading, cards: [], trackers: [], wanted: "", busy: false };
    return !!(await browser.ask("tabletop", "board", { page: "page01001", report }, 1001)).wanted.readsChat;
  };

  test("is awaited after a first install, also by the next worker, and the badge says so", async () => {
    const browser = new FakeBrowser({});
    await browser.popup();
    browser.restartWorker();
    expect((await browser.popup()).consent).toBe("awaited");
    await browser.pass(100);
    expect(browser.badge).toBe("!");
  });

  test("an earlier release's user goes on rolling, and the chat is read only once they agree", async () => {
    const browser = new FakeBrowser({ format: 4, fightKeys: [] });
    await browser.click();
    expect([await browser.deliver(), await readsChat(browser)]).toEqual([
      expect.stringContaining("1d20+2"),
      false,
    ]);
    await browser.popup("agree");
    expect(await readsChat(browser)).toBe(true);
  });

  test("the welcome page's deck is no sender to the real relay", () =>
    expect(senderAt("extension://trial.html", "extension://")).toBeUndefined());
});
