import type { Admitted } from "../actions/action";
import type { Creature, Tick } from "../creatures/creature";
import { featureKey } from "../creatures/feature-key";
import type { Edition } from "../creatures/profile";
import type { Prompt } from "../creatures/prompt";
import { openPrompts, withoutPrompt, withPrompt } from "../creatures/prompt-queue";

/** Only their caster has these. Bless may be an ally's, and then the creature does not concentrate on it. */
const castersOwn = ["Hex", "Hunter's Mark"];

function effectOfSpell(spell: string): string | undefined {
  return ["Bless", ...castersOwn].find((name) => featureKey(name) === featureKey(spell));
}

export const offerId = (effect: string): string => `offer ${effect}`;

/** A spell's card offers to turn its effect on. */
export function withSpellOffered(
  creature: Creature,
  { name, fields = [] }: Pick<Admitted, "name" | "fields">,
  at: number,
): Creature {
  const effect = fields.some(({ role }) => role === "spell") && effectOfSpell(name);
  if (!effect || creature.effects.some((tick) => tick.name === effect && tick.cast)) return creature;
  return withPrompt(creature, { kind: "turnOn", id: offerId(effect), at, text: "", effect });
}

export function concentratesOn({ name, on, cast }: Tick): boolean {
  return on && (!!cast || castersOwn.includes(effectOfSpell(name) ?? ""));
}

/** A status that the user has named "Concentrating" stands for any other spell. */
export function heldBy({ effects }: Creature): Tick | undefined {
  const on = effects.filter((tick) => tick.on);
  return on.find(concentratesOn) ?? on.find(({ name }) => effectOfSpell(name) ?? /^concentrat/i.test(name));
}

/** What to ask of a creature that has just lost hit points. Each blow needs a save of its own. */
export function concentrationPrompt(
  creature: Creature,
  { points, doubt }: { points: number; doubt: boolean },
  edition: Edition,
  { id, at }: Pick<Prompt, "id" | "at">,
): Prompt | undefined {
  const held = heldBy(creature);
  if (!held || points <= 0) return undefined;
  const [effect, spell] = [held.name, effectOfSpell(held.name)];
  const conditions = [
    doubt && "that was damage",
    spell && !concentratesOn(held) && `you cast ${spell}`,
  ].filter(Boolean);
  const subject = conditions.length > 0 ? `If ${conditions.join(" and ")}, concentration` : "Concentration";
  if (creature.health?.current === 0)
    return { kind: "endEffect", id, at, effect, text: `${subject} ends at 0 hit points.` };
  const difficulty = Math.min(edition === "2024" ? 30 : Infinity, Math.max(10, Math.floor(points / 2)));
  const loss = doubt ? `Hit points fell by ${points}.` : `${points} damage.`;
  const text = `${loss} ${subject} needs a Constitution save, DC ${difficulty}.`;
  return { kind: "concentration", id, at, effect, difficulty, doubt: doubt || undefined, text };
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
