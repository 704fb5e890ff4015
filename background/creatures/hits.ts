import { keyOf } from "../../src/actions/identity";
import { limits, timing } from "../../src/base/limits";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { creatureKey, findCreature, identityOf } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import type { HitView } from "../../src/protocol/views";
import { rulesOf } from "../../src/rules/creature-effects";
import { ridersFor } from "../../src/rules/hit-offers";
import { effectPart, isOpen, isPendingCritical, partOf, withHitsClosed } from "../../src/rules/hits";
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
    store.queue.commands.flatMap(({ action, hit }) => (action.kind === "damage" && hit ? hit.id : [])),
  );
  return hits.filter(
    (hit, index) => index >= hits.length - limits.hitsKept || needed.has(hit.id) || isPendingCritical(hit),
  );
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

export function hitView({ store, now }: Context, creature: Creature): HitView | undefined {
  const { documents } = store;
  const open = hitsOf(creature, documents).filter((one) => isOpen(one, now));
  const hit = open.findLast(isPendingCritical) ?? open.at(-1);
  if (!hit) return undefined;
  const isOn = documents.settings.criticalRule !== "off";
  const followsDie = rulesOf(creature, documents).naturalHigh === "critical";
  // Where the die is never seen, or does not tell, the player says whether it is a critical hit.
  const hasCriticals = hit.offers[0]?.action.game !== "other";
  const mayBeCritical =
    (!followsDie && hasCriticals) || (isOn && hit.critical === "unknown" && !store.queue.find(hit.id));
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
