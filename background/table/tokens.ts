import { isEqual } from "../../src/base/equal";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, identityOf } from "../../src/creatures/lookup";
import { linkIn, newLink, withLink } from "../../src/creatures/token-link";
import type { Board } from "../../src/tokens/board";
import { planInitiatives } from "../../src/tokens/initiative";
import type { Reading, Report, TrackerEntry, Wanted, Write } from "../../src/tokens/reading";
import { compareWithToken, hasOurMarkers, located, takeOffMarkers } from "../../src/tokens/sync";
import { isUnderWay } from "../../src/tokens/tracker";
import type { Context } from "../context";
import type { Consequences } from "../delivery/consequences";
import { applyHealth } from "../delivery/health";
import { route } from "../pages/games";
import { readsRolls } from "./chat";
import { wantedForFights } from "./fight";
import { syncInputFor, type Sync } from "./sync-input";

// What is to be written to a game's tokens and tracker, decided from each of its readings.

/** Those who play here, and those who have left our markers on a token here. */
function creaturesToCompare({ store }: Context, campaign: string, present: Creature[]): Creature[] {
  const hasLeftMarkers = (creature: Creature): boolean => {
    const link = linkIn(creature, campaign);
    return (
      !!link &&
      !link.row &&
      hasOurMarkers(link) &&
      !present.some((one) => creatureKey(one) === creatureKey(creature))
    );
  };
  return [...present, ...store.documents.creatures.filter(hasLeftMarkers)];
}

export function wantedOf(context: Context, campaign: string, present: Creature[]): Wanted {
  const sought = creaturesToCompare(context, campaign, present).map((creature) => {
    const { actor, markedActor, bar } = linkIn(creature, campaign) ?? {};
    const isSynced = !!creature.isSynced && present.includes(creature);
    return {
      key: creatureKey(creature),
      name: creature.name,
      actor: actor ?? (isSynced ? undefined : markedActor),
      bar,
      isSynced,
    };
  });
  return {
    characters: sought.toSorted((first, second) => (first.key < second.key ? -1 : 1)),
    watched: context.store.documents.triggers.flatMap(({ on, when, token }) =>
      on && when === "moved" && token ? token : [],
    ),
    fight: wantedForFights(context, campaign),
    readsChat: context.store.documents.consent === "given" || undefined,
    readsRolls: readsRolls(context, campaign) || undefined,
  };
}

export function compareTokens(
  consequences: Consequences,
  { campaign, tracker }: Board,
  present: Creature[],
  reading: Reading,
  sync: Sync,
): Write[] {
  const { context } = consequences;
  return creaturesToCompare(context, campaign, present).flatMap((one) => {
    const who = identityOf(one);
    const creature = consequences.creature(who);
    const before = linkIn(creature, campaign) ?? newLink(campaign);
    const input = syncInputFor(
      context,
      creature,
      sync,
      reading.candidates[creatureKey(one)],
      isUnderWay(tracker),
    );
    if (!creature.isSynced || !present.includes(one)) {
      const cleared = takeOffMarkers(before, input);
      const link = located(cleared.link, input.candidates);
      if (!isEqual(link, before)) consequences.edit(who, () => withLink(creature, link));
      return cleared.write ?? [];
    }
    const { link, taken, write, ...compared } = compareWithToken(before, creature, input);
    const problems = [...link.problems, ...(reading.noTurns ? [reading.noTurns] : [])];
    consequences.edit(who, () => withLink(compared.creature, { ...link, problems }));
    if (taken) applyHealth(consequences, who, taken);
    return write ?? [];
  });
}

export function enterInitiatives(
  consequences: Consequences,
  board: Board,
  { reading, tried }: Report,
  batch: string,
): TrackerEntry[] {
  const { context } = consequences;
  const isHere = (creature: Creature): boolean =>
    !!creature.pendingInitiative &&
    (creature.pendingInitiative.campaign ?? route(context, identityOf(creature))) === board.campaign;
  if (!consequences.creatures.some(isHere)) return [];
  // The tokens of the others who play here are not offered for these.
  const rollers = consequences.creatures.flatMap((creature) => {
    const link = linkIn(creature, board.campaign);
    if (isHere(creature)) return { creature, link };
    return link?.label ? { creature: { ...creature, pendingInitiative: undefined }, link } : [];
  });
  const { creatures, entries } = planInitiatives(
    rollers,
    reading,
    !!tried && tried === board.batch,
    context.now,
  );
  for (const creature of creatures) consequences.edit(identityOf(creature), () => creature);
  board.batch = entries.length > 0 ? batch : undefined;
  return entries;
}
