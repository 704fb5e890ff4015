import { limits } from "../../../src/base/limits";
import { reasonOf, refuse } from "../../../src/base/refusal";
import type { Findings } from "../../../src/protocol/messaging";
import type { PageRoll } from "../../../src/reading/stat-blocks/page-text";
import type { Reading, Roller } from "../shared/adapter";
import { flatten, type Piece } from "./flatten";
import { Marks, type Slice } from "./marks";
import { SectionReader, type Work } from "./reading";
import type { Roots } from "./roots";

/**
 * Between two tasks the browser lays out the whole page. So tasks grow with the page, or ten times the text would be
 * laid out ten times as often, at ten times the cost each time.
 */
const taskMsFor = (textLength: number): number => Math.min(250, Math.max(8, textLength / 7000 - 20));

export interface Listener {
  /** A person has pressed a mark that the page's own listener cannot see, or has pressed one by keyboard. */
  pressed(event: MouseEvent | KeyboardEvent, mark: Element): void;
  found(first: Roller | undefined): void;
  failed(reason: string): void;
}

/** From a place in a text whose white space is collapsed and trimmed to the same place in `data`. */
function placeIn(data: string, offset: number): number {
  let place = data.length - data.trimStart().length;
  for (const { 0: space, index } of data.trim().matchAll(/\s{2,}/g)) {
    if (index + data.length - data.trimStart().length >= place + offset) break;
    place += space.length - 1;
  }
  return place + offset;
}

/** Makes the numbers of any page's stat blocks its controls, and keeps them in step with the page. */
export class TextRolls {
  findings: Findings | undefined;
  private readonly marks = new Marks();
  /** The elements that hold a creature's text. */
  private relevant = new WeakSet<Node>();
  private readonly reader = new SectionReader();
  private work: Work | undefined;

  private isStale = false;
  private isPaused = false;
  private isSecondTry = false;
  private taskMs = taskMsFor(0);
  /** Not a timer, which a tab in the background would hold up. */
  private readonly nextTask = new MessageChannel();

  constructor(
    private readonly roots: Roots,
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
  ) {
    this.nextTask.port1.onmessage = () => this.workFor(this.taskMs);
    signal.addEventListener("abort", () => this.pause(true));
    roots.matters = (record) => {
      const { target } = record;
      const matters =
        this.marks.pageChanged(record) ||
        this.relevant.has(target) ||
        this.relevant.has(target.parentNode ?? target);
      this.isStale ||= matters;
      return matters;
    };
  }

  readAgain(): void {
    if (this.isPaused) return;
    this.work = this.read();
    this.nextTask.port2.postMessage(0);
  }

  pause(isPaused: boolean): void {
    [this.isPaused, this.work] = [isPaused, undefined];
    if (isPaused) this.roots.quietly(() => this.marks.keepOnly(new Set()));
    else this.readAgain();
  }

  /** If the page has changed since it was read, a click has it read at once. */
  readingAt(mark: Element): Reading | undefined {
    const { label } = this.marks.actions.get(mark) ?? {};
    if (!label) return undefined;
    const action: Reading["action"] = () => {
      if (this.isStale) this.work = this.read();
      this.workFor(Infinity);
      return (
        (!this.work && mark.isConnected && this.marks.actions.get(mark)) ||
        refuse("The page has just changed. Click it again.")
      );
    };
    return { label, action, keptFromSite: true };
  }

  private workFor(milliseconds: number): void {
    const until = performance.now() + milliseconds;
    const { work } = this;
    if (!work) return;
    try {
      this.roots.quietly(() => {
        let step = work.next();
        while (!step.done && performance.now() < until) step = work.next();
        if (step.done) [this.work, this.isSecondTry] = [undefined, false];
        else this.nextTask.port2.postMessage(0);
      });
    } catch (error) {
      // A frame may have closed between two tasks, which is no fault.
      this.isSecondTry = !this.isSecondTry;
      if (this.isSecondTry) this.readAgain();
      else this.giveUp(error);
    }
  }

  private giveUp(error: unknown): void {
    this.work = undefined;
    this.isStale = true;
    this.listener.failed(reasonOf(error));
  }

  private *read(): Work {
    this.isStale = false;
    const { pieces, ...page } = yield* flatten(this.marks);
    this.taskMs = taskMsFor(page.text.length);
    const [relevant, slices] = [new WeakSet<Node>(), new Map<Text, Slice[]>()];
    const findings: Findings = { creatures: [], rolls: 0, isCut: page.text.length > limits.pageText };
    let [first, next]: [Roller | undefined, number] = [undefined, 0];
    for (const { end, rolls, creature } of yield* this.reader.read(page)) {
      if (creature) findings.creatures.push(creature);
      findings.rolls += rolls.length;
      if (!first?.monster) first = rolls[0]?.action ?? first;
      for (let piece; (piece = pieces[next]) && piece.start < end; next++) {
        if (rolls.length > 0)
          for (let at = piece.node.parentNode, up = 0; at && up < 3; at = at.parentNode, up++)
            relevant.add(at);
        this.slice(piece, rolls, slices);
        if (piece.end > end) break;
      }
      yield;
    }
    this.relevant = relevant;
    yield* this.mark(slices);
    this.findings = findings.rolls > 0 ? findings : undefined;
    for (const view of this.roots.windows())
      for (const type of ["click", "keydown"])
        view.addEventListener(type, this.hear, { capture: true, signal: this.signal });
    this.listener.found(first);
  }

  private slice({ node, start, end }: Piece, rolls: PageRoll[], slices: Map<Text, Slice[]>): void {
    for (const roll of rolls) {
      if (roll.end <= start || roll.start >= end) continue;
      const place = (at: number): number => placeIn(this.marks.textOf(node), at - start);
      const slice = {
        start: place(Math.max(start, roll.start)),
        end: place(Math.min(end, roll.end)),
        action: roll.action,
        isFirst: roll.start >= start,
      };
      slices.set(node, [...(slices.get(node) ?? []), slice]);
    }
  }

  /** Styles are all read before the first change, since each change would have the next reading work them out anew. */
  private *mark(slices: Map<Text, Slice[]>): Generator<void> {
    const inBoxes = new Set<Text>();
    for (const node of slices.keys()) {
      if (node.parentElement && /flex|grid/.test(getComputedStyle(node.parentElement).display))
        inBoxes.add(node);
      yield;
    }
    // What was read may no longer be what the page says, and the next reading is on its way.
    if (this.isStale) return;
    this.marks.keepOnly(new Set(slices.keys()));
    for (const [node, own] of slices) {
      if (this.isStale) return;
      this.marks.set(node, own, inBoxes.has(node));
      yield;
    }
  }

  /** One function for every window, so that adding it again adds nothing. */
  private readonly hear = (event: Event): void => {
    const [mark] = event.composedPath() as Element[];
    const { key = "Enter", repeat } = event as Partial<KeyboardEvent>;
    if (!event.isTrusted || !mark || !this.marks.actions.has(mark) || (key !== "Enter" && key !== " "))
      return;
    if (repeat) event.preventDefault();
    else this.listener.pressed(event as MouseEvent, mark);
  };
}
