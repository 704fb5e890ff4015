// Hit points have three copies: on the sheet's site, in Dicewire, and on the token. Dicewire is the hub.

import { isInFight, type Identity } from "../../src/actions/identity";
import { isEqual } from "../../src/base/equal";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import {
  describeHealth,
  healthAfter,
  healthAsTyped,
  lossBetween,
  mergedHealth,
  unmarkedHealth,
  type Health,
} from "../../src/creatures/health";
import { creatureFor, isAmbiguous } from "../../src/creatures/lookup";
import { withoutPrompt, withPrompt } from "../../src/creatures/prompt-queue";
import { asPrepared } from "../../src/fights/members";
import { ownHitPointsIn, typedWound } from "../../src/fights/wounds";
import { concentrationPrompt } from "../../src/rules/concentration";
import { editionOf, rulesOf, sheetOf } from "../../src/rules/creature-effects";
import type { Handler } from "../context";
import { Consequences } from "./consequences";
import { fire } from "./triggers";
import { route } from "../pages/games";
import { monsterOf } from "../storage/stat-blocks";
import { answering, changeCreature, oneCreature, whoIn } from "../creatures/change";
import { shownAs } from "../creatures/names";

/** The one way in which hit points change, whoever asks. A loss raises the concentration save, and 0 the triggers. */
export function applyHealth(consequences: Consequences, who: Identity, health: Health, isLive = true): void {
  const { context } = consequences;
  const { documents } = context.store;
  const before = consequences.creature(who).health;
  consequences.edit(who, (stored) => {
    const creature = { ...stored, health };
    const prompt =
      isLive &&
      rulesOf(creature, documents).hasConcentration &&
      concentrationPrompt(creature, lossBetween(before, health), editionOf(creature, documents), {
        id: randomId(),
        at: context.now,
      });
    return prompt ? withPrompt(creature, prompt) : creature;
  });
  if (isLive && before?.current && health.current === 0)
    fire(consequences, { who, campaign: route(context, who) }, ({ when }) => when === "down");
}

/** What a site's sheet shows. */
export const noteHealth: Handler<"noteHealth"> = async (context, request, origin) => {
  const { creatures } = context.store.documents;
  const who = whoIn(request, origin);
  if (!who.character || isAmbiguous(creatures, who)) return;
  const { health: own, healthOnSheet: agreed } = creatureFor(creatures, who);
  const shown = healthAfter(agreed, request.health);
  if (isEqual(shown, agreed)) return;
  const { health, isDisputed } = mergedHealth(own, agreed, shown);
  const consequences = new Consequences(context);
  // What differs when a page loads happened at some other time.
  applyHealth(consequences, who, health, agreed?.page === shown.page);
  consequences.edit(who, (before) => {
    const creature = { ...before, healthOnSheet: shown };
    const text = `The sheet has ${describeHealth(shown)}, and Dicewire has ${describeHealth(health)}.`;
    if (isDisputed)
      return withPrompt(creature, { kind: "healthDiffers", id: "health", at: context.now, text });
    return unmarkedHealth(health, shown).length > 0 ? creature : withoutPrompt(creature, "health");
  });
  await consequences.commit();
};

/** What the user types. */
export const changeHealth: Handler<"changeHealth"> = async (
  context,
  { id, typed, part, ...request },
  origin,
) => {
  const { store } = context;
  const who = whoIn(request, origin);
  const creature = oneCreature(store.documents, who);
  if (creature.answered?.includes(id)) return undefined;
  if (isInFight(who) && !creature.place) refuse("That creature has left the fight.");
  const wound = /[a-z]/i.test(typed) ? typedWound(typed, await monsterOf(store, creature)) : undefined;
  const ownHitPoints = creature.place && !part ? ownHitPointsIn(typed, creature) : undefined;
  const known: Health | undefined = creature.health ?? sheetOf(creature, store.documents).file?.health;
  if (!known && /^\s*[-−+]/.test(typed))
    refuse("Its hit points are not known. Type them first, as a plain number.");
  const before = ownHitPoints ? asPrepared({ ...creature, ownHitPoints }).health : known;
  const health = part
    ? { current: 0, ...known, temp: healthAsTyped({ current: known?.temp ?? 0 }, typed).current }
    : healthAsTyped(before ?? { current: 0 }, wound ? `-${wound.points}` : typed);
  const consequences = new Consequences(context);
  consequences.edit(who, (one) => ({
    ...answering(one, id),
    health: known,
    ownHitPoints: ownHitPoints ?? one.ownHitPoints,
  }));
  applyHealth(consequences, who, health, !ownHitPoints);
  await consequences.commit();
  const unsure =
    wound?.otherwise &&
    `It takes ${wound.otherwise.points} if this holds: ${wound.otherwise.reasons.join(". ")}`;
  return (
    wound &&
    `${[`${shownAs(creature, store.documents)} takes ${wound.points}`, ...wound.reasons, unsure].filter(Boolean).join(". ")}.`
  );
};

/** The user's word that the sheet is right as it stands. */
export const trustSheet: Handler<"trustSheet"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), ({ health, healthOnSheet }) => ({
    health: healthOnSheet ? mergedHealth(undefined, undefined, healthOnSheet).health : health,
    counters: undefined,
  }));
