import { ask } from "../ui/extension";
import { opposite } from "../ui/keys";
import { Outbox } from "../ui/outbox";
import { keyOf, type Identity } from "../src/actions/identity";
import type { Mode } from "../src/actions/parts";
import { isEqual } from "../src/base/equal";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import { identityOf } from "../src/creatures/lookup";
import type { Own } from "../src/creatures/own";
import type { Sheet } from "../src/creatures/sheet";
import { withBonus, type Query } from "../src/deck/find";
import type { Monster } from "../src/deck/monster";
import { actionsOf } from "../src/deck/requests";
import { titleOf, type Choice, type Row } from "../src/deck/row";
import { rowsOf, uncorrectedRows } from "../src/deck/rows";
import type { RequestOf } from "../src/protocol/messages";
import type { DeckView } from "../src/protocol/views";
import { sheetSites } from "../src/sites/list";
import { FightLink } from "./fight/link";

/** A character's sheet, with what is worked out from it. */
export interface LoadedSheet {
  sheet: Sheet;
  rows: Row[];
  /** The same rows, without the user's corrections. */
  plain: Row[];
  /** For a creature of a fight. */
  monster?: Monster;
}

export interface Picked {
  row: Row;
  variant?: string;
  choice: Choice;
}

/** What the keys and the typed words ask of one roll. */
export interface RollOptions {
  bonus?: Query["bonus"];
  mode?: Mode;
  hidden?: boolean;
}

/** The deck's way to the relay: a sheet's outbox, which also keeps the shown character's rows up to date. */
export class DeckLink extends Outbox<DeckView> {
  loaded: LoadedSheet | undefined;
  readonly fight = new FightLink(this);
  private wanted: Pick<RequestOf<"deckView">, "who" | "fight"> = {};
  private stored: Sheet | undefined;
  private last: { whose: string; title: string; pick: Picked; options: RollOptions } | undefined;

  get shift(): Mode {
    const { shift = "disadvantage" } = sheetSites.find(({ id }) => id === this.roller.site) ?? {};
    return this.view?.keysSwapped ? opposite(shift) : shift;
  }

  get favourites(): Row[] {
    const { sheet, rows = [] } = this.loaded ?? {};
    return (sheet?.own?.favourites ?? []).flatMap((key) => rows.find((row) => row.key === key) ?? []);
  }

  /** The title of the roll that `again` makes. */
  get lastTitle(): string | undefined {
    return this.last?.whose === keyOf(this.roller) ? this.last.title : undefined;
  }

  show(who: Identity): void {
    this.wanted = { who };
    this.refresh();
  }

  showFight(fight: string): void {
    this.wanted = { fight };
    this.refresh();
  }

  readonly save = (own: Own): Promise<unknown> => this.ask("changeOwn", { ...this.roller, own });

  changeHealth(who: Identity, typed: string): Promise<void> {
    return this.ask("changeHealth", { ...who, id: randomId(), typed }).then((news) => this.tell(news));
  }

  rollPick(pick: Picked, options: RollOptions, isAgain?: boolean): void {
    const { row, choice } = pick;
    const sheet = this.loaded?.sheet;
    const title = titleOf(row, choice);
    if (!sheet) return;
    try {
      const actions = actionsOf(withBonus(choice, options.bonus), sheet, this.view?.character);
      const { slot, costs, isCast } = choice;
      this.play(actions, { slot, costs, isCast, isAgain, keyMode: options.mode }, !!options.hidden);
    } catch (error) {
      return this.fail(title, reasonOf(error));
    }
    // A roll on some other sheet must not take the deck away in the middle of a turn.
    this.wanted = { who: identityOf(sheet) };
    this.last = { whose: keyOf(identityOf(sheet)), title, pick, options };
    const doubt = row.remark ?? "The sheet has changed since Dicewire saw this. Check the numbers.";
    this.tell(row.isStale ? doubt : undefined);
  }

  /** With the numbers as they are now. One that was hidden stays hidden. */
  again(options: RollOptions): void {
    if (!this.last || !this.lastTitle) return;
    const { title, pick, options: before } = this.last;
    const row = this.loaded?.rows.find(({ key }) => key === pick.row.key);
    const choice = row?.choices(pick.variant).find((one) => titleOf(row, one) === title);
    if (!row || !choice) return this.fail(title, "It is no longer on the sheet.");
    const mode = options.mode ?? before.mode;
    this.rollPick(
      { ...pick, row, choice },
      { bonus: before.bonus, mode, hidden: options.hidden || before.hidden },
      true,
    );
  }

  protected override async load(ids: string[]): Promise<DeckView> {
    let view = await ask("deckView", { page: this.page, ...this.wanted, ids });
    const turn = this.fight.reasonToTurn(view);
    if (turn) view = await ask("deckView", { page: this.page, ...(this.wanted = turn), ids });
    const creature = await this.fight.loadedSheetOf(view);
    if (!view.sheet) this.loaded = creature;
    else if (!isEqual(view.sheet, this.stored)) this.loaded = await this.loadedSheetOf(view.sheet);
    this.stored = view.sheet;
    this.roller = view.character?.who ?? { character: "" };
    return view;
  }

  private async loadedSheetOf(stored: Sheet): Promise<LoadedSheet> {
    const before = this.loaded?.sheet;
    const sheet = !stored.apart
      ? stored
      : stored.apart.stamp === before?.apart?.stamp
        ? { ...stored, entries: before.entries }
        : await ask("wholeSheet", identityOf(stored));
    const plain = uncorrectedRows(sheet);
    return { sheet, plain, rows: rowsOf(sheet, plain) };
  }
}
