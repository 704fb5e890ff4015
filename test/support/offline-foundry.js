// Foundry without a browser: the real relay and both of its scripts, around the practice Foundry's client and server.
import { vi } from "vitest";
import { FoundryAdapter } from "../../content-scripts/tabletops/foundry/adapter";
import { GameTab } from "../../content-scripts/tabletops/shared/game-tab";
import { startClient } from "../../practice/foundry/client.js";
import { loadedDice } from "../../practice/foundry/rolls.js";
import { FoundrySite, gameMarkup } from "../../practice/foundry/site.js";
import { Socket } from "../../practice/foundry/socket.js";
import "../../content-scripts/tabletops/foundry/page/index";
import { Play } from "./play.js";

export class FoundryPlay extends Play {
  server = new FoundrySite();

  static async with(link, settings = {}) {
    const play = new FoundryPlay();
    Object.assign(play.server.settings, settings);
    vi.useFakeTimers({ now: play.now, toFake: ["setTimeout", "clearTimeout", "Date"] });
    sessionStorage.clear();
    loadedDice.length = 0;
    let asked = 0;
    link.ask = async (type, body) => {
      // A loop of promises would otherwise hang the run, out of reach of its timeout.
      if (++asked > 2000) return new Promise(() => (play.spun = true));
      const answer = await play.tryOnce("tabletop", type, body, {
        tab: 7,
        site: "foundry",
        server: "http://vtt.example",
      });
      return answer.ok ? answer.value : Promise.reject(new Error(answer.reason));
    };
    play.isListening = () => !!queueMicrotask(link.nudge) || true;
    await play.load();
    return play;
  }

  async load() {
    this.life?.abort();
    document.body.innerHTML = gameMarkup;
    const respond = (path, body) =>
      new Promise((end) => this.server.respond(path, body, { end, writeHead() {} })).then(JSON.parse);
    this.socket = new Socket((path, body) => respond(`/${path}`, body));
    this.socket.listen = async () => {};
    const { classes, started, table } = startClient(this.socket);
    Object.assign(window, classes);
    await started;
    Object.assign(this, table);
    new GameTab(
      (this.life = new AbortController()),
      (courier) => new FoundryAdapter(courier, this.life.signal),
    ).start();
    await this.settled();
  }

  reload() {
    window.dispatchEvent(new Event("pagehide"));
    return this.load();
  }

  /** Lets that many whole seconds pass on both clocks, and returns the popup's view. */
  async settled(milliseconds = 0) {
    await this.pass(0);
    for (let left = milliseconds; left > 0; left -= 1000) {
      await vi.advanceTimersByTimeAsync(1000);
      await this.pass(1000);
    }
    return this.popup();
  }

  /** Resolves to the newest stored message. */
  async post(action, ...faces) {
    loadedDice.push(...faces);
    await (typeof action === "string" ? this.type(action) : this.click(action, action.secret));
    await this.settled();
    return this.server.messages.at(-1);
  }

  get shown() {
    return document.querySelector("#chat-log").lastElementChild;
  }

  stop() {
    this.life.abort();
    vi.useRealTimers();
  }
}
