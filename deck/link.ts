import { keyOf, type Identity } from "../src/actions/identity";
import type { Mode } from "../src/actions/parts";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Counter } from "../src/creatures/counter";
import { mostOf, usesLeft } from "../src/creatures/counting";
import { countsOf, type Count } from "../src/creatures/counts";
import { identityOf } from "../src/creatures/lookup";
import type { Answer, Own } from "../src/creatures/own";
import { wholeAttack } from "../src/deck/attack-actions";
import { repeatOf } from "../src/deck/casting";
import { withBonus } from "../src/deck/find";
import type { Query } from "../src/deck/query";
import { requestOf } from "../src/deck/requests";
import { titleOf, type Choice, type Play, type Row } from "../src/deck/row";
import { isDone } from "../src/delivery/done";
import type { RequestOf } from "../src/protocol/messages";
import type { DeckView } from "../src/protocol/deck-views";
import { sheetSites } from "../src/sites/list";
import { ask } from "../ui/extension";
import { opposite } from "../ui/keys";
import { Outbox, type Notice } from "../ui/outbox";
import { FightLink } from "./fight/link";
import { loadedSheetOf, type LoadedSheet } from "./loaded-sheet";
import { AttackTicks } from "./outcome/attack-ticks";
import { BlowChoice } from "./table/blow-choice";
import { TableLink } from "./table/link";

export interface Picked {
  row: Row;
  variant?: string;
  choice: Choice;
  /** For attacks that were put together in the box: the text that finds them again. */
  typed?: string;
}

/** What the keys and the typed words ask of one roll. */
export interface RollOptions {
  bonus?: Query["bonus"];
  mode?: Mode;
  hidden?: boolean;
}

const mostUsedShown = 4;

/** The deck's way to the relay: a sheet's outbox, which also keeps the shown character's rows up to date. */
export class DeckLink extends Outbox<DeckView> {
  loaded: LoadedSheet | undefined;
  readonly fight = new FightLink(this);
  readonly attacks = new AttackTicks(this, this.changed);
  readonly blows = new BlowChoice(this, this.changed);
  readonly table = new TableLink(this);
  /** The keys of those rows. They change only when the deck opens, so that none moves under the pointer. */
  mostUsed: string[] = [];
  /** A cast that waits until the user has said what its spell rolls. */
  unknownSpell: { pick: Picked; options: RollOptions } | undefined;
  hasJustRested = false;
  /** It is the welcome page's, whose relay has no games. */
  isTrial = false;
  /** Finds a pick again from its text. The box sets it, and the next. */
  pickOf: (typed: string) => Picked | undefined = () => undefined;
  giveBack: (line: string) => void = () => {};
  private wanted: Pick<RequestOf<"deckView">, "who" | "fight"> = {};
  private rankedFor: string | undefined;
  private last: { whose: string; title: string; pick: Picked; options: RollOptions } | undefined;
  /** The last roll that was made for each creature. A sheet's notice goes after a while, and this stays. */
  private readonly results = new Map<string, { id: string; done?: Notice; isDice?: boolean }>();

  get shift(): Mode {
    const { shift = "disadvantage" } = sheetSites.find(({ id }) => id === this.roller.site) ?? {};
    return this.view?.keysSwapped ? opposite(shift) : shift;
  }

  override get campaign(): string | undefined {
    return this.view?.campaign;
  }

  get favourites(): Row[] {
    const { sheet, rows = [] } = this.loaded ?? {};
    return (sheet?.own?.favourites ?? []).flatMap((key) => rows.find((row) => row.key === key) ?? []);
  }

  get counts(): Count[] {
    const { character = {} } = this.view ?? {};
    const { sheet, monster } = this.loaded ?? {};
    const limits = (monster?.limits ?? []).map((counter) => ({
      counter,
      left: usesLeft(character, counter),
      most: mostOf(character, counter),
    }));
    return sheet ? [...limits, ...countsOf(sheet, character)] : [];
  }

  /** The latest roll of the creature on show, once it has arrived. */
  get latest(): (Notice & { isDice?: boolean }) | undefined {
    const { done, isDice } = this.results.get(keyOf(this.roller)) ?? {};
    return done && { ...done, isDice };
  }

  /** Whether the open hit is what was rolled last. */
  get isHitLatest(): boolean {
    const { id = "", done = this.notices.get(id) } = this.results.get(keyOf(this.roller)) ?? {};
    const { use, character } = this.view ?? {};
    const hits = use?.lines ?? [character?.hit ?? []].flat();
    return (
      hits.some((hit) => hit.id === id || hit.parts.some(({ label }) => label === done?.label)) ||
      (!!use && done?.label === `${use.label} damage`)
    );
  }

  /** The title of the roll that `again` makes. */
  get lastTitle(): string | undefined {
    return this.last?.whose === keyOf(this.roller) ? this.last.title : undefined;
  }

  get lastPick(): Picked | undefined {
    return this.lastTitle ? this.last?.pick : undefined;
  }

  opened(): void {
    this.rankedFor = undefined;
    this.refresh();
  }

  show(who: Identity): void {
    this.wanted = { who };
    this.tell(undefined);
    this.refresh();
  }

  showFight(fight: string): void {
    this.wanted = { fight };
    this.refresh();
  }

  readonly save = (own: Own): Promise<unknown> => this.ask("changeOwn", { ...this.roller, own });

  changeHealth(who: Identity, typed: string, part?: "temp"): Promise<void> {
    return this.ask("changeHealth", { ...who, id: randomId(), typed, part }).then((news) => this.tell(news));
  }

  setLeft(counter: Counter, left: number): void {
    this.set(counter.name, "setCounters", { ...this.roller, counters: [{ counter, left }] });
  }

  rest(who: Identity, length: "short" | "long"): void {
    this.show(who);
    this.results.delete(keyOf(who));
    this.hasJustRested = true;
    this.set("The rest", "rest", { ...who, id: randomId(), length });
  }

  override track(label: string, hidden: boolean, request: (id: string) => Promise<unknown>): string {
    const id = super.track(label, hidden, request);
    this.results.set(keyOf(this.roller), { id });
    this.hasJustRested = false;
    return id;
  }

  private play(request: Omit<RequestOf<"play">, "id" | "hidden">, hidden: boolean): string {
    const label = request.attackAction ?? request.actions.at(-1)?.label ?? "";
    return this.track(label, hidden, (id) => ask("play", { ...request, id, hidden }));
  }

  rollPick(pick: Picked, options: RollOptions): void {
    const { row, choice } = pick;
    const sheet = this.loaded?.sheet;
    const title = titleOf(row, choice);
    if (!sheet) return;
    // A roll on some other sheet must not take the deck away in the middle of a turn.
    this.wanted = { who: identityOf(sheet) };
    this.unknownSpell = row.isUnknown && choice.isCast ? { pick, options } : undefined;
    if (this.unknownSpell) return this.changed();
    try {
      const request = requestOf(withBonus(choice, options.bonus), sheet, this.view?.character);
      this.play({ ...request, row: row.key, keyMode: options.mode }, !!options.hidden || this.hidden);
    } catch (error) {
      return this.fail(title, reasonOf(error));
    }
    this.last = { whose: keyOf(identityOf(sheet)), title, pick, options };
    const doubt = row.remark ?? "The sheet has changed since Dicewire saw this. Check the numbers.";
    this.tell(row.isStale ? doubt : undefined);
  }

  /** A GM's dice are nobody's, so that open ones name no creature. */
  rollDice(play: Play, { mode, hidden = false }: RollOptions): void {
    const who = this.view?.fight ? { character: "" } : this.roller;
    const action = { ...play, ...who, game: this.loaded?.sheet.game };
    const id = this.play(
      { actions: [action], keyMode: mode, campaign: this.campaign },
      hidden || this.view?.seenBy.character !== "everyone",
    );
    this.results.set(keyOf(this.roller), { id, isDice: true });
  }

  attackTogether(name: string, { bonus, mode, hidden = false }: RollOptions): void {
    const actions = this.fight
      .attackers(name)
      .flatMap(({ choice, sheet }) => requestOf(withBonus(choice, bonus), sheet).actions);
    this.play({ actions, attackAction: name, keyMode: mode }, hidden);
  }

  /** A refused line goes back into the box. */
  sendLine(line: string, hidden: boolean): void {
    const who = this.view?.character?.who;
    const { campaign } = this;
    this.runLines(
      line,
      (id, answers) => ask("sendTyped", { id, line, answers, who, hidden, campaign }),
      [],
      hidden,
      () => this.giveBack(line),
    );
    this.results.set(keyOf(this.roller), { id: "", ...this.results.get(keyOf(this.roller)), isDice: true });
  }

  /** Without an answer the cast is given up. */
  async tellSpell(answer: Answer | undefined): Promise<void> {
    const waiting = this.unknownSpell;
    if (answer) await this.ask("keepAnswer", { ...this.roller, answer });
    this.unknownSpell = undefined;
    await this.settled();
    document.querySelector<HTMLElement>("#find")?.focus();
    const row = answer && this.loaded?.rows.find(({ key }) => key === waiting?.pick.row.key);
    const choice = row?.choices(waiting?.pick.variant)[0];
    if (waiting && row && choice) this.rollPick({ ...waiting.pick, row, choice }, waiting.options);
  }

  /** With the numbers as they are now. One that was hidden stays hidden. */
  again(options: RollOptions): void {
    if (!this.last || !this.lastTitle || !this.loaded) return;
    const { title, pick, options: before } = this.last;
    const row = this.loaded.rows.find(({ key }) => key === pick.row.key);
    const choices = row
      ? [
          ...row.choices(pick.variant),
          repeatOf(row, this.view?.character?.running ?? [])?.choice,
          wholeAttack(row, this.loaded.sheet),
          pick.typed ? this.pickOf(pick.typed)?.choice : undefined,
        ]
      : [];
    const choice = choices.find((one) => row && one && titleOf(row, one) === title);
    if (!row || !choice) return this.fail(title, "It is no longer on the sheet.");
    this.rollPick(
      { ...pick, row, choice },
      { bonus: before.bonus, mode: options.mode ?? before.mode, hidden: options.hidden || before.hidden },
    );
  }

  protected override async load(ids: string[]): Promise<DeckView> {
    let view = await ask("deckView", { page: this.page, ...this.wanted, ids });
    const turn = this.fight.reasonToTurn(view);
    if (turn) view = await ask("deckView", { page: this.page, ...(this.wanted = turn), ids });
    this.loaded = (await this.fight.loadedSheetOf(view)) ?? (await loadedSheetOf(view, this.loaded));
    await this.table.follow(view);
    const who = view.character?.who ?? { character: "" };
    if (keyOf(who) !== keyOf(this.roller)) this.unknownSpell = undefined;
    this.roller = who;
    if (this.rankedFor !== keyOf(who)) {
      const often = Object.entries(view.timesUsed ?? {}).filter(([, times]) => times > 1);
      this.mostUsed = often
        .sort((first, second) => second[1] - first[1])
        .slice(0, mostUsedShown)
        .map(([key]) => key);
    }
    this.rankedFor = keyOf(who);
    for (const result of this.results.values()) {
      const status = view.statuses.find(({ id }) => id === result.id);
      if (status && isDone(status)) result.done = status;
    }
    return view;
  }
}
