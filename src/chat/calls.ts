// Who has answered the GM's call, and who has passed.

import { saveNamed, testIn } from "../actions/d20-test";
import { limits } from "../base/limits";
import { sameName } from "../base/text";
import { gameRules } from "../rules/games/list";
import type { Degree } from "../rules/games/saves";
import type { ChatCard } from "./card";
import type { Call, CallAnswer } from "./record";

function answerIn({ test }: Call, { by, rolls: [roll, more] }: ChatCard): CallAnswer | undefined {
  const [first, other] = roll?.d20s ?? [];
  if (!roll || more || roll.isAttack || !first || !by || Math.abs(first.total) > 999) return undefined;
  const named = testIn(roll.name);
  const isNamed = named?.kind === test.kind && named.name === test.name;
  // "/r 1d20+3" and "/r 1d20+3 dex" may be answers, and "/r 1d20+7 longsword" is none.
  const words = roll.name.replace(/\d*d20\w*|\b(?:roll|sav(?:e|ing)|throw)\b|[^\p{L} ]/giu, "").trim();
  const isPlain = !isNamed && (!words || (test.kind === "save" && saveNamed(words) === test.name));
  if (!isNamed && !isPlain) return undefined;
  return { name: by, total: first.total, natural: first.natural, other, isGuessed: isPlain || undefined };
}

/** A first answer stands, so that nobody can roll until they pass. A later one shows beside it. */
export function withAnswerFrom(call: Call, card: ChatCard): Call {
  const answer = answerIn(call, card);
  if (!answer) return call;
  const before = call.answers.find(({ name }) => sameName(name, answer.name));
  if (!before) return { ...call, answers: [...call.answers, answer].slice(0, limits.fightPlayers) };
  const after = { ...before, other: { total: answer.total, natural: answer.natural } };
  return { ...call, answers: call.answers.map((one) => (one === before ? after : one)) };
}

/** Undefined while there is no DC. Only Pathfinder 2e lets a natural 20 count on a check too. */
export function degreeOf({ difficulty, game, test }: Call, answer: CallAnswer): Degree | undefined {
  if (answer.degree ?? !difficulty) return answer.degree;
  const natural = test.kind === "save" || game === "pathfinder2" ? answer.natural : undefined;
  return gameRules[game].saves.degreeOf({ total: answer.total, natural }, difficulty ?? 0);
}

/** The one of `names` that means `wanted`: by its whole name, or by a first name that only it has. */
export function nameAmong(names: string[], wanted: string): string | undefined {
  const first = (name: string): string => name.split(" ")[0] ?? "";
  const [only, other] = names.filter(
    (name) => sameName(name, first(wanted)) || sameName(first(name), wanted),
  );
  return names.find((name) => sameName(name, wanted)) ?? (other ? undefined : only);
}
