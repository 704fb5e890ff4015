import type { Field } from "../actions/parts";
import type { ActionTime } from "../creatures/entry";

export const timeNames: Record<ActionTime, string> = {
  action: "Action",
  bonus: "Bonus",
  reaction: "Reaction",
};

/** From a heading or a casting time: "Bonus actions", "1 reaction". */
export function timeNamed(words = ""): ActionTime | undefined {
  if (/legendary|lair|mythic|villain/i.test(words)) return undefined;
  return /\bbonus\b/i.test(words)
    ? "bonus"
    : /\breaction/i.test(words)
      ? "reaction"
      : /\baction|^attacks$/i.test(words)
        ? "action"
        : undefined;
}

/** From its casting time, or else from how its text begins. */
export function timeIn(fields: Field[] = [], text = ""): ActionTime | undefined {
  const said = /\b(?:as an?|use (?:an?|your)|take an?) ((?:bonus |magic )?action|reaction)\b/i.exec(
    text.slice(0, 300),
  )?.[1];
  return timeNamed(fields.find(({ role }) => role === "castingTime")?.value ?? said);
}
