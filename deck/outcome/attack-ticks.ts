import type { RequestOf } from "../../src/protocol/messages";
import type { DeckView } from "../../src/protocol/deck-views";
import type { UseView } from "../../src/protocol/views";
import { ask } from "../../ui/extension";
import type { Outbox } from "../../ui/outbox";

export type Line = UseView["lines"][number];

export interface Rider {
  name: string;
  /** The attack that it is on, or would go to. */
  line: Line;
  /** All that it fits. */
  lines: Line[];
  amount?: string;
  slots?: string[];
  isAdded: boolean;
}

/** What the user says of a card's attacks before their damage: which hit, which were critical, and what rides on them. */
export class AttackTicks {
  private ticks = new Map<string, boolean>();
  private criticals = new Set<string>();
  private added = new Map<string, { hit: string; amount?: string }>();
  private shown: string | undefined;
  private dismissed: string | undefined;

  constructor(
    private readonly deck: Pick<Outbox<DeckView>, "view" | "track" | "roll"> & { isHitLatest: boolean },
    private readonly changed: () => void,
  ) {}

  get open(): UseView | undefined {
    const use = this.deck.view?.use;
    if (use && use.id !== this.shown) {
      this.shown = use.id;
      for (const said of [this.ticks, this.criticals, this.added]) said.clear();
    }
    const isOver = use?.lines.every(({ awaitsCritical, endsAt }) => !awaitsCritical && endsAt < Date.now());
    // A rider that was left out is offered until the next roll.
    const isPast = use?.lines.some(({ isDealt }) => isDealt) && !this.deck.isHitLatest;
    return isOver || isPast || use?.id === this.dismissed ? undefined : use;
  }

  get awaitsDamage(): boolean {
    const { lines = [] } = this.open ?? {};
    return lines.some(({ parts }) => parts.length > 0) && !lines.some(({ isDealt }) => isDealt);
  }

  /** A natural 1 has missed. */
  isTicked(line: Line): boolean {
    return this.awaitsDamage
      ? line.parts.length > 0 && (this.ticks.get(line.id) ?? !line.isMiss)
      : line.isDealt;
  }

  isCritical({ id, isCritical }: Line): boolean {
    return isCritical || this.criticals.has(id);
  }

  /** Each goes to a critical hit if there is one, and otherwise to the first. */
  get riders(): Rider[] {
    const hits = this.open?.lines.filter((line) => this.isTicked(line)) ?? [];
    const partOf = (line: Line, name: string): Line["parts"][number] | undefined =>
      line.parts.find(({ part, isRolled }) => "rider" in part && part.rider === name && !isRolled);
    const all = hits.flatMap(({ parts }) =>
      parts.flatMap(({ part, isRolled, slots }) =>
        "rider" in part ? { name: part.rider, isRolled, slots } : [],
      ),
    );
    // A smite may ride on each hit, and anything else on one.
    const isUsed = (name: string): boolean =>
      all.some((one) => one.name === name && one.isRolled && !one.slots);
    return [...new Set(all.map(({ name }) => name))].flatMap((name) => {
      const lines = isUsed(name) ? [] : hits.filter((line) => partOf(line, name));
      const added = this.awaitsDamage ? this.added.get(name) : undefined;
      const chosen = lines.find(({ id }) => id === added?.hit);
      const line = chosen ?? lines.find((one) => this.isCritical(one)) ?? lines[0];
      const { amount, slots } = (line && partOf(line, name)) ?? {};
      return line ? { name, line, lines, slots, amount: added?.amount ?? amount, isAdded: !!added } : [];
    });
  }

  tick(line: Line, isHit: boolean): void {
    this.ticks.set(line.id, isHit);
    this.changed();
  }

  toggleCritical({ id }: Line): void {
    if (!this.criticals.delete(id)) this.criticals.add(id);
    this.changed();
  }

  /** Before the damage it waits for that card. Afterwards it is rolled by itself. */
  addRider(rider: string, { who, id }: Line, amount: string | undefined, hidden: boolean): void {
    if (!this.awaitsDamage)
      return this.deck.roll(
        `${rider} damage`,
        "rollForHit",
        { ...who, hit: id, part: { rider, amount } },
        hidden,
      );
    this.added.set(rider, { hit: id, amount });
    this.changed();
  }

  removeRider(name: string): void {
    this.added.delete(name);
    this.changed();
  }

  dismiss(): void {
    this.dismissed = this.open?.id;
    this.changed();
  }

  rollDamage(hidden: boolean, lines = this.open?.lines.filter((line) => this.isTicked(line)) ?? []): void {
    const { id: use = "", label = "", lines: all = [] } = this.open ?? {};
    for (const line of all)
      this.ticks.set(
        line.id,
        lines.some(({ id }) => id === line.id),
      );
    const riders = this.riders.filter(({ isAdded }) => isAdded);
    const ticked: RequestOf<"rollForUse">["ticked"] = lines.map((line) => ({
      hit: line.id,
      critical: this.criticals.has(line.id),
      riders: riders.flatMap(({ name, amount, line: on }) =>
        on.id === line.id ? { rider: name, amount } : [],
      ),
    }));
    this.deck.track(`${label} damage`, hidden, (id) => ask("rollForUse", { id, use, ticked, hidden }));
  }
}
