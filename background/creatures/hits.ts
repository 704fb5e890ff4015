import { keyOf } from "../../src/actions/identity";
import { limits, timing } from "../../src/base/limits";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { creatureFor, creatureKey, findCreature, identityOf } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import type { HitView, UseView } from "../../src/protocol/views";
import { rulesOf } from "../../src/rules/creature-effects";
import { ridersFor } from "../../src/rules/hit-offers";
import {
  effectPart,
  hasOwnDamage,
  isOpen,
  isPendingCritical,
  partOf,
  withHitsClosed,
} from "../../src/rules/hits";
import type { Context } from "../context";

/** Oldest first. They may be from before the creature's id was known. */
export function hitsOf(creature: Creature, { hits, creatures }: Documents): Hit[] {
  const stored = findCreature(creatures, identityOf(creature));
  return hits.filter(({ who }) =>
    stored ? findCreature(creatures, who) === stored : keyOf(who) === creatureKey(creature),
  );
}

/** The latest are kept for their chat buttons. Any other stays only while something still depends on it. */
export function withoutOldHits({ store }: Context, hits: Hit[]): Hit[] {
  const needed = new Set(
    store.queue.commands.flatMap(({ action, hit, moreHits = [] }) =>
      action.kind === "damage" && hit ? [hit, ...moreHits].map(({ id }) => id) : [],
    ),
  );
  const cardOf = ({ id, use }: Hit): string => use?.id ?? id;
  const latest = new Set(hits.slice(-limits.hitsKept).map(cardOf));
  return hits.filter((hit) => latest.has(cardOf(hit)) || needed.has(hit.id) || isPendingCritical(hit));
}

/** No hit goes on into the next run of the browser. An update from an earlier format is no such restart. */
export async function closeHitsOfEarlierRun({ store, tabs }: Context): Promise<void> {
  if (!tabs.isNewRun) return;
  const { hits } = store.documents;
  if (!store.storage.wasMigrated && hits.some(({ closed }) => !closed))
    await store.commit({ documents: { hits: withHitsClosed(hits, () => true) } });
  await tabs.noteRun();
}

function damageParts(hit: Hit, mayBeCritical: boolean): HitView["parts"] {
  // Once another weapon has claimed the hit, the attack's own damage is no part of it.
  if (!hit.attack || (hit.name ?? hit.attack.name) !== hit.attack.name) return [];
  return hit.offers.flatMap(({ caption, action }, offer) => {
    const isRolled = hit.parts.includes(partOf(action));
    const plain = { caption, label: action.label, part: { offer }, isRolled };
    return offer === 0 && mayBeCritical
      ? [plain, { ...plain, caption: "Critical", part: { offer, critical: true } }]
      : plain;
  });
}

function viewOf({ store }: Context, hit: Hit, creature: Creature): HitView {
  const { documents } = store;
  const isOn = documents.settings.criticalRule !== "off";
  const followsDie = rulesOf(creature, documents).naturalHigh === "critical";
  // Where the die is never seen, or does not tell, the player says whether it is a critical hit.
  const hasCriticals = hit.offers[0]?.action.game !== "other";
  const mayBeCritical =
    (!followsDie && hasCriticals) ||
    (isOn && hit.critical === "unknown" && !store.queue.find(hit.use?.id ?? hit.id));
  const riders = ridersFor(hit, creature, documents).map(({ name, amount, slots }) => ({
    caption: `Add ${name}`,
    label: `${name} damage`,
    part: { rider: name },
    amount,
    slots,
    isRolled: hit.parts.includes(effectPart(name)),
  }));
  return {
    id: hit.id,
    name: hit.name,
    awaitsCritical: isOn && isPendingCritical(hit),
    endsAt: hit.at + timing.hitLastsMs,
    parts: [...damageParts(hit, mayBeCritical), ...riders],
  };
}

export function hitView(context: Context, creature: Creature): HitView | undefined {
  const open = hitsOf(creature, context.store.documents).filter((one) => isOpen(one, context.now));
  const hit = open.findLast(isPendingCritical) ?? open.at(-1);
  return hit && viewOf(context, hit, creature);
}

/** The latest attack of any of `creatures`, if that was one of several on a card and is still open. */
export function useView(context: Context, creatures: Creature[]): UseView | undefined {
  const { documents } = context.store;
  const keys = new Set(creatures.map(creatureKey));
  const { use } =
    documents.hits.findLast((hit) => keys.has(keyOf(hit.who)) && isOpen(hit, context.now)) ?? {};
  const hits = use ? documents.hits.filter((hit) => hit.use?.id === use.id) : [];
  const lines = hits.map((hit) => ({
    ...viewOf(context, hit, creatureFor(documents.creatures, hit.who)),
    who: hit.who,
    line: hit.use?.line ?? "",
    thrown: hit.thrown,
    isCritical: hit.critical === "yes",
    isDealt: hasOwnDamage(hit),
    isMiss:
      hit.thrown?.natural === 1 &&
      !!rulesOf(creatureFor(documents.creatures, hit.who), documents).naturalHigh,
  }));
  return use && { id: use.id, label: use.label, lines };
}
