// Two games and their fighters, played through the real relay and the practice table's chat.
import { shownRolls } from "../../content-scripts/tabletops/roll20/shown-rolls";
import { isSeenBy } from "../../practice/table/readers.js";
import { randomId } from "../../src/base/text";
import { deckKey, roll } from "./fake-browser.js";
import { postToTable } from "./offline-table.js";
import { Play } from "./play.js";
import { fighters } from "./referee.js";

const bram = { character: "Bram", sheetId: "3" };
const goblin = (copy) => ({
  who: { character: "Goblin", monster: true, copy },
  weapon: ["Scimitar", "1d6+2"],
});

export const sheets = {
  rogue: { who: { character: "Nessa", sheetId: "1" }, classes: "Rogue 5", weapon: ["Shortsword", "1d6+4"] },
  paladin: { who: { character: "Ansel", sheetId: "2" }, classes: "Paladin 11", weapon: ["Glaive", "1d10+3"] },
  barbarian: { who: bram, classes: "Barbarian 9", weapon: ["Greataxe", "1d12+4"] },
  wolf: { who: { character: "Wolf", owner: bram }, weapon: ["Bite", "2d4+2"] },
  ...Object.fromEntries([1, 2, 3].map((copy) => [`goblin ${copy}`, goblin(copy)])),
};

const secondPlayer = { playerId: "-cole", player: "Cole", isGm: false, characters: [] };

export class FightPlay extends Play {
  /** Each message that a table has shown: `{ id, game, isPublic, formulas, element }`. */
  posts = [];
  /** The face of each attack's d20, by its command's id. */
  naturals = new Map();
  pages = { 1001: randomId(), 1002: randomId() };
  /** The last command that each tab has sent. */
  sent = { 1001: null, 1002: null };

  static async start() {
    const play = new FightPlay();
    for (const game of ["1001", "1002"]) await play.look(game);
    await play.popup("changeSettings", { campaign: "roll20:1001" });
    for (const [name, { classes }] of Object.entries(sheets))
      if (classes) await play.onSheet(name, "noteProfile", { profile: { classes } });
    await play.popup("tieCharacter", { ...bram, site: "dmv", campaign: "roll20:1002" });
    return play;
  }

  onSheet(name, type, body) {
    return this.ask("sheet", type, { ...sheets[name].who, ...body }, 1);
  }

  async viewOf(name) {
    return (await this.onSheet(name, "sheetView", { page: randomId(), host: "", ids: [] })).character;
  }

  /** From the sheet, or from the deck in the fighter's game. */
  async press(name, action, { hidden = false, inDeck }) {
    if (!inDeck) return this.click(action, hidden);
    const { game } = fighters[name];
    const body = { id: randomId(), actions: [{ ...action, site: "dmv" }], hidden };
    await this.look(game);
    const answer = await this.tryOnce("deck", "play", body, { tab: Number(game), frame: 1, deckKey });
    if (!answer.ok) throw new Error(answer.reason);
    return body.id;
  }

  attack(name, how) {
    const { who, weapon } = sheets[name];
    const { rolls: damage } = roll(weapon[1]);
    return this.press(
      name,
      roll("1d20+6", { ...who, kind: "attack", name: weapon[0], source: "melee", damage }),
      how,
    );
  }

  damage(name, how) {
    const { who, weapon } = sheets[name];
    return this.press(
      name,
      roll(weapon[1], { ...who, kind: "damage", name: weapon[0], source: "melee" }),
      how,
    );
  }

  featureButton(name, feature, formula) {
    return this.click(roll(formula, { ...sheets[name].who, kind: "damage", name: feature, feature }));
  }

  tabOf(game) {
    return { page: this.pages[game], ledger: { key: "k", pressed: this.sent[game] } };
  }

  /** A poll that takes no command. */
  look(game) {
    return this.poll(game, { ...this.tabOf(game), ready: false });
  }

  show(id, game, messages) {
    for (const message of messages.filter(({ type }) => type !== "api")) {
      const formulas = message.rolls.map(({ expression }) => expression);
      this.posts.push({
        id,
        game,
        formulas,
        isPublic: isSeenBy({ ...message, playerId: "-me" }, secondPlayer),
        element: message.element,
      });
    }
  }

  /** Posts one command, and returns the function that reports it. */
  async throwNext(game) {
    const { delivery } = await this.poll(game, this.tabOf(game));
    if (!delivery) return undefined;
    this.sent[game] = delivery.token;
    const [id] = delivery.token.split(".");
    const messages = postToTable(delivery.text, { die: () => this.naturals.get(id) ?? 1 });
    this.show(id, game, messages);
    const outcome = { token: delivery.token, state: "delivered", rolls: shownRolls(messages[0].element) };
    return () => this.ask("tabletop", "report", outcome, Number(game));
  }

  async postAll() {
    for (const game of ["1001", "1002"])
      for (let report; (report = await this.throwNext(game));) await report();
  }

  /** The page goes while it holds a command that it has not sent. */
  async reloadTable(game) {
    await this.poll(game, this.tabOf(game));
    await this.ask("tabletop", "leave", this.tabOf(game), Number(game));
    this.pages[game] = randomId();
    await this.look(game);
  }

  /** As the game's tab does it: a button that is out of date is withheld, and the relay rolls in its place. */
  async pressInChat({ game, element }, caption) {
    const link = [...element.querySelectorAll("a")].find(({ textContent }) =>
      textContent.startsWith(caption),
    );
    const messages = this.pressed(link);
    const id = randomId();
    const [mark] = /wb[a-z\d]{7,}/.exec(messages.at(-1).rolls[0].expression);
    const withheld = (await this.look(game)).outdated.includes(mark);
    if (!withheld) this.show(id, game, messages);
    await this.ask("tabletop", "buttonPressed", { id, page: this.pages[game], mark, withheld }, Number(game));
    return id;
  }
}
