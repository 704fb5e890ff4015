// Dicewire throws the dice of a roll for many creatures itself, so that one card can hold what came of it.

import type { Mode } from "../../src/actions/parts";
import type { PreparedCard, PreparedRoll } from "../../src/actions/prepared";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { actionOfCheck } from "../../src/creatures/checks";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import type { Check } from "../../src/creatures/sheet";
import { readMonster, type Monster } from "../../src/deck/monster";
import { fairDie } from "../../src/dice/fair-die";
import { rollDice } from "../../src/dice/roll";
import type { Blocks, Encounter, Fight } from "../../src/fights/fight";
import { encounterOf, withEncounter } from "../../src/fights/members";
import type { Documents } from "../../src/library/documents";
import { failsRegardless } from "../../src/rules/features/conditions";
import { resultOf, type Result } from "../../src/rules/result";
import { asShown } from "../../src/rules/shown-dice";
import type { Context } from "../context";
import { answering } from "../creatures/change";
import { enqueue } from "../delivery/enqueue";
import { drafted } from "../delivery/rolls";
import { destinationAt } from "../pages/games";
import { firstOf } from "./requests";

export interface Thrown extends Result {
  /** "14 + 2" */
  sum: string;
  /** Its mode and its effects, in words. */
  remark?: string;
  failsRegardless: boolean;
}

/** Rolls for the creatures of one fight, each with its own effects, and stores that together with its card. */
export class Throws {
  private documents: Documents;
  private readonly monsters = new Map<string | undefined, Monster>();

  constructor(
    private readonly context: Context,
    blocks: Blocks,
  ) {
    this.documents = context.store.documents;
    for (const [id, block] of Object.entries(blocks)) this.monsters.set(id, readMonster(block));
  }

  monsterOf({ block }: Creature): Monster | undefined {
    return this.monsters.get(block);
  }

  /** Undefined if its stat block has no such roll. */
  roll(member: Creature, kind: Check["kind"], name?: string, mode?: Mode): Thrown | undefined {
    const monster = this.monsterOf(member);
    const check = monster?.checks.find((one) => one.kind === kind && one.name === (name ?? one.name));
    if (!monster || !check) return undefined;
    const asked = { ...actionOfCheck(check), ...identityOf(member), game: monster.block.game };
    const { draft, documents } = drafted(this.context, this.documents, {
      id: randomId(),
      action: asked,
      pageMode: mode,
      secrecy: { asked: true },
    });
    if (draft.spent) this.documents = documents;
    const action = draft.action as PreparedRoll;
    const shown = action.rolls.map(({ dice }) => asShown(rollDice(dice, fairDie)));
    const result =
      resultOf(action, shown, false) ?? refuse(`The ${action.label} of ${member.name} could not be rolled.`);
    const { total, natural = total } = result;
    return {
      ...result,
      sum: `${natural} ${total < natural ? "−" : "+"} ${Math.abs(total - natural)}`,
      remark: [action.mode, ...(action.effects ?? []), action.note].filter(Boolean).join(", ") || undefined,
      failsRegardless: !!action.note?.includes(failsRegardless),
    };
  }

  /** The fight with what its creatures' rolls have used up. */
  after(fight: Fight): Encounter {
    return encounterOf(fight, this.documents);
  }

  /** The card is for the GM alone. Where a campaign has no place for secrets, the deck's own list stands for it. */
  commit(id: string, fight: Encounter, campaign: string | null, card: PreparedCard): Promise<void> {
    const { context, documents } = this;
    const drafts = destinationAt(context, campaign).keepsSecrets
      ? [{ id, action: card, campaign, secrecy: { asked: true } }]
      : [];
    const { fights, creatures } = withEncounter(documents, answering(fight, id));
    return enqueue(context, id, false, () => ({
      drafts,
      documents: { ...documents, creatures, fights: firstOf(fights, fight) },
    }));
  }
}
