import { limits } from "../../src/base/limits";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, identityOf } from "../../src/creatures/lookup";
import { heldBy } from "../../src/rules/concentration";
import { rulesOf, sheetOf } from "../../src/rules/creature-effects";
import type { Board, Link } from "../../src/tokens/board";
import {
  compareWithToken,
  hasOurMarkers,
  located,
  newLink,
  takeOffMarkers,
  type Comparison,
} from "../../src/tokens/in-step";
import { planInitiatives } from "../../src/tokens/initiative";
import type { MarkerTable } from "../../src/tokens/markers";
import { marksOf } from "../../src/tokens/marks";
import type { Report, TrackerEntry, Wanted, Write } from "../../src/tokens/reading";
import { isUnderWay } from "../../src/tokens/tracker";
import type { Context } from "../context";
import { linkOf } from "../creatures/boards";
import type { Consequences } from "../delivery/consequences";
import { route } from "../pages/games";
import { wantedForFights } from "./fight";

// What is to be written to a game's tokens and tracker, decided from each of its readings.

/** Those who play here, and those who have left our markers on a token here. */
function creaturesToCompare({ store }: Context, board: Board | undefined, present: Creature[]): Creature[] {
  const hasLeftMarkers = (creature: Creature): boolean => {
    const link = linkOf(board, creature);
    return !!link && hasOurMarkers(link) && !present.some((one) => creatureKey(one) === link.key);
  };
  return [...present, ...store.documents.creatures.filter(hasLeftMarkers)];
}

export function wantedOf(context: Context, board: Board | undefined, present: Creature[]): Wanted {
  const sought = creaturesToCompare(context, board, present).map((creature) => {
    const { actor, markedActor, bar } = linkOf(board, creature) ?? {};
    const inStep = !!creature.inStep && present.includes(creature);
    return {
      key: creatureKey(creature),
      name: creature.name,
      actor: actor ?? (inStep ? undefined : markedActor),
      bar,
      inStep,
    };
  });
  return {
    characters: sought.toSorted((first, second) => (first.key < second.key ? -1 : 1)),
    watched: context.store.documents.triggers.flatMap(({ on, when, token }) =>
      on && when === "moved" && token ? token : [],
    ),
    fight: wantedForFights(context, board?.campaign),
  };
}

export function compareTokens(
  consequences: Consequences,
  board: Board,
  present: Creature[],
  { reading, tried }: Report,
  table: MarkerTable,
  batch: string,
): Write[] {
  const { context } = consequences;
  const { documents } = context.store;

  const writes: Write[] = [];
  const links = creaturesToCompare(context, board, present).map((one): Link => {
    const [who, key] = [identityOf(one), creatureKey(one)];
    const [creature, link] = [consequences.creature(who), linkOf(board, one) ?? newLink(key)];
    const comparison: Comparison = {
      marks: marksOf(creature, documents, isUnderWay(board.fight)),
      level: sheetOf(creature, documents).profile?.classes ?? "",
      concentrates: rulesOf(creature, documents).hasConcentration && !!heldBy(creature),
      candidates: reading.candidates[key] ?? [],
      table,
      ...{ tried, batch, now: context.now },
    };
    if (!creature.inStep || !present.includes(one)) {
      const cleared = takeOffMarkers(link, comparison);
      if (cleared.write) writes.push(cleared.write);
      return located(cleared.link, comparison.candidates);
    }
    const compared = compareWithToken(link, creature, comparison);
    consequences.edit(who, () => compared.creature);
    if (compared.write) writes.push(compared.write);
    return {
      ...compared.link,
      problems: [...compared.link.problems, ...(reading.noTurns ? [reading.noTurns] : [])],
    };
  });
  const absent = board.links.filter(({ key }) => !links.some((link) => link.key === key));
  board.links = [...absent.slice(-limits.characters), ...links];
  return writes;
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
    const link = linkOf(board, creature);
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
