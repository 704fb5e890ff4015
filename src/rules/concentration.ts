import type { Admitted } from "../actions/action";
import { timing } from "../base/limits";
import type { Creature } from "../creatures/creature";
import { featureKey } from "../creatures/feature-key";
import type { Edition } from "../creatures/profile";
import type { Prompt } from "../creatures/prompt";
import { openPrompts, withoutPrompt, withPrompt } from "../creatures/prompt-queue";
import { editionOf, rulesOf, tickOf } from "./creature-effects";
import type { RulesContext } from "./settings";
import { needsConcentration } from "./spells/table";

/** Only their caster has these. Bless may be an ally's, and then the creature does not concentrate on it. */
const castersOwn = ["Hex", "Hunter's Mark"];

function effectOfSpell(spell: string): string | undefined {
  return ["Bless", ...castersOwn].find((name) => featureKey(name) === featureKey(spell));
}

export const offerId = (effect: string): string => `offer ${effect}`;

/** A spell's card offers to turn its effect on. */
function withSpellOffered(creature: Creature, name: string, at: number): Creature {
  const effect = effectOfSpell(name);
  if (!effect || (creature.concentration?.spell === effect && tickOf(creature, effect)?.on)) return creature;
  return withPrompt(creature, { kind: "turnOn", id: offerId(effect), at, text: "", effect });
}

export const isCastersOwn = (effect: string): boolean => castersOwn.includes(effectOfSpell(effect) ?? "");

/** The spell that it concentrates on. That is not sure of an effect which an ally may have cast. */
export function heldBy(
  { concentration, effects }: Creature,
  now: number,
): { name: string; isSure: boolean } | undefined {
  const isOn = effects.some(({ name, on }) => on && name === concentration?.spell);
  if (concentration && (isOn || now - concentration.at < timing.concentrationLastsMs))
    return { name: concentration.spell, isSure: true };
  // A status that the user has named "Concentrating" stands for any spell.
  const tick = effects.find(
    ({ name, on, isGift }) => on && !isGift && (effectOfSpell(name) ?? /^concentrat/i.test(name)),
  );
  return tick && { name: tick.name, isSure: !effectOfSpell(tick.name) || isCastersOwn(tick.name) };
}

/** It begins to concentrate on `spell`, which ends the one before and its effect. */
export function concentrating(
  creature: Creature,
  spell: string,
  at: number,
): { creature: Creature; news?: string } {
  const held = heldBy(creature, at);
  const begun = {
    ...creature,
    concentration: { spell, at },
    // A save that was owed for an earlier casting is not owed for this one.
    prompts: creature.prompts.filter(
      ({ kind }) => kind !== "concentration" && kind !== "turnOn" && kind !== "endEffect",
    ),
  };
  if (!held || held.name === spell) return { creature: begun };
  const { name: effect } = held;
  const text = `If you cast ${effect}, it ends: you now concentrate on ${spell}.`;
  if (!held.isSure)
    return { creature: withPrompt(begun, { kind: "endEffect", id: `ends ${effect}`, at, effect, text }) };
  return {
    creature: {
      ...begun,
      effects: creature.effects.map((tick) => (tick.name === effect ? { ...tick, on: false } : tick)),
    },
    news: `${effect} ended: you now concentrate on ${spell}.`,
  };
}

/** What a spell's card or roll means for its caster. A card that only shows the text casts nothing. */
export function afterSpell(
  creature: Creature,
  { name, fields = [] }: Pick<Admitted, "name" | "fields">,
  { isCast, concentrates }: { isCast?: boolean; concentrates?: boolean },
  context: RulesContext,
  now: number,
): { creature: Creature; news?: string } {
  const isSpell = isCast || fields.some(({ role }) => role === "spell");
  if (!isSpell || !rulesOf(creature, context).hasConcentration) return { creature };
  const saysSo = fields.some(({ value }) => /\bconcentration\b/i.test(value));
  const begins =
    isCast && (saysSo || (concentrates ?? needsConcentration(name, editionOf(creature, context))));
  const cast = begins ? concentrating(creature, effectOfSpell(name) ?? name, now) : { creature };
  return { ...cast, creature: withSpellOffered(cast.creature, name, now) };
}

/** What to ask of a creature that has just lost hit points. Each blow needs a save of its own. */
export function concentrationPrompt(
  creature: Creature,
  { points, doubt }: { points: number; doubt: boolean },
  edition: Edition,
  { id, at }: Pick<Prompt, "id" | "at">,
): Prompt | undefined {
  const held = heldBy(creature, at);
  if (!held || points <= 0) return undefined;
  const { name: effect, isSure } = held;
  const conditions = [doubt && "that was damage", !isSure && `you cast ${effect}`].filter(Boolean);
  const subject = conditions.length > 0 ? `If ${conditions.join(" and ")}, concentration` : "Concentration";
  if (creature.health?.current === 0)
    return { kind: "endEffect", id, at, effect, text: `${subject} ends at 0 hit points.` };
  const difficulty = Math.min(edition === "2024" ? 30 : Infinity, Math.max(10, Math.floor(points / 2)));
  const loss = doubt ? `Hit points fell by ${points}.` : `${points} damage.`;
  const text = `${loss} ${subject} needs a Constitution save, DC ${difficulty}.`;
  return { kind: "concentration", id, at, effect, difficulty, points, doubt: doubt || undefined, text };
}

export type SavePrompt = Extract<Prompt, { kind: "concentration" }>;

/** The saves that it still owes, oldest first. Those with ids in `underWay` have been rolled and have no result yet. */
export function savesOwed(creature: Creature, underWay: (string | undefined)[], now: number): SavePrompt[] {
  return openPrompts(creature, now).flatMap((prompt) =>
    prompt.kind === "concentration" && !underWay.includes(prompt.id) ? prompt : [],
  );
}

export function afterConcentrationSave(
  creature: Creature,
  promptId: string,
  total: number | undefined,
  at: number,
): Creature {
  const prompt = creature.prompts.find(({ id }) => id === promptId);
  if (prompt?.kind !== "concentration") return creature;
  const { effect, difficulty } = prompt;
  const answered = withoutPrompt(creature, promptId);
  if (total !== undefined && total >= difficulty) return answered;
  const text =
    total === undefined
      ? `If that save was below DC ${difficulty}, concentration ends.`
      : `The concentration save failed: ${total} against DC ${difficulty}.`;
  return withPrompt(answered, { kind: "endEffect", id: `failed ${promptId}`, at, effect, text });
}
