import { timing } from "../base/limits";
import type { Character } from "../rules/character";
import { withNews, withoutNews } from "../rules/news";
import type { Link } from "./board";
import type { Figure, Write } from "./reading";

const kinds = ["initiative", "elevation"] as const;

/** Another player's write at the same moment may have taken the place of ours. */
const mostTries = 2;

const failures = {
  initiative: (value: number) => `Initiative ${value} is not in the tracker`,
  elevation: (value: number) => `The token's elevation is not ${value}`,
};

export interface ErrandsDone extends Pick<Link, "tries"> {
  character: Character;
  writes: Pick<Write, (typeof kinds)[number]>;
}

/** What the user has asked for by a roll or a command is written unasked, once. In place of the figure comes why there is none, or nothing while the user chooses. */
export function runErrands(
  character: Character,
  link: Link,
  figure: Figure | string | undefined,
  wasTried: boolean,
  now: number,
): ErrandsDone {
  const done: ErrandsDone = { character, writes: {}, tries: {} };
  for (const kind of kinds) {
    const errand = character.errands?.[kind];
    if (!errand) continue;
    const key = `${kind} ${errand.at}`;
    const tries = (link.tries[key] ?? 0) + Number(wasTried && key in link.tries);
    const isDone = typeof figure === "object" && figure[kind] === errand.value;
    const obstacle = typeof figure === "object" ? figure.lacks[kind] : figure;
    const isLate = now - errand.at > timing.holdAfterMs;
    const reason =
      obstacle ?? (isLate ? "It waited too long." : tries >= mostTries && "The table did not take it.");
    if (isDone || reason) {
      const rest = { ...done.character, errands: { ...done.character.errands, [kind]: undefined } };
      done.character = isDone
        ? withoutNews(rest, kind)
        : withNews(rest, { topic: kind, at: now, text: `${failures[kind](errand.value)}. ${reason}` });
    } else if (figure) [done.writes[kind], done.tries[key]] = [errand.value, tries];
  }
  return done;
}
