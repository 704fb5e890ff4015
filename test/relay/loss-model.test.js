// After any story of edits, imports, evictions, backups and restores, each thing that the user made is there, or they removed it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { limits } from "../../src/base/limits";
import { seeded } from "../support/arbitraries.js";
import { DeckPlay } from "../support/deck-play.js";
import { correction, damageOf, deadlyOf, renee, rowLike, wizard } from "../support/edits.js";

const mira = { character: "Mira", sheetId: "1", site: "dmv" };
const owners = { Renée: renee, Mira: mira };
const stranger = (number) => ({
  name: `Stranger ${number}`,
  site: "dmv",
  sheetId: `s${number}`,
  campaign: null,
  playsIn: [],
});

class Story {
  /** What the user has made, by what it is. */
  made = new Map();
  backups = [];
  /** For each restore that can be undone: what had been made before it and after it. */
  restores = [];
  strangers = 0;

  static async start(reached) {
    const creatures = Array.from({ length: limits.characters - 2 }, (_, number) => stranger(number));
    const play = Object.assign(new DeckPlay({ format: 3, creatures }), { game: undefined });
    await play.imports(wizard(6));
    await play.sees(mira, { classes: "Rogue 3" });
    await play.deck("changeOwn", { ...mira, own: { favourites: ["Skills stealth"] } });
    return Object.assign(new Story(), { play, reached });
  }

  sheet = (who = renee) => this.play.deck("wholeSheet", who);

  async edit(who, change) {
    const sheet = await this.sheet(who);
    await this.play.deck("changeOwn", { ...who, own: change(sheet.own ?? {}, sheet) });
  }

  async roll({ place, value, removes }) {
    const name = place % 2 ? "Mira" : "Renée";
    const id = `roll${place}`;
    await this.edit(owners[name], ({ rolls = [] }) => ({
      rolls: [...rolls.filter((one) => one.id !== id), ...(removes ? [] : [{ id, text: `Luck +${value}` }])],
    }));
    this.made.set(`${name} ${id}`, removes ? undefined : `Luck +${value}`);
  }

  async correct({ place, value }) {
    const name = place % 2 ? "Dagger" : "Fireball";
    await this.edit(renee, ({ corrections = [] }, sheet) => {
      const fresh = correction(sheet, name, `${value}d6`);
      return { corrections: [...corrections.filter(({ row }) => row !== fresh.row), fresh] };
    });
    this.made.set(name, `${value}d6`);
  }

  async mark({ value }) {
    await this.edit(renee, (_own, sheet) => {
      const { name, key } = rowLike(sheet, "Dagger");
      return { marks: [{ weapon: name, deadly: 2 * value }], favourites: [key] };
    });
    this.made.set("deadly", 2 * value).set("favourite", true);
  }

  async macro({ place, value, removes }) {
    const name = `Macro${place}`;
    if (removes) await this.play.popup("deleteMacro", { name });
    else await this.play.popup("saveMacro", { macro: { name, lines: `/r 1d${value}` }, replaces: name });
    this.made.set(name, removes ? undefined : `/r 1d${value}`);
  }

  async fight({ place, value, removes }) {
    const fight = `fight00${place}`;
    const change = { type: "rename", name: `Fight ${value}` };
    await this.play.deck("newFight", { id: fight });
    if (removes) await this.play.deck("deleteFight", { fight });
    else await this.play.deck("changeFight", { id: `request${this.strangers++}0`, fight, change });
    this.made.set(fight, removes ? undefined : change.name);
  }

  level({ place, value }) {
    return this.play.imports(wizard(value + 3, ["", "+1", "+1 Striking", "+2 Greater Striking"][place]));
  }

  async crowd() {
    for (let count = 0; count < 10; count++)
      await this.play.sees({ character: "Visitor", sheetId: `v${this.strangers++}` }, { classes: "Bard 1" });
  }

  async backUp() {
    this.backups.push({
      file: await this.play.popup("exportFile", { format: "backup" }),
      made: new Map(this.made),
    });
  }

  async restore({ place }) {
    const backup = this.backups[place % this.backups.length];
    if (!backup) return;
    const before = new Map(this.made);
    const changes = await this.play.popup("importFile", { file: backup.file, apply: true });
    const replaced = changes.filter(({ summary }) => summary.startsWith("Replace"));
    for (const [key, value] of backup.made) {
      if (value === undefined) continue;
      if ((before.get(key) ?? value) !== value) {
        const mention = key.startsWith("Macro") ? key : `${before.get(key)}`;
        expect(JSON.stringify(replaced)).toContain(mention);
        this.reached.add("replaced");
      }
      this.made.set(key, value);
    }
    const { id, text } = (await this.play.popup()).undo.at(-1) ?? {};
    const isNew = text === "Imported a backup." && !this.restores.some((one) => one.id === id);
    if (isNew) this.restores.push({ id, before, after: new Map(this.made) });
  }

  /** Right after its restore, an undo takes all of it back. */
  async restoreAndUndo(how) {
    const { length } = this.restores;
    await this.restore(how);
    if (this.restores.length === length) return;
    const { id, before } = this.restores.at(-1);
    await this.play.popup("undo", { id });
    this.made = before;
    this.reached.add("undone");
  }

  restart() {
    this.play.restartWorker();
  }

  async judge() {
    const sheet = await this.sheet();
    const { macros = [] } = this.play.local;
    const { fights } = this.play;
    const found = new Map([
      ...macros.map(({ name, lines }) => [name, lines]),
      ...fights.map(({ id, name }) => [id, name]),
      ...[sheet, await this.sheet(mira)].flatMap(({ name, own }) =>
        (own?.rolls ?? []).map(({ id, text }) => [`${name} ${id}`, text]),
      ),
      ...["Dagger", "Fireball"].map((name) => [
        name,
        rowLike(sheet, name).isCorrected && damageOf(sheet, name),
      ]),
      ["deadly", deadlyOf(sheet)],
      ["favourite", sheet.own?.favourites?.includes(rowLike(sheet, "Dagger").key)],
    ]);
    const present = (things) => Object.fromEntries([...things].filter(([, value]) => value));
    expect(present(found)).toEqual(present(this.made));
    if (!this.play.local.creatures.some(({ name }) => name === "Stranger 190")) this.reached.add("evicted");
  }
}

const step = fc.record({
  move: fc.constantFrom(
    "roll",
    "correct",
    "mark",
    "macro",
    "fight",
    "level",
    "crowd",
    "backUp",
    "backUp",
    "restore",
    "restoreAndUndo",
    "restart",
  ),
  place: fc.integer({ min: 0, max: 3 }),
  value: fc.integer({ min: 2, max: 6 }),
  removes: fc.constantFrom(false, false, true),
});

test("nothing that the user made is lost", async () => {
  const reached = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30, size: "max" }), async (steps) => {
      const story = await Story.start(reached);
      for (const { move, ...how } of steps) {
        await story[move](how);
        await story.judge();
      }
    }),
    seeded(Number(process.env.MODEL_RUNS ?? 25)),
  );
  expect([...reached].sort()).toEqual(["evicted", "replaced", "undone"]);
});
