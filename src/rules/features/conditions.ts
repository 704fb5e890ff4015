import { featureKey } from "../../creatures/feature-key";
import type { Edition } from "../../creatures/profile";
import type { Modifier } from "../effect";
import type { Trait } from "./detect";
import { advantage, checks, d20Rolls, on } from "./feature";

export const conditionNames = [
  ...["Blinded", "Charmed", "Deafened", "Exhaustion", "Frightened", "Grappled", "Incapacitated", "Invisible"],
  ...["Paralyzed", "Petrified", "Poisoned", "Prone", "Restrained", "Stunned", "Unconscious"],
];

type Kinds = Modifier["rolls"];

const disadvantage = (rolls: Kinds, ability?: "Dexterity"): Modifier[] =>
  on(rolls, { type: "disadvantage" }, { ability });
const reminder = (rolls: Kinds, text: string): Modifier[] => on(rolls, { type: "remind", text });

export const failsRegardless = "this save fails whatever is rolled";
const cannotMove = (["Strength", "Dexterity"] as const).flatMap((ability) =>
  on(["save"], { type: "remind", text: failsRegardless }, { ability }),
);

function exhaustion(level: number, edition: Edition): Modifier[] {
  if (edition === "2024") return on(d20Rolls, { type: "add", formula: `${-2 * level}` });
  return disadvantage(level >= 3 ? d20Rolls : checks);
}

/** What holds only sometimes is a reminder. */
function rulesOf(edition: Edition): Record<string, Modifier[]> {
  const isRevised = edition === "2024";
  const surprised = isRevised ? disadvantage(["initiative"]) : [];
  const helpless = [...cannotMove, ...surprised];
  return {
    Blinded: [...disadvantage(["attack"]), ...reminder(["check"], "a check that needs sight fails")],
    Deafened: reminder(["check"], "a check that needs hearing fails"),
    Frightened: reminder(["attack", ...checks], "disadvantage while its source is in sight"),
    Grappled: isRevised ? reminder(["attack"], "disadvantage against all but the grappler") : [],
    Incapacitated: surprised,
    Invisible: [
      ...reminder(["attack"], "advantage if the target cannot see you"),
      ...(isRevised ? advantage(["initiative"]) : []),
    ],
    Paralyzed: helpless,
    Petrified: helpless,
    Poisoned: disadvantage(["attack", ...checks]),
    Prone: disadvantage(["attack"]),
    Restrained: [...disadvantage(["attack"]), ...disadvantage(["save"], "Dexterity")],
    Stunned: helpless,
    Unconscious: helpless,
  };
}

/** Every condition that changes a roll, for a sheet that shows none. */
export function allConditions(edition: Edition): Trait[] {
  const levels = [1, 2, 3, 4, 5].map((level) => [`Exhaustion ${level}`, exhaustion(level, edition)] as const);
  return [...Object.entries(rulesOf(edition)), ...levels].flatMap(([name, modifiers]) =>
    modifiers.length > 0 ? { name, lasts: "untilOff", modifiers } : [],
  );
}

export function conditionsShown(shown: string[], edition: Edition): Trait[] {
  if (shown.length === 0) return [];
  const keys = shown.map((text) => featureKey(text).replace(/^exhaustion\D*(\d).*/, "exhaustion $1"));
  return allConditions(edition).flatMap((trait) =>
    keys.includes(featureKey(trait.name)) ? { ...trait, automatic: true } : [],
  );
}
