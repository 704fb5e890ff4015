// The deck without a browser: what a sheet's page tells the relay, and the rolls that the deck works out from that.
import { SheetPage } from "../../content-scripts/sheets/shared/sheet-page";
import { randomId } from "../../src/base/text";
import { find, withBonus } from "../../src/deck/find";
import { readQuery } from "../../src/deck/query";
import { requestOf } from "../../src/deck/requests";
import { rowsOf } from "../../src/deck/rows";
import { readCharacterFile } from "../../src/reading/files/read";
import { deckKey } from "./fake-browser.js";
import { Play } from "./play.js";

/** The sheet that is in the document now, with our buttons on it. */
export function pageOf(adapter, html) {
  const body = /<body[^>]*>([^]*)<\/body>/.exec(html)?.[1] ?? html;
  document.body.innerHTML = body.replace(/<(script|style|iframe)\b[^]*?<\/\1>|<link\b[^>]*>/g, "");
  const page = new SheetPage(adapter);
  const change = { added: [document.body], touched: [] };
  page.buttons.update(change);
  page.findSheet(change);
  return page;
}

export class DeckPlay extends Play {
  /** The game whose page the deck stands in. Without one it is in a window. */
  game = 1001;
  who = undefined;

  async deck(type, body) {
    if (this.game) await this.poll(`${this.game}`, { ready: false, speakers: this.speakers ?? [] });
    const answer = await this.tryOnce(
      "deck",
      type,
      body,
      this.game ? { tab: this.game, frame: 1, deckKey } : { tab: 9 },
    );
    if (!answer.ok) throw new Error(answer.reason);
    return answer.value;
  }

  view() {
    return this.deck("deckView", { page: "deckpage1", who: this.who, ids: [] });
  }

  async sees(who, profile, showing = {}) {
    if (profile) await this.ask("sheet", "noteProfile", { ...who, profile }, 1);
    await this.ask("sheet", "noteSheet", { ...who, showing: { checks: [], ...showing } }, 1);
  }

  async opens({ adapter, actionsIn, ...page }, element = page.sheet) {
    this.site = adapter.site;
    const { character } = adapter.roller(element);
    const who = { character, sheetId: adapter.identify(element, character).sheetId };
    for (const { companion, showing } of adapter.profile.showings(element, actionsIn))
      await (companion
        ? this.sees({ character: companion, owner: who }, undefined, showing)
        : this.sees(who, adapter.profile.read(element), showing));
    return who;
  }

  imports(file) {
    return this.popup("importSheets", { sheets: readCharacterFile(new Uint8Array(Buffer.from(file))) });
  }

  async hand(who) {
    const { character } = await this.view();
    const sheet = await this.deck("wholeSheet", who ?? character.who);
    return { sheet, rows: rowsOf(sheet), character };
  }

  /** By level. */
  async slotsUsed() {
    const { counters } = (await this.view()).character;
    return counters && Object.fromEntries(counters.map(({ level, used }) => [level, used]));
  }

  async row(name) {
    return (await this.hand()).rows.find((row) => row.name === name);
  }

  async changes(own) {
    await this.deck("changeOwn", { ...(await this.view()).character.who, own });
  }

  /** Types into "Find a roll" and presses Enter. */
  async enters(typed, more) {
    const { sheet, rows, character } = await this.hand();
    const query = readQuery(
      typed,
      rows.map(({ name }) => name),
    );
    const [{ choice, row }] = find(rows, query, sheet);
    const id = randomId();
    const request = requestOf(withBonus(choice, query.bonus), sheet, character);
    await this.deck("play", { id, ...request, row: row.key, hidden: false, keyMode: query.mode, ...more });
    return id;
  }

  /** Each message as "Dagger attack: 1d20+5". */
  async chat(...faces) {
    const messages = await this.drain(...faces);
    return messages.map(({ name, dice }) =>
      [name, dice.join(", ").replace(/\[.*?\]/g, "")].filter(Boolean).join(": "),
    );
  }

  async rolls(typed, ...faces) {
    await this.enters(typed);
    return (await this.chat(...faces)).join(" / ");
  }

  async presses(caption, more) {
    const { hit, who } = (await this.view()).character;
    const { part } = hit.parts.find((one) => one.caption === caption);
    await this.deck("rollForHit", {
      ...who,
      id: randomId(),
      hit: hit.id,
      part: { ...part, ...more },
      hidden: false,
    });
    return (await this.chat()).join(" / ");
  }
}
