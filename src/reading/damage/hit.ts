import type { AnyRoll, OtherDamage, Source } from "../../actions/action";
import type { Game, Roll } from "../../actions/parts";
import { shorten } from "../../base/text";
import type { Part } from "./phrase";
import { vocabularies } from "./vocabulary";

// From the parts of a phrase to what an attack deals.

export function rollOf({ amount: { dice, type, missing, questions }, place }: Part, game: Game): Roll {
  return {
    dice,
    type,
    missing,
    questions,
    once: vocabularies[game].isRolledOnce(place, type ?? "") || undefined,
  };
}

const inTwoHands = ({ condition }: Part): boolean => /two[- ]hand|both hands/i.test(condition);

export function handsOf(part: Part, parts: Part[]): AnyRoll["hands"] {
  return inTwoHands(part) ? 2 : parts.some(inTwoHands) ? 1 : undefined;
}

/** The whole hit with `chosen` in the place of what it replaces. */
function hitWith(chosen: Part | undefined, parts: Part[]): Part[] {
  const sure = parts.filter(({ standing }) => standing === "sure");
  if (!chosen) return sure;
  const own = parts.filter((part) => part === chosen || part.leader === chosen);
  const before = sure.filter(({ amount }) => amount.start < chosen.amount.start);
  // "A plus B, or C plus B" replaces both. In "A plus B, or C", C replaces the part of its own kind.
  const twin = before.findLast(({ amount }) => amount.type === chosen.amount.type) ?? before.at(-1);
  const replaced = own.length > 1 ? before : [twin];
  const placeOf = (part: Part): number => (own.includes(part) ? (twin?.place ?? 0) : part.place);
  return [...sure.filter((part) => !replaced.includes(part)), ...own].sort(
    (first, second) => placeOf(first) - placeOf(second),
  );
}

export function captionOf(parts: Pick<Part, "amount" | "condition">[]): string {
  const condition = parts.findLast((part) => part.condition)?.condition ?? "";
  return `${shorten(parts.map(({ amount }) => amount.caption).join(" + "), 100)} ${shorten(condition, 60)}`.trim();
}

/** What comes with a save or on a later turn is not doubled by the attack's critical hit. */
export function sourceOfExtra({ condition }: Part): Source {
  return /\b(save|saving throw|turns?|rounds?|minutes?)\b/i.test(condition) &&
    !/^(if|against)\b(?!.*\bsav)/i.test(condition)
    ? "noAttack"
    : "rider";
}

/** The sure damage, and a button for each alternative and each extra. With `usual`, that alternative leads. */
export function damageOfHit(
  parts: Part[],
  game: Game,
  usual?: Part,
): Pick<AnyRoll, "hands"> & { damage: Roll[]; otherDamage: OtherDamage[] } {
  const alternatives = parts.filter(({ standing, leader }) => standing === "alternative" && !leader);
  const sure = hitWith(usual, parts);
  const hands = sure[0] && handsOf(sure[0], parts);
  const rollsOf = (some: Part[]): Roll[] => some.map((part) => rollOf(part, game));
  return {
    damage: rollsOf(sure),
    hands,
    otherDamage: [
      ...(usual ? [undefined, ...alternatives.filter((part) => part !== usual)] : alternatives).map(
        (part) => {
          const hit = hitWith(part, parts);
          return { caption: captionOf(hit), rolls: rollsOf(hit), hands: part ? handsOf(part, parts) : hands };
        },
      ),
      ...parts.flatMap((part) =>
        part.standing === "extra"
          ? { caption: captionOf([part]), rolls: rollsOf([part]), source: sourceOfExtra(part) }
          : [],
      ),
    ],
  };
}
