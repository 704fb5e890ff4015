// Several attacks as one choice.

import type { Game } from "../actions/parts";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import type { Sheet } from "../creatures/sheet";
import { isOutsideAttackAction } from "../rules/extra-attacks";
import { attacksPerAction } from "../rules/features/attacks";
import type { Choice, Play, Row } from "./row";
import { withLaterAttacks } from "./weapon-rows";

export interface Attacking {
  row: Row;
  choice: Choice;
}

const isPlainAttack = ({ play, slot, costs }: Choice): boolean =>
  play.kind === "attack" && !slot && !costs?.length;

/** In Pathfinder each attack after the first has a bonus of its own. `earlier` is how many have been made. */
function attackAfter({ row, choice }: Attacking, earlier: number, game: Game): Play {
  const attacksOf = (one: Row): Choice[] => one.choices().filter(isPlainAttack);
  if (!game.startsWith("pathfinder")) return choice.play;
  const own = attacksOf(row);
  const all = game === "pathfinder2" && own.length === 1 ? attacksOf(withLaterAttacks(row)) : own;
  const first = all.findIndex(({ caption }) => caption === choice.caption);
  // A further way to cast a spell is no later attack.
  const rising = all
    .slice(first)
    .filter(({ play }, index) => index === 0 || /second|third|fourth|further/i.test(play.label));
  return first < 0 ? choice.play : (rising[Math.min(earlier, rising.length - 1)] ?? choice).play;
}

/** Undefined unless each is an attack that costs nothing. */
export function together(attacks: Attacking[], game: Game): Choice | undefined {
  const [first, second] = attacks;
  if (!first || !second || !attacks.every(({ choice }) => isPlainAttack(choice))) return undefined;
  const names = [...new Set(attacks.map(({ row }) => row.name))];
  // In the second edition any attack raises the penalty. In the first, each weapon has its own sequence.
  const plays = attacks.map((one, index) =>
    attackAfter(
      one,
      attacks.slice(0, index).filter(({ row }) => game === "pathfinder2" || row === one.row).length,
      game,
    ),
  );
  const label = shorten(
    names.length > 1 ? names.join(", ") : `${first.row.name} ×${attacks.length}`,
    limits.nameLength - 20,
  );
  return { ...first.choice, caption: label, times: undefined, attackAction: { label, plays } };
}

export const repeated = (attack: Attacking, times: number, game: Game): Choice | undefined =>
  together(
    Array.from({ length: times }, () => attack),
    game,
  );

/** A weapon's whole Attack action, or in Pathfinder its full attack, where that is more than one. */
export function wholeAttack(row: Row, { game, profile }: Sheet): Choice | undefined {
  const [choice] = row.section === "Attacks" ? row.choices() : [];
  if (choice?.play.kind !== "attack" || choice.attackAction || choice.times) return undefined;
  const isWeapon =
    choice.play.source !== "spellAttack" &&
    (row.time ?? "action") === "action" &&
    !isOutsideAttackAction(row.name);
  const times =
    game === "dnd5e"
      ? attacksPerAction(profile)
      : game === "pathfinder1"
        ? row.choices().filter(isPlainAttack).length
        : 2;
  return isWeapon && game !== "other" ? repeated({ row, choice }, times, game) : undefined;
}

/** All the attacks that a choice makes at once, and what their card is called. */
export function attackActionOf({ attackAction, times = 1, play }: Choice): Choice["attackAction"] {
  return (
    attackAction ??
    (times > 1 && play.kind === "attack"
      ? { label: play.name, plays: Array.from({ length: times }, () => play) }
      : undefined)
  );
}
