import { randomId, sameName } from "../../src/base/text";
import { creatureFor, identityOf, withCreature } from "../../src/creatures/lookup";
import { newLink, type TokenLink } from "../../src/creatures/token-link";
import { effectsInPlay, everyEffect, sheetOf, tickOf } from "../../src/rules/creature-effects";
import { isOpen, isPendingCritical, newHit, withHit, withHitsClosed } from "../../src/rules/hits";
import { switched } from "../../src/rules/switching";
import type { Handler } from "../context";
import { featureCosts, paid } from "./uses";
import { changeCreature, oneCreature, whoIn } from "./change";
import { hitsOf, withoutOldHits } from "./hits";
import { effectRow } from "./view";

// What the user chooses for a creature.

export const tieCharacter: Handler<"tieCharacter"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), () => ({ campaign: request.campaign }));

export const setEdition: Handler<"setEdition"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), () => ({ edition: request.edition }));

export const setMode: Handler<"setMode"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), () => ({ mode: request.mode }));

export const hinted: Handler<"hinted"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), () => ({ hinted: true }));

/** The tick makes the next damage a critical hit's, whatever its weapon. */
export const setCritical: Handler<"setCritical"> = (context, request, origin) => {
  const { store, now } = context;
  const creature = oneCreature(store.documents, whoIn(request, origin));
  const open = hitsOf(creature, store.documents).filter((hit) => isOpen(hit, now));
  const unrolled = open.findLast((hit) => (request.on ? hit.parts.length === 0 : isPendingCritical(hit)));
  const hit = unrolled ?? newHit(randomId(), identityOf(creature), now);
  const others = withHitsClosed(store.documents.hits, (one) => open.includes(one) && one !== hit);
  const hits = withHit(
    others,
    request.on ? { ...hit, critical: "yes", name: null, at: now } : { ...hit, critical: "no" },
  );
  const creatures = withCreature(store.documents.creatures, creature);
  return store.commit({ documents: { creatures, hits: withoutOldHits(context, hits) } });
};

export const effectChoices: Handler<"effectChoices"> = ({ store: { documents } }, request, origin) => {
  const creature = creatureFor(documents.creatures, whoIn(request, origin));
  return everyEffect(creature, documents).map((effect) =>
    effectRow(
      { ...effect, amount: effect.amount && (tickOf(creature, effect.name)?.amount ?? effect.amount) },
      false,
    ),
  );
};

export const setEffect: Handler<"setEffect"> = async (context, request, origin) => {
  const { documents } = context.store;
  const before = oneCreature(documents, whoIn(request, origin));
  const { creature: after, news } = switched(before, request, documents, context.now);
  // On a site's own page the user marks the use themselves.
  const begun =
    origin.fromDeck &&
    request.on &&
    effectsInPlay(before, documents).find(({ name }) => sameName(name, request.name));
  const sheet = sheetOf(before, documents);
  const costs = featureCosts(sheet, begun && !begun.on && begun.lasts === "untilOff" ? [begun.name] : []);
  const { creature, warnings } = paid(after, sheet, { costs });
  await context.store.commit({ documents: { creatures: withCreature(documents.creatures, creature) } });
  // A card's button may hold the dice of what has just been unticked.
  context.nudgeTables();
  return news ?? warnings[0];
};

/** Unticking forgets which token was matched. What was last agreed with it stays, so that a later change there is known for one. */
export const syncToken: Handler<"syncToken"> = (context, request, origin) => {
  const forgotten = ({ campaign, fields, lent, actor, markedActor }: TokenLink): TokenLink => ({
    ...newLink(campaign),
    fields,
    lent,
    markedActor: actor ?? markedActor,
  });
  return changeCreature(context, whoIn(request, origin), ({ links }) => ({
    isSynced: request.on || undefined,
    pendingElevation: undefined,
    links: request.on ? links : links?.map(forgotten),
  }));
};
