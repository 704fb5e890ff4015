import type { Admitted } from "../../src/actions/action";
import { combineModes } from "../../src/actions/advantage";
import { ownerOf, whoOf, type Identity } from "../../src/actions/identity";
import type { Mode } from "../../src/actions/parts";
import type { Prepared } from "../../src/actions/prepared";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { isHitDice } from "../../src/creatures/hit-dice";
import { findCreature, identityOf, sheetFor, withLatest, withSheet } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import type { Audience } from "../../src/delivery/audience";
import { followsSecret, withSecrecyOf } from "../../src/delivery/secret-sequels";
import type { Documents } from "../../src/library/documents";
import { resolveSpell } from "../../src/reading/spells/action";
import { ammunitionFor } from "../../src/rules/ammunition";
import { afterSpell, savesOwed, type SavePrompt } from "../../src/rules/concentration";
import { fateOf } from "../../src/rules/death-saves";
import { hasOwnDamage, withHit, withHitsClosed } from "../../src/rules/hits";
import { prepare } from "../../src/rules/prepare";
import { withCastNoted } from "../../src/rules/running-spells";
import type { Context } from "../context";
import { oneCreature } from "../creatures/change";
import { hitsOf, withoutOldHits } from "../creatures/hits";
import { answersUnderWay } from "../creatures/prompts";
import { route } from "../pages/games";
import { enqueue, type Draft } from "./enqueue";
import { addressed } from "./secrecy";
import { featureCosts, paid, slotCosts, type Use } from "../creatures/uses";

// From a request to a draft of its command, through the rules.

export interface Ask extends Use, Pick<Draft, "id" | "secrecy" | "fromPage" | "campaign"> {
  action: Admitted;
  /** From a key, which overrides every other mode. */
  keyMode?: Mode;
  pageMode?: Mode;
  /** The hit that its button belongs to. */
  hit?: Hit;
  /** It casts its spell, and does not only show it. */
  isCast?: boolean;
  /** Whether that spell needs concentration, where the deck knows. */
  concentrates?: boolean;
  /** The id of the command whose attacks it is one of. */
  use?: string;
  /** On a site's own page the user marks the slot of a smite themselves. */
  countsSlots?: boolean;
  /** The prompt whose button it is. */
  prompt?: SavePrompt;
}

/** For a sheet that does not show whose it is. */
function named(action: Admitted, { creatures }: Documents): Admitted {
  if (!action.unnamed) return action;
  const known = action.sheetId ? findCreature(creatures, action) : undefined;
  if (!known && creatures.some(({ campaign }) => campaign))
    refuse(
      "The page does not show the character's name, so Dicewire cannot tell which campaign it is tied to.",
    );
  return { ...action, character: known?.name ?? "Unknown character" };
}

/** A wild shape is its owner. */
const rollerOf = (action: Admitted): Identity => (action.wildShape && ownerOf(action)) || whoOf(action);

/** A Constitution save that is clicked while one is owed counts for that, whichever button it comes from. */
function saveOwed(context: Context, action: Admitted, creature: Creature): SavePrompt | undefined {
  if (action.kind !== "save" || action.ability !== "Constitution") return undefined;
  return savesOwed(creature, answersUnderWay(context, creature), context.now).find(({ doubt }) => !doubt);
}

/** The GM's call is answered by that roll, whichever button it comes from. */
const withCallAnswered = (creature: Creature, { kind, name }: Admitted): Creature => ({
  ...creature,
  prompts: creature.prompts.filter(
    (one) => one.kind !== "called" || one.test.kind !== kind || !sameName(one.test.name, name),
  ),
});

function withMode(action: Admitted, { keyMode, pageMode }: Ask, creature: Creature): Admitted {
  if (action.kind === "card" || action.kind === "damage" || action.kind === "healing") return action;
  if (keyMode && action.kind === "check") return { ...action, mode: keyMode, marked: undefined };
  return { ...action, mode: keyMode ?? combineModes([action.mode, creature.mode, pageMode]) };
}

/** A creature's first roll tells its game, and a creature of another game may have had its name before. */
function sheetsWithGame({ sheets }: Documents, who: Identity, { kind, game }: Admitted): Sheet[] {
  const sheet = sheetFor(sheets, who);
  return kind === "card" || sheet.game === game ? sheets : withSheet(sheets, { ...sheet, game });
}

/** The draft, and `before` as it is once the roll has used what it uses. */
export function drafted(
  context: Context,
  before: Documents,
  ask: Ask,
): { draft: Draft & { action: Prepared }; to: Audience["to"]; documents: Documents } {
  const { id, fromPage, slot } = ask;
  const asked = resolveSpell(named(ask.action, before));
  const who = rollerOf(asked);
  const sheets = sheetsWithGame(before, who, asked);
  const { creature, news } = afterSpell(
    oneCreature(before, who),
    asked,
    ask,
    { ...before, sheets },
    context.now,
  );
  const isCalled = creature.prompts.some(
    (one) => one.kind === "called" && sameName(one.test.name, asked.name),
  );
  const owed = ask.prompt ?? (isCalled ? undefined : saveOwed(context, asked, creature));
  const note = owed
    ? [`Concentration, DC ${owed.difficulty}`, asked.note].filter(Boolean).join(". ")
    : asked.note;
  const own = hitsOf(creature, before).filter((hit) => !ask.use || hit.use?.id !== ask.use);
  const made = prepare(
    { ...withMode(asked, ask, creature), note },
    { id, now: context.now, creature, hits: own, hit: ask.hit, context: { ...before, sheets } },
  );
  const { hit, parts, spent, warning } = made;
  const answering = owed && made.action.kind === "save" ? { ...made.action, answers: owed.id } : made.action;
  const campaign = ask.campaign ?? route(context, answering);
  const sequel = {
    action: answering,
    isRider: asked.kind === "damage" && !!hit && !hasOwnDamage({ ...hit, parts }),
    joined: hit?.id === id ? ask.hit : hit,
    isHitKnown: !!ask.hit,
  };
  const followsHidden = followsSecret(sequel, creature, own, context.now);
  const post = addressed(context, answering, { ...ask.secrecy, followsHidden }, campaign);
  const { action, secrecy } = post;
  const hidden = post.to !== "everyone";

  const use = ask.use ? { id: ask.use, label: "", line: "" } : undefined;
  const earlier =
    asked.kind === "attack" ? withHitsClosed(before.hits, (one) => own.includes(one)) : before.hits;
  const hits =
    hit &&
    withHit(earlier, {
      ...hit,
      ...(hit.id === id && { campaign, countsSlots: ask.countsSlots, use }),
      hidden,
    });
  const sheet = sheetFor(sheets, who);
  const usedUp = [...spent.map(({ name }) => name), ...(sequel.isRider ? [asked.name] : [])];
  // A smite that is cast as a spell has its slot already.
  const riders =
    (ask.countsSlots ?? hit?.countsSlots)
      ? [...slotCosts(slot ? [] : made.slots), ...featureCosts(sheet, usedUp)]
      : [];
  const costs = [...(ask.costs ?? []), ...riders, ...ammunitionFor(asked, creature)];
  if (
    costs.some(({ counter }) => isHitDice(counter)) &&
    creature.health?.current === 0 &&
    fateOf(creature) !== "stable"
  )
    refuse("Hit dice are spent in a rest, and not while dying.");
  const level = slot ?? ("spellLevel" in asked ? asked.spellLevel : undefined);
  const caster = ask.isCast ? withCastNoted(made.creature, asked.name, level, context.now) : made.creature;
  const payment = paid(caster, sheet, { slot, costs }, { name: asked.name, at: context.now });
  // A user who keeps all cards for the GM has said nothing of a spell's dice.
  const isSecret = hidden && (action.kind !== "card" || secrecy.asked);
  const roller = withSecrecyOf(
    isCalled && !owed ? withCallAnswered(payment.creature, asked) : payment.creature,
    { ...sequel, action },
    isSecret,
    context.now,
  );
  const warnings = [warning, post.warning, news, ...payment.warnings];
  return {
    draft: {
      id,
      action,
      secrecy,
      fromPage,
      campaign,
      costs: payment.costs.length > 0 ? payment.costs : undefined,
      warning: warnings.filter(Boolean).join(" ") || undefined,
      spent: spent.length > 0 ? [{ who: identityOf(made.creature), ticks: spent }] : undefined,
      hit: hit && { id: hit.id, parts },
    },
    to: post.to,
    documents: {
      ...before,
      sheets,
      creatures: withLatest(before.creatures, roller),
      hits: hits ? withoutOldHits(context, hits) : before.hits,
    },
  };
}

/** A single roll or card. `ask` runs only if the request with this id has not been carried out before. */
export function enqueueAction(
  context: Context,
  id: string,
  repeat: boolean,
  ask: () => Omit<Ask, "id">,
): Promise<void> {
  return enqueue(context, id, repeat, () => {
    const { draft, documents } = drafted(context, context.store.documents, { ...ask(), id });
    return { drafts: [draft], documents };
  });
}
