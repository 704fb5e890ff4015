// Hit points have three copies: on the sheet's site, in Dicewire, and on the token. Dicewire is the hub.

import { isInFight, whoOf, type Identity } from "../../src/actions/identity";
import type { PreparedRoll } from "../../src/actions/prepared";
import { deathSaveName } from "../../src/actions/rolls";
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
import { isOnSheet } from "../../src/creatures/counting";
import { withOwnMarked } from "../../src/creatures/counts";
import { isHitDice } from "../../src/creatures/hit-dice";
import type { Command } from "../../src/delivery/command";
import { afterDeathSave, afterWound, fateOf } from "../../src/rules/death-saves";
import type { Result } from "../../src/rules/result";
import { stillToMark } from "../creatures/reminder";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, identityOf, isAmbiguous } from "../../src/creatures/lookup";
import { withoutPrompt, withPrompt } from "../../src/creatures/prompt-queue";
import { asPrepared } from "../../src/fights/members";
import { ownHitPointsIn, typedWound } from "../../src/fights/wounds";
import type { Received } from "../../src/protocol/messages";
import { concentrationPrompt } from "../../src/rules/concentration";
import { editionOf, makesDeathSaves, rulesOf, sheetOf } from "../../src/rules/creature-effects";
import type { Context, Handler } from "../context";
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
    const creature = { ...stored, health, deathSaves: health.current > 0 ? undefined : stored.deathSaves };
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

export const changeHealth: Handler<"changeHealth"> = (context, { id, typed, part, ...request }, origin) =>
  changeHealthOf(context, oneCreature(context.store.documents, whoIn(request, origin)), { id, typed, part });

/** By what the user types, or accepts. `creature` is stored as it is given. */
export async function changeHealthOf(
  context: Context,
  creature: Creature,
  { id, typed, part }: Pick<Received<"changeHealth">, "id" | "typed" | "part">,
): Promise<string | undefined> {
  const { store } = context;
  const who = identityOf(creature);
  if (creature.answered?.includes(id)) return undefined;
  if (isInFight(who) && !creature.place) refuse("That creature has left the fight.");
  const wound = /[a-z]/i.test(typed) ? typedWound(typed, await monsterOf(store, creature)) : undefined;
  const ownHitPoints = creature.place && !part ? ownHitPointsIn(typed, creature) : undefined;
  const known: Health | undefined = creature.health ?? sheetOf(creature, store.documents).file?.health;
  if (!known && /^\s*[-−+]/.test(typed))
    refuse("Its hit points are not known. Type them first, as in 20/30.");
  // A maximum that is typed holds for later runs of the fight too.
  const usualHitPoints = (typed.includes("/") && ownHitPoints) || creature.usualHitPoints;
  const before = ownHitPoints ? asPrepared({ ...creature, ownHitPoints }).health : known;
  const health = part
    ? { current: 0, ...known, temp: healthAsTyped({ current: known?.temp ?? 0 }, typed).current }
    : healthAsTyped(before ?? { current: 0 }, wound ? `-${wound.points}` : typed);
  const consequences = new Consequences(context);
  consequences.edit(who, () => ({
    ...answering(creature, id),
    health: known,
    usualHitPoints,
    ownHitPoints: ownHitPoints ?? creature.ownHitPoints,
  }));
  applyHealth(consequences, who, health, !ownHitPoints || creature.initiative !== undefined);
  const points = wound?.points ?? Number(/^\s*[-−] ?(\d+)/.exec(typed)?.[1] ?? 0);
  const deathSaves =
    known &&
    !part &&
    makesDeathSaves(creature, store.documents) &&
    afterWound(known, creature.deathSaves, points);
  if (deathSaves) consequences.edit(who, (one) => ({ ...one, deathSaves }));
  await consequences.commit();
  if (deathSaves && known.current === 0 && deathSaves.failures < 3)
    return "A wound at 0 hit points is a failed death save. Mark a second if it was a critical hit.";
  const unsure =
    wound?.otherwise &&
    `It takes ${wound.otherwise.points} if this holds: ${wound.otherwise.reasons.join(". ")}`;
  return (
    wound &&
    `${[`${shownAs(creature, store.documents)} takes ${wound.points}`, ...wound.reasons, unsure].filter(Boolean).join(". ")}.`
  );
}

/** A death save is tallied, and a hit die or Second Wind heals its own roller. */
export function afterOwnRoll(
  consequences: Consequences,
  { costs = [] }: Command,
  roll: PreparedRoll,
  result: Result,
): void {
  const who = whoOf(roll);
  const creature = consequences.creature(who);
  const { health } = creature;
  if (!health) return;
  if (
    roll.kind === "healing" &&
    costs.some(({ counter }) => isHitDice(counter) || counter.name === "Second Wind")
  )
    applyHealth(consequences, who, healthAsTyped(health, `+${Math.max(0, result.total)}`));
  if (roll.kind !== "save" || roll.name !== deathSaveName || fateOf(creature) !== "dying") return;
  const deathSaves = afterDeathSave(
    creature.deathSaves,
    result,
    roll.effects?.includes("Survivor") ? 18 : 20,
  );
  if (deathSaves === "revived") applyHealth(consequences, who, { ...health, current: 1 });
  else consequences.edit(who, (one) => ({ ...one, deathSaves }));
}

export const setDeathSaves: Handler<"setDeathSaves"> = (context, { deathSaves, ...request }, origin) =>
  changeCreature(context, whoIn(request, origin), ({ health }) =>
    health?.current === 0 ? { deathSaves } : {},
  );

/** The user has seen what is still to be marked. It is listed again when it changes. */
export const dismissReminder: Handler<"dismissReminder"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), (before) => {
    const creature = withOwnMarked(before);
    return { ...creature, reminded: stillToMark(creature, context.store.documents) };
  });

/** The user's word that the sheet is right as it stands. */
export const trustSheet: Handler<"trustSheet"> = (context, request, origin) =>
  changeCreature(context, whoIn(request, origin), ({ health, healthOnSheet, counters = [] }) => ({
    ...withOwnMarked({ counters: counters.filter((one) => !isOnSheet(one)) }),
    health: healthOnSheet ? mergedHealth(undefined, undefined, healthOnSheet).health : health,
  }));
