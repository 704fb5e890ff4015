// What the deck says to the whole table, and the creatures that a GM calls up.

import { testLabel } from "../../src/actions/d20-test";
import type { Game } from "../../src/actions/parts";
import { pause } from "../../src/base/pause";
import { reasonOf } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { identityOf } from "../../src/creatures/lookup";
import type { Gathered } from "../../src/creatures/stat-block";
import { asCall } from "../../src/deck/calls";
import type { Choice, Row } from "../../src/deck/row";
import type { Beast } from "../../src/fights/bestiary";
import { matchedByName } from "../../src/fights/matching";
import type { RequestOf } from "../../src/protocol/messages";
import type { DeckView } from "../../src/protocol/deck-views";
import { ask } from "../../ui/extension";
import type { Outbox } from "../../ui/outbox";
import type { FightLink } from "../fight/link";
import type { LoadedSheet } from "../loaded-sheet";

interface Deck extends Pick<
  Outbox<DeckView>,
  "view" | "campaign" | "roller" | "ask" | "track" | "tell" | "fail" | "settled"
> {
  fight: FightLink;
  loaded: LoadedSheet | undefined;
  showFight(id: string): void;
}

/** A game's page reports its tracker only once there is a fight, so a first one waits for that. */
const looks = { most: 20, apartMs: 100 };

export class TableLink {
  bestiary: Beast[] = [];
  private stamp = "";

  constructor(private readonly deck: Deck) {}

  /** That of the creature on show, or else of the fight's first. */
  get game(): Game {
    const [first] = this.deck.view?.fight?.members ?? [];
    return (
      this.deck.loaded?.sheet.game ??
      (first && this.deck.fight.monsterOf(first.member)?.block.game) ??
      "dnd5e"
    );
  }

  async follow({ bestiaryStamp }: DeckView): Promise<void> {
    if (bestiaryStamp !== this.stamp) this.bestiary = await ask("bestiary", {});
    this.stamp = bestiaryStamp;
  }

  callFor(call: Omit<RequestOf<"callFor">, "id">): void {
    const { campaign } = this.deck;
    this.deck.track(`Call for the ${testLabel(call.test)}`, false, (id) =>
      ask("callFor", { ...call, id, campaign }),
    );
  }

  /** Spends what the breath or the spell costs, as its roll would. */
  callWith({ text }: Row, choice: Choice, showsDifficulty = false): void {
    const { sheet } = this.deck.loaded ?? {};
    const call = asCall(choice, text);
    if (!sheet || !call) return;
    const { card, ...terms } = call;
    const { slot, costs, isCast, concentrates } = choice;
    const action = { ...card, ...identityOf(sheet), game: sheet.game };
    this.callFor({
      ...terms,
      game: sheet.game,
      showsDifficulty,
      use: { action, slot, costs, isCast, concentrates },
    });
  }

  postOutcome(call: string): void {
    this.deck.track("The outcome", false, (id) => ask("endCall", { id, call, posts: true }));
  }

  offer(gift: string): void {
    const { roller } = this.deck;
    this.deck.track(`Offer of ${gift}`, false, (id) => ask("offerGift", { ...roller, id, gift }));
  }

  /** Into the fight on show, or into a new one if that is over. */
  async summon(creature: Gathered, withInitiative: boolean): Promise<void> {
    const { deck } = this;
    const shown = deck.view?.fight;
    const id = randomId();
    const fight = shown && !shown.fight.isOver && !shown.fight.run?.isEnding ? shown.fight.id : undefined;
    const before = new Set(fight ? shown?.members.map(({ key }) => key) : []);
    try {
      deck.tell(await deck.ask("addToFight", { id, fight, beginsFight: !fight, creatures: [creature] }));
    } catch (error) {
      return deck.fail(creature.name, reasonOf(error));
    }
    deck.showFight(fight ?? id);
    await deck.settled();
    for (let look = 0; withInitiative && deck.view?.fight?.obstacle && look < looks.most; look++) {
      await pause(looks.apartMs);
      await deck.settled();
    }
    const view = deck.view?.fight;
    const only = view?.members.flatMap(({ key }) => (before.has(key) ? [] : key)) ?? [];
    if (view && withInitiative && only.length > 0)
      deck.fight.roll("Initiative", "rollInitiative", {
        tokens: matchedByName(view.fight, view.table?.tokens ?? []),
        only,
      });
  }
}
