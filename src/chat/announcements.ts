// The sentences by which Dicewires talk through a game's chat. Anyone can read them, with the extension or without.

import { testIn, testLabel, type Test } from "../actions/d20-test";
import { everyDamageType } from "../actions/damage-types";
import type { DamagePart } from "../actions/parts";
import { limits } from "../base/limits";
import { oneLine } from "../base/text";
import { allDegrees, type Degree } from "../rules/games/saves";
import type { Announcement } from "./card";

type Outcome = Extract<Announcement, { kind: "outcome" }>;

const headings: Record<Degree, string> = {
  criticalFailure: "Failed critically",
  failure: "Failed",
  success: "Passed",
  criticalSuccess: "Passed critically",
};
const onSuccess = { half: "half on a success", none: "none on a success", basic: "a basic save" };

export const withArticle = (test: Test): string =>
  `${/^[AEIOU]/.test(test.name) ? "an" : "a"} ${testLabel(test)}`;

export const describeDamage = (parts: DamagePart[]): string =>
  parts.map(({ amount, type }) => [amount, type].join(" ").trim()).join(" + ");

/** A player chooses their own name, so it loses the signs that part these sentences. */
export const asListed = (name: string): string => oneLine(name.replace(/[;:·]/g, " "));

const withDifficulty = (difficulty: number | undefined): string => (difficulty ? `, DC ${difficulty}` : "");

export const callText = (test: Test, difficulty?: number): string =>
  `The GM asks for ${withArticle(test)}${withDifficulty(difficulty)}.`;

export function outcomeText(
  { test, results, damage, outcome }: Omit<Outcome, "kind">,
  difficulty?: number,
): string {
  const lists = allDegrees.toReversed().flatMap((wanted) => {
    const names = results.flatMap(({ name, degree }) => (degree === wanted ? asListed(name) : []));
    return names.length > 0 ? `${headings[wanted]}: ${names.join(" · ")}` : [];
  });
  const amount = damage.length > 0 ? [`Damage: ${describeDamage(damage)}, ${onSuccess[outcome]}`] : [];
  return `The ${testLabel(test)}${withDifficulty(difficulty)} is over. ${[...lists, ...amount].join("; ")}.`;
}

export const giftText = (giver: string, gift: string): string =>
  `${asListed(giver)} offers the party: ${gift}.`;

function partsIn(text: string): DamagePart[] | undefined {
  const parts = text.split(" + ", limits.rowsPerCard).map((part) => {
    const [, amount, type] = /^(\d{1,5})(?: (\w+))?$/.exec(part) ?? [];
    return amount && (!type || everyDamageType.includes(type)) ? { amount: Number(amount), type } : undefined;
  });
  return parts.every((part) => !!part) ? parts : undefined;
}

function outcomeIn(test: Test, text: string): Outcome | undefined {
  const lists = new Map(text.split("; ").map((list) => list.split(": ") as [string, string]));
  const results = allDegrees.flatMap((degree) =>
    (lists.get(headings[degree])?.split(" · ") ?? []).map((name) => ({
      name: name.slice(0, limits.nameLength),
      degree,
    })),
  );
  const [amounts, words = onSuccess.none] = lists.get("Damage")?.split(", ") ?? [];
  const damage = amounts ? partsIn(amounts) : [];
  const outcome = (["half", "none", "basic"] as const).find((one) => onSuccess[one] === words);
  return (
    damage &&
    outcome && { kind: "outcome", test, results: results.slice(0, limits.fightPlayers), damage, outcome }
  );
}

/** `text` must be the whole of a message. Only a GM's can call for a roll, or tell how it came out. */
export function announcementIn(text: string, isFromGm: boolean): Announcement | undefined {
  const [, giver, gift] = /^([^:]{1,200}) offers the party: (.{1,60})\.$/.exec(text) ?? [];
  if (giver && gift) return { kind: "gift", giver, gift };
  if (!isFromGm) return undefined;
  const [, asked, difficulty] = /^The GM asks for an? ([\w ]+)(?:, DC ([1-9]\d?))?\.$/.exec(text) ?? [];
  const [, ended = "", lists] = /^The ([\w ]+)(?:, DC \d+)? is over\. (.+)\.$/.exec(text) ?? [];
  const test = testIn(asked ?? ended);
  if (!test) return undefined;
  return lists ? outcomeIn(test, lists) : { kind: "call", test, difficulty: Number(difficulty) || undefined };
}
