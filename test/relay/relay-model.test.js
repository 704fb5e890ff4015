// Random interleavings of everything that can happen to the relay, checked against its promises.
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { gameIdOf } from "../../src/delivery/campaign-key";
import { FakeBrowser, roll, settle } from "../support/fake-browser.js";

const games = ["roll20:A", "roll20:B"];
const characters = ["Mira", "Dorn"];

/** Follows the same protocol as the Roll20 script, one step at a time. */
class GameTab {
  ledger = { key: randomId(), pressed: null };

  constructor(world, tab) {
    Object.assign(this, { world, tab });
  }

  ask(type, body) {
    return this.world.browser.tryOnce("tabletop", type, body, { tab: this.tab });
  }

  load(game) {
    Object.assign(this, { game, page: randomId(), holding: undefined, echoing: undefined });
  }

  async unload(saysGoodbye) {
    if (this.game && saysGoodbye) await this.ask("leave", { page: this.page, ledger: this.ledger });
    this.load(undefined);
  }

  async step(mishap) {
    const { game, page, ledger, holding, echoing, world } = this;
    if (!game) return;
    this.holding = this.echoing = undefined;
    if (holding) {
      if (world.browser.now > holding.pressBy) return;
      this.ledger = { ...ledger, pressed: holding.token };
      world.posts.push({ game, ...holding, number: Number(/name=Roll (\d+)/.exec(holding.text)[1]) });
      this.echoing = holding;
    } else if (echoing) {
      if (!mishap) await this.ask("report", { token: echoing.token, state: "delivered" });
    } else {
      const body = {
        page,
        game: { id: gameIdOf(game), name: game },
        ready: true,
        features: [],
        speakers: [],
        ledger,
      };
      const answer = await this.ask("poll", body);
      if (!mishap) this.holding = answer?.value.delivery;
    }
  }
}

class World {
  browser = new FakeBrowser();
  tabs = [0, 1, 2].map((index) => new GameTab(this, 10 + index));
  clicks = [];
  posts = [];
  settings = { campaign: null, audience: "everyone" };
  ties = {};

  constructor() {
    this.browser.isListening = (tab) => !!this.tabs[tab - 10]?.game;
  }

  async click(character, alt) {
    const { browser, settings, clicks } = this;
    const id = await browser.click(roll("1d20", { character, label: `Roll ${clicks.length}` }), alt);
    const meantFor = this.ties[character] ?? settings.campaign;
    clicks.push({ id, character, meantFor, hidden: alt || settings.audience === "gm", resends: 0 });
  }

  /** The tab takes its next step while the click is still with the relay, as it does when it is nudged. */
  async clickAndStep(character, alt, index, mishap) {
    const { browser } = this;

    await Promise.all([this.click(character, alt), this.tabs[index].step(mishap), browser.pass(30)]);
  }

  async set(change) {
    await this.browser.popup("changeSettings", change);
    Object.assign(this.settings, change);
  }

  async tie(name, campaign) {
    await this.browser.popup("tieCharacter", { character: name, campaign });
    this.ties[name] = campaign;
  }

  async decide(pick, sends) {
    const { queue } = await this.browser.popup();
    const row = queue[pick % queue.length];
    if (!row || row.state === "sending") return;
    if (!sends) return this.browser.popup("discard", { ids: [row.id] });
    await this.browser.popup("send", { id: row.id });
    const click = this.clicks.find(({ id }) => id === row.id);
    Object.assign(click, { resends: click.resends + 1, meantFor: null });
  }

  async closeTab(index, saysGoodbye) {
    await this.tabs[index].unload(saysGoodbye);
    this.tabs[index].ledger = { key: randomId(), pressed: null };
    this.browser.worker.relay.tabClosed(10 + index);
  }

  /** Session restore brings back tab ids, and a ledger that may be out of date. */
  restartBrowser() {
    this.browser.session = {};
    this.browser.restartWorker();
    for (const tab of this.tabs) {
      tab.load(tab.game);
      tab.ledger = { ...tab.ledger, pressed: null };
    }
  }
}

const tab = fc.nat(2);
const campaign = fc.constantFrom(null, ...games);
const rarely = fc.nat(7).map((value) => value === 0);
const event = (weight, act, ...parts) => ({
  weight,
  arbitrary: fc.tuple(...parts).map((values) => ({ act, values })),
});

const events = fc.oneof(
  event(10, (world, ...click) => world.click(...click), fc.constantFrom(...characters), rarely),
  event(
    6,
    (world, ...how) => world.clickAndStep(...how),
    fc.constantFrom(...characters),
    rarely,
    tab,
    rarely,
  ),
  event(40, (world, index, mishap) => world.tabs[index].step(mishap), tab, rarely),
  event(
    4,
    (world, index, game, goodbye) =>
      world.tabs[index].unload(goodbye).then(() => world.tabs[index].load(game)),
    tab,
    fc.constantFrom(...games),
    fc.boolean(),
  ),
  event(1, (world, ...how) => world.closeTab(...how), tab, fc.boolean()),
  event(4, (world, time) => world.browser.pass(time), fc.constantFrom(40, 1000, 3500, 5000, 20_000, 125_000)),
  event(2, (world) => world.browser.restartWorker()),
  event(
    3,
    (world, writes, afterWrite) => (world.browser.doom = { writes, afterWrite }),
    fc.nat(3),
    fc.boolean(),
  ),
  event(1, (world) => world.restartBrowser()),
  event(2, (world, choice) => world.set({ campaign: choice }), campaign),
  event(2, (world, audience) => world.set({ audience }), fc.constantFrom("everyone", "gm")),
  event(1, (world, ...tie) => world.tie(...tie), fc.constantFrom(...characters), campaign),
  event(2, (world, ...decision) => world.decide(...decision), fc.nat(20), fc.boolean()),
);

async function checkPromises({ browser, clicks, posts }) {
  const ids = clicks.map(({ id }) => id);
  const { statuses } = await browser.ask(
    "sheet",
    "sheetView",
    { page: "sheet001", host: "", character: "", ids },
    1,
  );
  expect(statuses.map(({ id }) => id).sort(), "none vanishes, none is listed twice").toEqual(ids.toSorted());

  clicks.forEach(({ id, meantFor, hidden, resends }, number) => {
    const own = posts.filter((post) => post.number === number);
    const { state } = statuses.find((status) => status.id === id);
    expect(own.length, "none is posted twice unasked").toBeLessThanOrEqual(1 + resends);
    if (state === "delivered") expect(own.length, "delivered is true").toBeGreaterThan(0);
    if (!resends && ["waiting", "held"].includes(state)) expect(own, "waiting is true").toEqual([]);
    for (const { game, text } of own) {
      expect(game, "none reaches another campaign").toBe(meantFor ?? game);
      expect(text.startsWith("/w gm "), "the audience is the one at the click").toBe(hidden);
    }
  });

  // A roll that had no campaign at its click takes its place in a game's order only once it has one.
  for (const game of games) {
    const numbers = posts
      .filter((post) => post.game === game && clicks[post.number].meantFor)
      .map(({ number }) => number);
    expect(numbers, "order holds").toEqual(numbers.toSorted((a, b) => a - b));
  }
}

test("the relay keeps its promises whatever happens, in whatever order", async () => {
  let posted = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(events, { minLength: 40, maxLength: 200, size: "max" }), async (story) => {
      const world = new World();
      world.tabs[0].load(games[0]);
      for (const { act, values } of story) {
        await act(world, ...values);
        await settle();
      }
      await checkPromises(world);

      // Once all is calm, nothing that has an open game is left waiting.
      world.browser.doom = undefined;
      await world.set({ campaign: games[0] });
      world.tabs.forEach((one, index) => one.load(games[index % 2]));
      await world.browser.pass(5000);
      for (let round = 0; round < 3 * world.clicks.length + 3; round++)
        for (const one of world.tabs) await one.step(false);
      expect((await world.browser.popup()).queue.filter(({ state }) => state === "waiting")).toEqual([]);
      await checkPromises(world);
      posted += world.posts.length;
    }),
    { seed: 20_261_220, numRuns: Number(process.env.MODEL_RUNS ?? 300) },
  );
  expect(posted).toBeGreaterThan(1000);
});
