import { keyOf } from "../actions/identity";
import { sameName } from "../base/text";
import { withCosts } from "../creatures/counting";
import type { Creature, Tick } from "../creatures/creature";
import type { Hit } from "../creatures/hit";
import { creatureFor, withCreature } from "../creatures/lookup";
import type { Command } from "./command";

interface Played {
  creatures: Creature[];
  hits: Hit[];
}

/** One that is unconfirmed may have been posted after all. */
const surelyUnposted = (commands: Command[]): Command[] =>
  commands.filter(({ state }) => state !== "unconfirmed");

function withTicks(creatures: Creature[], commands: Command[], change: (spent: Tick) => Tick): Creature[] {
  return commands
    .flatMap(({ spent = [] }) => spent)
    .reduce((all, { who, ticks }) => {
      const creature = creatureFor(all, who);
      const others = creature.effects.filter(({ name }) => !ticks.some((tick) => sameName(tick.name, name)));
      return withCreature(all, { ...creature, effects: [...others, ...ticks.map(change)] });
    }, creatures);
}

function withCounted(creatures: Creature[], commands: Command[], sign: 1 | -1): Creature[] {
  return commands.reduce(
    (all, { action, costs }) =>
      costs ? withCreature(all, withCosts(creatureFor(all, action), costs, sign)) : all,
    creatures,
  );
}

function withHits(
  hits: Hit[],
  commands: Command[],
  change: (hit: Hit, parts: string[], isOpener: boolean) => Hit,
): Hit[] {
  return commands
    .flatMap(({ id, hit, moreHits = [] }) => [hit ?? [], moreHits].flat().map((own) => ({ id, own })))
    .reduce(
      (all, { id, own }) =>
        all.map((hit) => (hit.id === own.id ? change(hit, own.parts, (hit.use ?? hit).id === id) : hit)),
      hits,
    );
}

/** Gives back what commands that will never be posted had used up. */
export function givenBack({ creatures, hits }: Played, unposted: Command[]): Played {
  const commands = surelyUnposted(unposted);
  return {
    creatures: withTicks(withCounted(creatures, commands, -1), commands, (tick) => tick),
    hits: withHits(hits, commands, (hit, parts, isOpener) => ({
      ...hit,
      parts: hit.parts.filter((part) => !parts.includes(part)),
      postedEarly: hit.postedEarly?.filter(
        ({ id }) => !commands.some((command) => id.startsWith(command.id)),
      ),
      closed: hit.closed || isOpener,
    })),
  };
}

/** The opposite, for commands that come back into the queue. */
export function takenAgain({ creatures, hits }: Played, restored: Command[]): Played {
  const commands = surelyUnposted(restored);
  const isLatest = (hit: Hit): boolean =>
    hits.findLast(({ who }) => keyOf(who) === keyOf(hit.who))?.at === hit.at;
  return {
    creatures: withTicks(withCounted(creatures, commands, 1), commands, ({ name, amount }) => ({
      name,
      amount,
      on: false,
    })),
    hits: withHits(hits, commands, (hit, parts, isOpener) => ({
      ...hit,
      parts: [...hit.parts, ...parts],
      closed: isOpener ? !isLatest(hit) : hit.closed,
    })),
  };
}
