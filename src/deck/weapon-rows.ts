import type { AnyRoll } from "../actions/action";
import type { Game } from "../actions/parts";
import { nameKey } from "../base/text";
import { weaponAsNow } from "../creatures/older-notes";
import type { Answer, WeaponMarks } from "../creatures/own";
import type { Weapon } from "../creatures/sheet";
import { add, folded, pool, signed } from "../dice/build";
import { poolsOf } from "../dice/walk";
import { captionOf } from "../reading/damage/hit";
import {
  criticalIn,
  readBarePhrase,
  strikeAttack,
  strikeDamage,
  type Strike,
} from "../reading/damage/strike";
import { baseName } from "../rules/base-weapon";
import type { Situational, WeaponTraits } from "../rules/games/second-edition-weapons";
import type { Choice, Listed, Row } from "./row";
import { factsOf } from "./weapon-facts";

// A weapon from a file, or one that the user has typed.

const places = ["Attack", "Second", "Third", "Fourth"];

/** What a weapon is whatever its runes, in lower case: "dagger". Undefined for a spell attack. */
export function baseWeaponOf({ name, base, source }: Weapon, game: Game): string | undefined {
  if (source === "spellAttack") return undefined;
  // In 5e a word such as "Dancing" or "Vorpal" names another item, and only the bonus comes and goes.
  return game === "dnd5e" ? nameKey(name).replace(/^\+\d |,? \+\d$/, "") : baseName(base ?? name);
}

function strikeOf(
  { name, source, damage, critical = "", note }: Weapon,
  game: Game,
  marks?: WeaponTraits,
): Strike {
  const phrase = readBarePhrase(damage, game);
  if (game === "dnd5e") return { name, source, note, game, ...phrase };
  const { criticalFrom, weaponCritical = { times: 2 } } = criticalIn(critical);
  const [die] = phrase.parts.flatMap(({ amount }) => poolsOf(amount.dice));
  // A greater striking rune, with its three dice, makes it two deadly dice, and a major one three.
  const deadly = marks?.deadly ? pool(Math.max(1, (die?.count ?? 1) - 1), marks.deadly) : undefined;
  return {
    name,
    note,
    game,
    criticalFrom,
    ...phrase,
    source: marks?.ranged === undefined ? source : marks.ranged ? "ranged" : "melee",
    weaponCritical: { ...weaponCritical, deadly, fatal: marks?.fatal || undefined },
  };
}

const situations: Record<Situational, string> = {
  backstabber: "Backstabber: 1 more precision damage if the target is off-guard, or 2 with a +3 weapon.",
  backswing: "Backswing: +1 to hit after a miss with it this turn.",
  forceful: "Forceful: 1 more damage a die on its second attack in a turn, and 2 on later ones.",
  sweep: "Sweep: +1 to hit if it has attacked another target this turn.",
  twin: "Twin: 1 more damage a die if its twin has attacked this turn.",
  volley: "Volley: −2 to hit within 30 feet.",
};

/** The same hit with another die, for a weapon that can be held two ways. */
function otherGrip(weapon: Weapon, game: Game, marks: WeaponTraits | undefined): Choice[] {
  const sides = marks?.twoHand ?? marks?.jousting;
  const own = Number(/^\d+d(\d+)/.exec(weapon.damage)?.[1]);
  if (!sides || !(marks?.twoHand ? own < sides : own > sides)) return [];
  const strike = strikeOf({ ...weapon, damage: weapon.damage.replace(/d\d+/, `d${sides}`) }, game, marks);
  const play = strikeDamage(
    strike,
    strike.parts.filter(({ standing }) => standing === "sure"),
  );
  const caption = marks?.twoHand ? "Two hands" : "One hand";
  return [
    { caption, play },
    { caption: `${caption}, critical`, play: { ...play, toMultiply: true } },
  ];
}

export function weaponRow(stored: Weapon, game: Game, own?: WeaponMarks, answers?: Answer[]): Listed {
  const filed = weaponAsNow(stored);
  const { damage, traits: listed, questions } = factsOf(filed, baseWeaponOf(filed, game), game, own, answers);
  const marks = (listed ?? own) && { ...listed, ...own };
  const note =
    [filed.note, ...(listed?.situational ?? []).map((trait) => situations[trait])]
      .filter(Boolean)
      .join(" ") || undefined;
  const weapon = { ...filed, damage, note };
  const { name, source, bonuses, ability } = weapon;
  const strike = strikeOf(weapon, game, marks);
  const traits: Pick<AnyRoll, "properties"> = marks?.agile ? { properties: ["agile"] } : {};
  const sure = strike.parts.filter(({ standing }) => standing === "sure");
  const hit = { ...strikeDamage(strike, sure), ...traits, note };
  const canBeMarked = game === "pathfinder2" && source !== "spellAttack";
  const choices: Choice[] = [
    ...bonuses.map((bonus, place) => ({
      caption: places[place] ?? "Further",
      play: { ...strikeAttack(strike, `${bonus}`, place), ...traits, ability },
    })),
    ...(sure.length > 0 ? [{ caption: "Damage", play: hit }] : []),
    ...(sure.length > 0 && game.startsWith("pathfinder")
      ? [{ caption: "Critical", play: { ...hit, toMultiply: true } }]
      : []),
    ...strike.parts
      .filter(({ standing }) => standing !== "sure")
      .map((part) => ({ caption: captionOf([part]), play: strikeDamage(strike, [part]) })),
    ...otherGrip(weapon, game, marks),
  ];
  const remark = [sure.length === 0 && weapon.damage, note].filter(Boolean).join(" ") || undefined;
  return {
    section: "Attacks",
    time: "action",
    name,
    choices: () => choices,
    remark,
    weapon: canBeMarked ? name : undefined,
    traits: listed,
    questions,
  };
}

/** Pathfinder 2e's second and third attack follow from the first, as the user has corrected it. */
export function withLaterAttacks(row: Row): Row {
  const later = ({ play }: Choice): Choice[] =>
    play.kind !== "attack"
      ? []
      : ["second", "third"].map((word, index) => {
          const penalty = signed((play.properties?.includes("agile") ? -4 : -5) * (index + 1));
          const rolls = play.rolls.map((roll) => ({ ...roll, dice: folded(add(roll.dice, penalty)) }));
          const label = `${play.name} ${word} attack`;
          return { caption: places[index + 1] ?? word, play: { ...play, label, rolls } };
        });
  return {
    ...row,
    choices(variant) {
      const choices = row.choices(variant);
      const at = choices.findIndex(({ play, slot, costs }) => play.kind === "attack" && !slot && !costs);
      return choices.flatMap((choice, index) => (index === at ? [choice, ...later(choice)] : choice));
    },
  };
}
