import type { Roller } from "../../../src/actions/identity";
import { limits } from "../../../src/base/limits";
import { reasonOf, refuse } from "../../../src/base/refusal";
import { truncate } from "../../../src/base/text";
import type { StatBlock } from "../../../src/creatures/stat-block";
import type { Findings } from "../../../src/protocol/messaging";
import { isSpell } from "../../../src/reading/stat-blocks/for-players";
import type { PageRoll } from "../../../src/reading/stat-blocks/page-text";
import { blockOf } from "../../../src/reading/stat-blocks/pasted";
import { isExtraClick, isHeldKey } from "../../../ui/presses";
import type { Reading } from "../shared/adapter";
import { flatten, type Piece } from "./flatten";
import { Marks, type Slice } from "./marks";
import { Nearby } from "./nearby";
import { besideName, partsOf, SectionReader, type Part, type Work } from "./reading";
import { Relevance } from "./relevance";
import type { Roots } from "./roots";

const taskMs = 8;
const spellsOffered = 3;
/** The browser lays out the whole page after each change, so a longer one is marked only near the screen. */
const mostPartsMarkedAtOnce = 400;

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
  private relevance = new Relevance();
  private nearby: Nearby | undefined;
  /** The parts of the last reading that have no marks yet, and those of them that are near the screen. */
  private unmarked = new Set<Part>();
  private near = new Set<Part>();
  private parts: Part[] = [];

  private work: Work | undefined;

  private isStale = false;
  /** Every mark on the page is from the latest reading. */
  private isCurrent = false;
  private isPaused = false;
  private isSecondTry = false;

  /** Not a timer, which a tab in the background would hold up. */
  private readonly nextTask = new MessageChannel();

  constructor(
    private readonly roots: Roots,
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
    private readonly reader = new SectionReader(false),
  ) {
    this.nextTask.port1.onmessage = () => this.workFor(taskMs);
    signal.addEventListener("abort", () => this.pause(true));
    roots.matters = (record) => {
      const matters = this.marks.pageChanged(record) || this.relevance.matters(record);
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
    this.nearby?.stop();
    if (isPaused) this.roots.quietly(() => this.marks.keepOnly(() => false));
    else this.readAgain();
  }

  readingAt(mark: Element): Reading | undefined {
    const { label } = this.marks.actions.get(mark) ?? {};
    if (!label) return undefined;
    return { label, action: () => this.latest(this.marks.actions, mark), keptFromSite: true };
  }

  blockAt(button: Element): (() => StatBlock) | undefined {
    const { creatures } = this.marks;
    return creatures.has(button) ? () => blockOf(this.latest(creatures, button)) : undefined;
  }

  /** Each is read only when it is asked for, since one may be refused. */
  blocks(): (() => StatBlock)[] {
    return this.parts.flatMap(({ section }) => (section.isCreature ? () => blockOf(section) : []));
  }

  /** If the page has changed since it was read, a click has it read at once. */
  private latest<Meaning>(meanings: WeakMap<Node, Meaning>, mark: Element): Meaning {
    // Changes that have not been heard of yet count too.
    this.roots.quietly(() => {});
    if (this.isStale) this.work = this.read();
    if (this.isStale || !this.isCurrent) this.workFor(Infinity, () => this.isCurrent);
    return (
      (this.isCurrent && mark.isConnected && meanings.get(mark)) ||
      refuse("The page has just changed. Click it again.")
    );
  }

  /** Those on the screen come first. */
  spells(): string[] {
    const isAbove = ({ pieces }: Part): boolean =>
      (pieces.at(-1)?.node.parentElement?.getBoundingClientRect().bottom ?? 0) < 0;
    const all = this.parts.filter(({ section }) => !section.isCreature && isSpell(section.text));
    const first = Math.max(
      0,
      all.findIndex((part) => !isAbove(part)),
    );
    return all.slice(first, first + spellsOffered).map(({ section: { title, text } }) => {
      const lines = text.replace(/[\t\v]/g, "\n").trim();
      return truncate(lines.startsWith(title) ? lines : `${title}\n${lines}`, limits.textLength);
    });
  }

  private workFor(milliseconds: number, isEnough = (): boolean => false): void {
    const until = performance.now() + milliseconds;
    const { work } = this;
    if (!work) return;
    try {
      this.roots.quietly(() => {
        let step = work.next();
        while (!step.done && performance.now() < until && !isEnough()) step = work.next();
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
    [this.isStale, this.isCurrent] = [false, false];
    this.nearby?.stop();
    this.reader.startOver();
    const page = yield* flatten(this.marks);
    const parts = yield* partsOf(page);
    [this.parts, this.unmarked, this.near] = [parts, new Set(parts), new Set()];
    const nodes = new Set(
      parts.flatMap(({ pieces }) => pieces.flatMap(({ node }) => (this.marks.has(node) ? node : []))),
    );
    // What was read may no longer be what the page says, and the next reading is on its way.
    if (this.isStale) return;
    this.marks.keepOnly((node) => nodes.has(node));
    this.relevance = new Relevance();
    for (const part of parts) if (part.pieces.some(({ node }) => nodes.has(node))) yield* this.mark(part);
    this.isCurrent = !this.isStale;
    this.listen();
    const nearby = (this.nearby = new Nearby((part) => this.cameNear(part)));
    for (const part of this.unmarked) yield nearby.watch(part);
    yield* this.finish(page.text.length > limits.pageText);
  }

  /** Marks or counts every part, with those near the screen ahead of the others. */
  private *finish(isCut: boolean): Work {
    const findings: Findings = { creatures: [], rolls: 0, isCut };
    let first: Roller | undefined;
    for (const part of this.parts) {
      yield* this.markNear();
      if (this.parts.length <= mostPartsMarkedAtOnce) yield* this.mark(part);
      const rolls = this.reader.rollsOf(part).filter(({ action }) => action.kind !== "card");
      if (part.section.isCreature) findings.creatures.push(part.section.title);
      findings.rolls += rolls.length;
      if (!first?.monster) first = rolls[0]?.action ?? first;
      if (this.isStale) return;
      yield;
    }
    yield* this.markNear();
    this.findings = findings.rolls > 0 ? findings : undefined;
    this.listener.found(first);
  }

  private cameNear(part: Part): void {
    this.near.add(part);
    if (this.work) return;
    this.work = this.markNear();
    this.nextTask.port2.postMessage(0);
  }

  private *markNear(): Work {
    for (const part of this.near) {
      this.near.delete(part);
      yield* this.mark(part);
    }
  }

  private listen(): void {
    for (const view of this.roots.windows())
      for (const type of ["click", "keydown"])
        view.addEventListener(type, this.hear, { capture: true, signal: this.signal });
  }

  /** A text node may run over several parts, as in a pasted text. */
  private slicesOf({ node, start, end }: Piece, part: Part, rolls: PageRoll[]): Slice[] {
    const isShared = start < part.start || end > part.end;
    const parts = isShared ? this.parts.filter((other) => other.start < end && other.end > start) : [part];
    const all = isShared ? parts.flatMap((other) => this.reader.rollsOf(other)) : rolls;
    const place = (at: number): number => placeIn(this.marks.textOf(node), at - start);
    const buttons = parts.flatMap((one): Slice[] => {
      const at = one.section.isCreature ? besideName(one, all) : -1;
      return at > start && at <= end ? [{ start: place(at), end: place(at), creature: one.section }] : [];
    });
    const marks = all
      .filter((roll) => roll.end > start && roll.start < end)
      .map((roll) => ({
        start: place(Math.max(start, roll.start)),
        end: place(Math.min(end, roll.end)),
        action: roll.action,
        isFirst: roll.start >= start,
      }));
    return [...buttons, ...marks].sort((first, second) => first.start - second.start);
  }

  private *mark(part: Part): Work {
    if (this.isStale || !this.unmarked.delete(part)) return;
    const rolls = this.reader.rollsOf(part);
    // Styles are all read before the first change, since each change would have the next reading work them out anew.
    const planned = part.pieces.map((piece) => {
      const { node } = piece;
      const slices = this.slicesOf(piece, part, rolls);
      const isInBoxes =
        slices.length > 0 &&
        !!node.parentElement &&
        /flex|grid/.test(getComputedStyle(node.parentElement).display);
      return { node, slices, isInBoxes };
    });
    this.relevance.add(part, rolls);
    for (const { node, slices, isInBoxes } of planned)
      if (slices.length > 0) this.marks.set(node, slices, isInBoxes);
      else this.marks.undo(node);
    yield;
  }

  /** One function for every window, so that adding it again adds nothing. */
  private readonly hear = (event: Event): void => {
    const [mark] = event.composedPath() as Element[];
    const { key = "Enter" } = event as Partial<KeyboardEvent>;
    // A button makes a click of its own keys.
    const isOurs =
      mark && (this.marks.actions.has(mark) || (event.type === "click" && this.marks.creatures.has(mark)));
    if (!event.isTrusted || !isOurs || (key !== "Enter" && key !== " ")) return;
    if (isHeldKey(event) || isExtraClick(event)) event.preventDefault();
    else this.listener.pressed(event as MouseEvent, mark);
  };
}
