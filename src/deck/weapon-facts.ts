import type { OpenQuestion } from "../actions/open-question";
import type { Game } from "../actions/parts";
import { yesOrNo } from "../actions/question-options";
import { chosenIn } from "../creatures/answers";
import type { Answer, WeaponMarks } from "../creatures/own";
import type { Weapon } from "../creatures/sheet";
import { criticalIn } from "../reading/damage/strike";
import { tableTraits, type WeaponTraits } from "../rules/games/second-edition-weapons";
import { damageOfPower } from "../rules/weapon-powers";

// What a file leaves open of a weapon is taken from the rules, or else asked once.

export interface WeaponFacts {
  damage: string;
  /** Without the user's marks. */
  traits?: WeaponTraits;
  /** Those that have no answer yet. */
  questions: OpenQuestion[];
}

type Ask = (question: OpenQuestion) => string | undefined;

const criticalTraits = [
  ...[6, 8, 10, 12].map((sides) => ({ value: `deadly ${sides}`, caption: `Deadly d${sides}` })),
  ...[8, 10, 12].map((sides) => ({ value: `fatal ${sides}`, caption: `Fatal d${sides}` })),
];

function askedTraits({ name, source }: Weapon, base: string, ask: Ask): WeaponTraits {
  const agile = ask({ id: `agile ${base}`, text: `Is ${name} agile?`, options: yesOrNo() });
  const critical = ask({
    id: `critical ${base}`,
    text: `Is ${name} deadly or fatal?`,
    options: [{ value: "neither", caption: "Neither" }, ...criticalTraits],
  });
  const [trait, sides] = critical?.split(" ") ?? [];
  return {
    agile: agile === "yes",
    ranged: source === "ranged" || undefined,
    deadly: trait === "deadly" ? Number(sides) : undefined,
    fatal: trait === "fatal" ? Number(sides) : undefined,
  };
}

function withDieSettled({ name, damage, isDieInDoubt }: Weapon, base: string, ask: Ask): string {
  const sides = Number(/^\d+d(\d+)/.exec(damage)?.[1]);
  if (!isDieInDoubt || !(sides < 12)) return damage;
  const options = [sides, sides + 2].map((one) => ({ value: `${one}`, caption: `d${one}` }));
  const text = `The die of ${name} is marked as increased. Which do you roll?`;
  return damage.replace(/d\d+/, `d${ask({ id: `die ${base} d${sides}`, text, options }) ?? sides}`);
}

function extraOf(power: string, { name, critical = "" }: Weapon, game: Game, ask: Ask): string {
  const known =
    game === "pathfinder1"
      ? damageOfPower(power, criticalIn(critical).weaponCritical?.times ?? 2)
      : undefined;
  const options = ["None", "1", "2", "1d4", "1d6", "1d8", "1d10", "2d6"].map((one) => ({
    value: one,
    caption: one,
  }));
  const text = `What damage does “${power}” add to every hit of ${name}?`;
  const extra = known ?? ask({ id: `power ${power.toLowerCase()}`, text, options });
  return extra === "None" ? "" : (extra ?? "");
}

/** A user who has marked a weapon that the table lacks has said what it is. */
export function factsOf(
  weapon: Weapon,
  base: string | undefined,
  game: Game,
  marks?: WeaponMarks,
  answers?: Answer[],
): WeaponFacts {
  if (base === undefined) return { damage: weapon.damage, questions: [] };
  const questions: OpenQuestion[] = [];
  const ask: Ask = (question) => {
    const chosen = chosenIn(question, answers);
    if (!chosen) questions.push({ ...question, redraws: true });
    return chosen?.value;
  };
  const traits = game === "pathfinder2" ? (tableTraits(base) ?? askedTraits(weapon, base, ask)) : undefined;
  if (marks) questions.length = 0;
  const own = withDieSettled(weapon, base, ask);
  const extras = own ? (weapon.powers ?? []).map((power) => extraOf(power, weapon, game, ask)) : [];
  return {
    damage: [own, ...extras].filter(Boolean).join(" plus "),
    traits,
    questions: questions.slice(0, 10),
  };
}
