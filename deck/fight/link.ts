import { ask } from "../../content-scripts/shared/extension";
import type { Outbox } from "../../content-scripts/sheets/shared/outbox";
import { keyOf } from "../../src/actions/identity";
import { ifReadable, reasonOf } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { sheetFor } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { usesLeft } from "../../src/creatures/uses";
import { readMonster, type Monster } from "../../src/deck/monster";
import type { Choice, Row } from "../../src/deck/row";
import type { FightChange } from "../../src/fights/changes";
import type { Member } from "../../src/fights/fight";
import { limitOf } from "../../src/fights/members";
import { typedWound } from "../../src/fights/wounds";
import type { RequestOf } from "../../src/protocol/messages";
import type { DeckView, MemberView } from "../../src/protocol/views";

type FightRoll = "rollInitiative" | "rollSaves" | "rollRecharge" | "passTurn" | "announceOrder";

/** All that the fight's part of the deck needs of the rest. */
interface Deck extends Pick<Outbox<DeckView>, "view" | "set" | "ask" | "track" | "tell" | "fail"> {
  showFight(id: string): void;
}

/** The GM is in the middle of something, which must not be finished on another creature. */
function isBusy(): boolean {
  const { activeElement: active } = document;
  return (
    !!document.querySelector(".editor") ||
    (active instanceof HTMLInputElement && active.id === "find" && !!active.value)
  );
}

/** The fight that the deck shows: its stat blocks as they are read, and what the GM asks of it. */
export class FightLink {
  private monsters = { stamp: "", byId: new Map<string | undefined, Monster>() };
  private hands = new Map<string, { sheet: Sheet; rows: Row[]; plain: Row[]; monster?: Monster }>();
  private followed: { gatheredAt?: number; focus?: string } | undefined;

  constructor(private readonly deck: Deck) {}

  /** The creature on show, if it is one of a fight's. */
  get shown(): MemberView | undefined {
    const { fight, character } = this.deck.view ?? {};
    return character && fight?.members.find(({ who }) => keyOf(who) === keyOf(character.who));
  }

  monsterOf({ block }: Member): Monster | undefined {
    return this.monsters.byId.get(block);
  }

  /** A page has added to a fight, a creature's turn has come, or its token has been selected. */
  reasonToTurn({ fights, fight }: DeckView): Pick<RequestOf<"deckView">, "who" | "fight"> | undefined {
    const [before, [latest], focus] = [this.followed, fights, fight?.fight.run?.focus];
    const gatheredAt = Math.max(before?.gatheredAt ?? 0, latest?.gatheredAt ?? 0);
    this.followed = { gatheredAt, focus: focus?.stamp ?? before?.focus };
    if (isBusy()) return undefined;
    if (before && gatheredAt !== before.gatheredAt) return { fight: latest?.id };
    const who =
      focus?.stamp !== before?.focus && fight?.members.find(({ key }) => key === focus?.member)?.who;
    return who ? { who } : undefined;
  }

  /** The rows of the creature on show. The same object for as long as they are the same. */
  async handOf({ fight: view, character }: DeckView): Promise<ReturnType<FightLink["hands"]["get"]>> {
    if (!view) return undefined;
    const { id, blocks } = view.fight;
    if (this.monsters.stamp !== id + blocks.stamp) {
      const all = Object.entries(await ask("statBlocks", { fight: id }));
      this.monsters = {
        stamp: id + blocks.stamp,
        byId: new Map(all.map(([key, block]) => [key, readMonster(block)])),
      };
      this.hands.clear();
    }
    const shown = character && view.members.find(({ who }) => keyOf(who) === keyOf(character.who));
    if (!shown) return undefined;
    const [monster, key] = [this.monsterOf(shown.member), `${shown.key} ${shown.member.block}`];
    const sheet = { ...sheetFor([], shown.who, monster?.block.game), copy: shown.who.copy };
    const rows = monster?.rows ?? [];
    return this.hands.get(key) ?? this.hands.set(key, { sheet, rows, plain: rows, monster }).get(key);
  }

  begin(): void {
    const id = randomId();
    this.deck.ask("newFight", { id }).then(
      () => this.deck.showFight(id),
      (error) => this.deck.fail("New fight", reasonOf(error)),
    );
  }

  choose(fight: string): void {
    this.deck.set("The fight", "chooseFight", { fight });
    this.deck.showFight(fight);
  }

  private get id(): string {
    return this.deck.view?.fight?.fight.id ?? "";
  }

  change(label: string, change: FightChange): void {
    this.deck.set(label, "changeFight", { id: randomId(), fight: this.id, change });
  }

  wound({ key, label, member }: MemberView, typed: string): void {
    this.change(label, { type: "wound", member: key, typed });
    const wound = ifReadable(() => typedWound(typed, this.monsterOf(member)));
    if (!wound || !member.health) return;
    const { points, reasons, otherwise } = wound;
    const unsure = otherwise && `It takes ${otherwise.points} if this holds: ${otherwise.reasons.join(". ")}`;
    this.deck.tell(`${[`${label} takes ${points}`, ...reasons, ...(unsure ? [unsure] : [])].join(". ")}.`);
  }

  /** For what may post a card. `done` runs once the relay has taken it. */
  roll<Type extends FightRoll>(
    label: string,
    type: Type,
    body: Omit<RequestOf<Type>, "id" | "fight">,
    done?: () => void,
  ): void {
    const fight = this.id;
    this.deck.track(label, type.startsWith("roll"), async (id) => {
      const news = await ask(type, { ...body, id, fight } as RequestOf<Type>);
      this.deck.tell(typeof news === "string" ? news : undefined);
      done?.();
    });
  }

  /** Counts what a roll uses up. It is the GM's game, so one too many is only told of. */
  pay(row: Row, choice: Choice): string | undefined {
    const [{ shown }, { costs = [] }] = [this, choice];
    if (!shown || costs.length === 0) return undefined;
    this.change(row.name, { type: "use", member: shown.key, costs });
    const short =
      choice === row.choices()[0] &&
      costs.find(({ limit, count }) => usesLeft(shown.member.uses, limitOf(shown.member, limit)) < count);
    return short
      ? `${shown.label} had ${typeof short.limit.renews === "number" ? "not recharged" : "too few uses left of"} ${short.limit.name}.`
      : undefined;
  }
}
