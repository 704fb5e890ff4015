// Tokens without a browser: the real relay, the keeper and each tabletop's script in the page, around the practice
// tables' models.
import { vi } from "vitest";
import { foundryBoard } from "../../content-scripts/tabletops/foundry/page/board";
import { roll20Board } from "../../content-scripts/tabletops/roll20/page/board";
import { BoardKeeper } from "../../content-scripts/tabletops/shared/board-keeper";
import { serveBoard } from "../../content-scripts/tabletops/shared/board-page";
import { startClient } from "../../practice/foundry/client.js";
import { FoundrySite, gameMarkup } from "../../practice/foundry/site.js";
import { Socket } from "../../practice/foundry/socket.js";
import { joinCampaign } from "../../practice/table/campaign.js";
import { Database } from "../../practice/table/database.js";
import { gameMaster } from "../../practice/table/game-master.js";
import { TableSite } from "../../practice/table/site.js";
import { randomId } from "../../src/base/text";
import { deckKey } from "./fake-browser.js";
import { Play } from "./play.js";

export const mira = { character: "Mira Thornwood", sheetId: "1" };

class TokenPlay extends Play {
  who = mira;

  static async with(link, settings = {}, prepare = () => {}) {
    const play = new this(settings);
    vi.useFakeTimers({ now: play.now, toFake: ["setTimeout", "clearTimeout", "Date"] });
    link.ask = (type, body) => play.asTable(type, body);
    play.isListening = (_tab, script) =>
      (script === "board" && queueMicrotask(() => play.keeper.report())) || true;
    prepare(play);
    await play.load();
    return play;
  }

  async asTable(type, body) {
    // A loop of promises would otherwise hang the run, out of reach of its timeout.
    if (++this.asked > 200) return new Promise(() => (this.spun = true));
    for (let repeat = false; ; repeat = true) {
      const answer = await this.tryOnce("tabletop", type, body, { tab: 1001, site: this.tabletop, repeat });
      if (answer?.ok === false) throw new Error((this.refusal = answer.reason));
      if (answer) return answer.value;
    }
  }

  poll(_game, more) {
    const game = { id: "1001", name: "The Keep" };
    const ledger = { key: "k", pressed: null };
    return this.asTable("poll", {
      page: this.page,
      game,
      ready: true,
      features: [],
      speakers: [],
      deckKey,
      ledger,
      ...more,
    });
  }

  async close() {
    this.life?.abort();
    vi.clearAllTimers();
    if (this.page) await this.asTable("leave", { page: this.page, ledger: { key: "k", pressed: null } });
  }

  async load() {
    await this.close();
    const { signal } = (this.life = new AbortController());
    const page = (this.page = randomId());
    this.asked = 0;
    serveBoard(await this.openPage(), signal);
    this.keeper = new BoardKeeper(() => page, signal);
    await this.poll();
    this.keeper.reportIfChanged();
    await this.wait(0);
  }

  /** On both clocks. The default is time enough for a write and its reading back. */
  async wait(milliseconds = 3000) {
    this.asked = 0;
    await this.pass(50);
    for (let left = milliseconds; left > 0; left -= 500) {
      await vi.advanceTimersByTimeAsync(500);
      await this.pass(500);
    }
    if (this.spun || this.refusal)
      throw new Error(this.refusal ?? "The keeper and the relay keep each other busy.");
  }

  sheet(type, body, who = this.who) {
    return this.ask("sheet", type, { ...who, ...body }, 1);
  }

  async view() {
    return (await this.sheet("sheetView", { page: "sheet001", host: "", ids: [] })).character;
  }

  status = async () => (await this.view()).token.status;
  prompts = async () =>
    (await this.view()).prompts.map(({ text, choices }) => [text, ...choices].join(" | "));
  active = async () =>
    (await this.view()).effects.flatMap(({ name, on, left }) => (on ? [name, left].join(" ").trim() : []));
  shows = (health) => this.sheet("noteHealth", { health: { page: "sheet001", ...health } });
  suffers = (...conditions) => this.sheet("noteProfile", { profile: { classes: "Wizard 5", conditions } });
  turnOn = (name, on = true) => this.sheet("setEffect", { name, on });

  /** Ticks "Sync my token", and lets the sheet's numbers stand if that is asked. */
  async tick(health) {
    await this.onlyTicks(health);
    if ((await this.prompts()).join().includes("Overwrite the token"))
      await this.answer("Overwrite the token");
  }

  async onlyTicks(health = { current: 27, max: 27, temp: 0 }) {
    await this.view();
    await this.shows(health);
    await this.sheet("syncToken", { on: true });
    await this.wait(4000);
  }

  async answer(caption) {
    const { id, choices } = (await this.view()).prompts.find((one) => one.choices.includes(caption));
    await this.sheet("answerPrompt", { prompt: id, choice: choices.indexOf(caption) });
    await this.wait(4000);
  }

  async turns(count) {
    for (let turn = 0; turn < Math.abs(count); turn++) this.master[count > 0 ? "next" : "back"]();
    await this.wait(0);
  }

  /** What waits to be said in the chat. */
  said = async () => (await this.popup()).queue.map(({ label }) => label);

  stop() {
    this.life.abort();
    vi.useRealTimers();
  }
}

export class Roll20Play extends TokenPlay {
  tabletop = "roll20";
  database = new Database();
  master = gameMaster(this.database);
  ids = { mira: "-t-mira", dorn: "-t-dorn", spy: "-t-spy" };
  tags = { Poisoned: "skull", Prone: "back-pain", other: "cobweb" };

  constructor(settings) {
    super();
    this.settings = { ...new TableSite().game().settings, ...settings };
  }

  openPage() {
    this.database.listeners.length = 0;
    Object.assign(window, joinCampaign(this.database, this.settings));
    return roll20Board;
  }

  get server() {
    return this.database;
  }

  get points() {
    return Number(this.database.data.attributes["-mira-hp"].current);
  }

  get markers() {
    return this.database.data.tokens["-t-mira"].statusmarkers.split(",").filter(Boolean);
  }

  get others() {
    const { tokens, attributes, characters } = this.database.data;
    return JSON.stringify([{ ...tokens, "-t-mira": 0 }, attributes["-dorn-hp"], characters]);
  }
}

export class FoundryTokenPlay extends TokenPlay {
  tabletop = "foundry";
  world = new FoundrySite();
  ids = { mira: "mira000000000001.0", dorn: "dorn000000000001.0", spy: "spy0000000000001.0" };
  tags = { Poisoned: "poisoned", Prone: "prone", other: "cursed" };

  constructor(settings) {
    super();
    Object.assign(this.world.settings, settings);
  }

  async openPage() {
    document.body.innerHTML = gameMarkup;
    const respond = (path, body) =>
      new Promise((end) => this.world.respond(`/${path}`, body, { end, writeHead() {} }));
    this.socket = Object.assign(new Socket((...request) => respond(...request).then(JSON.parse)), {
      listen() {},
    });
    const { classes, started, table } = startClient(this.socket);
    Object.assign(window, classes);
    await started;
    table.scene.refuses = this.server?.refuses;
    Object.assign(this, { server: table.scene, master: table.master });
    return foundryBoard;
  }

  get actor() {
    return this.server.state.actors.mira000000000001;
  }

  get points() {
    return this.actor.hp.value;
  }

  get markers() {
    return this.actor.statuses;
  }

  get others() {
    return JSON.stringify([
      { ...this.server.state.actors, mira000000000001: this.actor.hp.max },
      this.server.state.tokens,
    ]);
  }
}

export const onBoth = [
  ["Roll20", Roll20Play],
  ["Foundry", FoundryTokenPlay],
];
