// The relay in a browser that a test controls: its storage, its clock, and the moment the worker dies.

import { Relay } from "../../background/relay/relay";
import { DiscordSite } from "../../practice/discord/site.js";
import { Refusal } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { parseDice } from "../../src/dice/parse";
import { encounterOf } from "../../src/fights/members";

const never = new Promise(() => {});
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** In the address of the deck's frame in every game. */
export const deckKey = "deckkey1";

export class FakeBrowser {
  now = 1_800_000_000_000;
  session = {};
  badge = "";
  /** Where clicks come from. */
  site = "dmv";
  granted = [];
  /** Hosts that the worker may no longer reach. */
  withdrawn = [];
  discord = new DiscordSite();
  /** Whether a tab answers a nudge. */
  isListening = () => true;

  /** The worker dies at this many writes from now, before or after the write takes effect. */
  doom = undefined;
  /** What a write to local storage throws. */
  writeError = undefined;
  /** The keys of each read and write of local storage. */
  traffic = [];

  /** Unless it is given another storage, its user has agreed to what Dicewire reads. */
  constructor(local = { consent: "given" }) {
    this.local = structuredClone(local);
    this.restartWorker();
  }

  restartWorker() {
    this.worker?.die();
    const worker = (this.worker = { timers: new Set(), alive: true });
    worker.died = new Promise((resolve) => (worker.die = () => resolve(void (worker.alive = false))));
    const area = (name) => ({
      get: async (keys) => {
        if (name === "local") this.traffic.push(...keys);
        const stored = keys.filter((key) => key in this[name]).map((key) => [key, this[name][key]]);
        return worker.alive ? structuredClone(Object.fromEntries(stored)) : never;
      },
      keys: async () => Object.keys(this[name]),
      remove: async (key) => void delete this[name][key],
      set: async (items) => {
        if (!worker.alive) return never;
        if (name === "local" && this.writeError) throw this.writeError;
        if (name === "local") this.traffic.push(...Object.keys(items));
        const dies = this.doom && this.doom.writes-- === 0;
        if (!dies || this.doom.afterWrite) Object.assign(this[name], JSON.parse(JSON.stringify(items)));
        if (!dies) return;
        this.doom = undefined;
        this.restartWorker();
        return never;
      },
    });
    worker.relay = new Relay({
      local: area("local"),
      session: area("session"),
      now: () => this.now,
      after: (delay, task) => {
        const timer = { at: this.now + delay, task };
        worker.timers.add(timer);
        return () => worker.timers.delete(timer);
      },
      nudge: async (tab, script) => this.isListening(tab, script),

      grantedHosts: async () => this.granted,
      hostsChanged: () => {},
      startReader: () => {},
      openDeck: (wanted) => (this.deckWindow = wanted),
      openOptions: (page) => (this.optionsPage = page),
      mayReach: async (host) => !this.withdrawn.includes(host),
      fetch: (...input) => (worker.alive ? this.discord.fetch(...input) : never),
      setBadge: (text) => (this.badge = text),
    });
  }

  async pass(milliseconds) {
    const end = this.now + milliseconds;
    for (;;) {
      await settle();
      const { timers } = this.worker;
      const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      timers.delete(next);
      this.now = Math.max(this.now, next.at);
      next.task();
    }
    this.now = end;
  }

  /** One try. Undefined means that the worker died before it answered. */
  tryOnce(role, type, body = {}, { repeat = false, ...sender } = {}) {
    const site = { sheet: this.site, tabletop: "roll20" }[role];
    const message = JSON.parse(JSON.stringify({ type, body, repeat }));
    return Promise.race([
      this.worker.relay.receive(message, role, { tab: -1, site, ...sender }),
      this.worker.died,
    ]);
  }

  /** Retries as the real senders do, and throws the relay's refusal. */
  async ask(role, type, body, tab = -1) {
    for (let repeat = false; ; repeat = true) {
      const answer = await this.tryOnce(role, type, body, { tab, repeat });
      if (answer?.ok === false) throw new (answer.cause === "crash" ? Error : Refusal)(answer.reason);
      if (answer) return answer.value;
    }
  }

  popup(type = "popupView", body = {}) {
    return this.ask("extension", type, body);
  }

  /** The stored fights, each with its creatures. */
  get fights() {
    const records = this.local.fightKeys.map((key) => this.local[key]);
    return records.flatMap((fight) => (fight.choices ? encounterOf(fight, { creatures: records }) : []));
  }

  async states() {
    return (await this.popup()).queue.map(({ state }) => state);
  }

  async click(action = roll(), hidden = false) {
    const id = randomId();
    await this.ask("sheet", "submit", { id, action, hidden }, 1);
    return id;
  }

  poll(game = "1001", more = {}) {
    const ledger = { key: "k", pressed: null };
    const body = {
      page: `page0${game}`,
      game: { id: game, name: `Game ${game}` },
      ready: true,
      features: [],
      speakers: [],
      deckKey,
      ledger,
    };
    return this.ask("tabletop", "poll", { ...body, ...more }, Number(game));
  }

  /** Posts the next command and reports it. Returns its chat text. */
  async deliver(outcome = {}, pollWith = {}) {
    const { delivery } = await this.poll("1001", pollWith);
    if (delivery)
      await this.ask("tabletop", "report", { token: delivery.token, state: "delivered", ...outcome }, 1001);
    return delivery?.text;
  }
}

export function roll(formula = "1d20+2", more = {}) {
  const { kind = "check", name = "Stealth" } = more;
  return {
    kind,
    name,
    character: "Mira",
    label: `${name} ${kind}`,
    rolls: [{ dice: parseDice(formula) }],
    ...more,
  };
}
