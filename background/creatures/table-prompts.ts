// The prompts that others' posts have raised. None does anything before it is pressed.

import { testLabel } from "../../src/actions/d20-test";
import type { Creature } from "../../src/creatures/creature";
import type { Prompt } from "../../src/creatures/prompt";
import { damageTaken, defencesAgainst, describeDefence } from "../../src/fights/saves";
import { defencesIn, type Defence } from "../../src/reading/stat-blocks/defences";
import { sheetOf } from "../../src/rules/creature-effects";
import { defencesOfCharacter } from "../../src/rules/own-defences";
import { switched } from "../../src/rules/switching";
import type { Context } from "../context";
import type { OpenPrompt } from "./open-prompt";

type TablePrompt = Extract<Prompt, { kind: "called" | "damage" | "gift" | "healing" }>;

function aboutDamage(
  { store }: Context,
  creature: Creature,
  prompt: Extract<Prompt, { kind: "damage" }>,
): Partial<OpenPrompt> {
  const { game, defences: listed } = sheetOf(creature, store.documents);
  const all = defencesAgainst(prompt, defencesOfCharacter(creature, store.documents));
  const sure = all.filter(({ isConditional }) => !isConditional);
  const taken = (some: Defence[]): number => damageTaken(prompt, prompt.degree, some, game);
  const types = prompt.damage.flatMap(({ type }) => type ?? []).join(", ");
  // Where no sheet has shown its defences, the player says whether it resists.
  const doubtful = !listed && game === "dnd5e" ? [...all, ...defencesIn("resistance", types, game)] : all;
  const points = taken(sure);
  const choice = (amount: number, remark = ""): OpenPrompt["choices"] =>
    amount > 0 ? [[`Take ${amount}${remark}`, () => ({ change: { typed: `-${amount}` } })]] : [];
  const choices = [
    ...choice(points),
    ...(taken(doubtful) === points
      ? []
      : choice(taken(doubtful), listed ? ", if that holds" : ", if you resist it")),
  ];
  const reasons = all.map((defence) => `${describeDefence(defence)}.`);
  return {
    text: [prompt.text, ...reasons, points === 0 && "You take none."].filter(Boolean).join(" "),
    choices,
    isOffer: points > 0,
  };
}

/** `creature` is without the prompt. */
export function aboutTable(context: Context, creature: Creature, prompt: TablePrompt): Partial<OpenPrompt> {
  switch (prompt.kind) {
    case "called":
      return {
        about: "this call",
        rolls: testLabel(prompt.test),
        choices: [[`Roll the ${testLabel(prompt.test)}`, () => ({ test: prompt.test })]],
      };
    case "damage":
      return aboutDamage(context, creature, prompt);
    case "gift": {
      const turnOn = { name: prompt.effect, on: true, isGift: true };
      return {
        about: "this offer",
        choices: [
          [`Accept ${prompt.effect}`, () => switched(creature, turnOn, context.store.documents, context.now)],
        ],
      };
    }
    case "healing": {
      const change = prompt.isTemporary
        ? { typed: `${prompt.points}`, part: "temp" as const }
        : { typed: `+${prompt.points}` };
      return { about: "this offer", choices: [[`Accept ${prompt.points}`, () => ({ change })]] };
    }
  }
}
