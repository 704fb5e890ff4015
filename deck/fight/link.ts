import { ask } from "../../ui/extension";
import type { Outbox } from "../../ui/outbox";
import { keyOf, type Identity } from "../../src/actions/identity";
import { reasonOf } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { isDown } from "../../src/creatures/health";
import type { Answer } from "../../src/creatures/own";
import { sheetFor } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { readMonster, type Monster } from "../../src/deck/monster";
import { rowsWithSpells } from "../../src/deck/monster-spells";
import type { Choice } from "../../src/deck/row";
import type { FightChange } from "../../src/fights/changes";
import type { RequestOf } from "../../src/protocol/messages";
import type { DeckView, MemberView } from "../../src/protocol/deck-views";
import type { LoadedSheet } from "../loaded-sheet";

type FightRoll = "rollInitiative" | "rollSaves" | "rollRecharge" | "passTurn" | "announceOrder";

/** All that the fight's part of the deck needs of the rest. */
interface Deck extends Pick<Outbox<DeckView>, "view" | "news" | "set" | "ask" | "track" | "tell" | "fail"> {
  showFight(id: string): void;
}

/** What the GM has typed must not be finished on another creature. */
const isTyping = (): boolean => !!document.querySelector<HTMLInputElement>("#find")?.value;

const sheetOfMember = (
  { who }: MemberView,
  monster: Monster | undefined,
  answers?: Answer[],
): Sheet & Identity => ({
  ...sheetFor([], who, monster?.block.game),
  ...who,
  own: { answers },
});

/** The fight that the deck shows: its stat blocks as they are read, and what the GM asks of it. */
export class FightLink {
  private monsters = { stamp: "", byId: new Map<string | undefined, Monster>() };
  private loaded = new Map<string, LoadedSheet>();
  private followed: { gatheredAt?: number; focus?: string } | undefined;

  /** The keys of the creatures that the GM has ticked, for a save or an attack. */
  ticks: string[] = [];

  constructor(private readonly deck: Deck) {}

  readonly setTicks = (keys: string[]): void => {
    this.ticks = keys;
    this.deck.tell(this.deck.news);
  };

  get ticked(): MemberView[] {
    const { members = [] } = this.deck.view?.fight ?? {};
    return members.filter(
      ({ key, member }) => this.ticks.includes(key) && !member.isLeaving && !isDown(member),
    );
  }

  /** Each ticked creature that has an attack of that name which costs nothing. */
  attackers(name: string): { sheet: Sheet; choice: Choice }[] {
    return this.ticked.flatMap((one) => {
      const monster = this.monsterOf(one.member);
      const [choice] = monster?.rows.find((row) => row.name === name)?.choices() ?? [];
      return choice?.play.kind === "attack" && !choice.costs?.length
        ? { sheet: sheetOfMember(one, monster), choice }
        : [];
    });
  }

  /** The names of those that all ticked creatures have, on the fight's own screen. */
  get sharedAttacks(): string[] {
    const { ticked } = this;
    const rows = (!this.shown && ticked[1] && this.monsterOf(ticked[1].member)?.rows) || [];
    return [...new Set(rows.map(({ name }) => name))].filter(
      (name) => this.attackers(name).length === ticked.length,
    );
  }

  /** The creature on show, if it is one of a fight's. */
  get shown(): MemberView | undefined {
    const { fight, character } = this.deck.view ?? {};
    return character && fight?.members.find(({ who }) => keyOf(who) === keyOf(character.who));
  }

  monsterOf({ block }: Creature): Monster | undefined {
    return this.monsters.byId.get(block);
  }

  /** A page has added to a fight, a creature's turn has come, or its token has been selected. */
  reasonToTurn({ fights, fight }: DeckView): Pick<RequestOf<"deckView">, "who" | "fight"> | undefined {
    const before = this.followed;
    const [latest] = fights;
    const focus = fight?.fight.run?.focus;
    const gatheredAt = Math.max(before?.gatheredAt ?? 0, latest?.gatheredAt ?? 0);
    // A turn that comes while the GM types is followed once the box is empty.
    if (isTyping()) return undefined;
    this.followed = { gatheredAt, focus: focus?.stamp ?? before?.focus };
    if (document.querySelector(".editor, .saves")) return undefined;
    if (before && gatheredAt !== before.gatheredAt) return { fight: latest?.id };
    const who =
      focus?.stamp !== before?.focus && fight?.members.find(({ key }) => key === focus?.member)?.who;
    return who ? { who } : undefined;
  }

  /** The rows of the creature on show. The same object for as long as they are the same. */
  async loadedSheetOf({ fight: view, character, answers }: DeckView): Promise<LoadedSheet | undefined> {
    if (!view) return undefined;
    const { id, blocks } = view.fight;
    if (this.monsters.stamp !== id + blocks.stamp) {
      const all = Object.entries(await ask("statBlocks", { fight: id }));
      this.monsters = {
        stamp: id + blocks.stamp,
        byId: new Map(all.map(([key, block]) => [key, readMonster(block)])),
      };
      this.loaded.clear();
    }
    const shown = character && view.members.find(({ who }) => keyOf(who) === keyOf(character.who));
    if (!shown) return undefined;
    const monster = this.monsterOf(shown.member);
    const key = `${shown.key} ${shown.member.block} ${JSON.stringify(answers)}`;
    const known = this.loaded.get(key);
    if (known) return known;
    const rows = monster ? rowsWithSpells(monster, answers) : [];
    return this.loaded
      .set(key, { sheet: sheetOfMember(shown, monster, answers), rows, plain: rows, monster })
      .get(key);
  }

  begin(): void {
    const id = randomId();
    this.deck.ask("newFight", { id }).then(
      () => this.deck.showFight(id),
      (error) => this.deck.fail("New fight", reasonOf(error)),
    );
  }

  choose(fight: string): void {
    this.ticks = [];
    this.deck.set("The fight", "chooseFight", { fight });
    this.deck.showFight(fight);
  }

  private get id(): string {
    return this.deck.view?.fight?.fight.id ?? "";
  }

  change(label: string, change: FightChange): void {
    this.deck.set(label, "changeFight", { id: randomId(), fight: this.id, change });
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
}
