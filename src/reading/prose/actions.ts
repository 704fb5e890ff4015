import type { AnyRoll, OtherDamage, Source, Unowned } from "../../actions/action";
import type { Button, Roll } from "../../actions/parts";
import { subjects, type Subject } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { partsOfHit, type HitPart } from "./hit";
import { notIncluded, type Prose, type ProseRoll } from "./rolls";

/** A roll in a text, as the action that it asks for. The sheet adds whose it is. */
export interface ProseAction {
  roll: ProseRoll;
  action: Unowned;
}

const plain = ({ dice, type }: Roll): Roll => ({ dice, type });

function subjectOf({ kind }: ProseRoll, name: string): Subject {
  if (kind === "recharge") return { kind: "roll", name, label: `${name} recharge` };
  return kind === "roll" ? { kind, name, label: name } : subjects[kind](name);
}

/** For a roll that nothing posts unasked. */
export function buttonFor({ caption, dice, type, note }: ProseRoll, name: string): Button {
  return {
    caption: shorten(caption, limits.nameLength),
    kind: "roll",
    label: name,
    rolls: [{ dice, type }],
    note,
  };
}

function sourceOfAttack(text: string, { start, wordsEnd }: ProseRoll): Source {
  const [before, after] = [text.slice(Math.max(0, start - 80), start), text.slice(wordsEnd, wordsEnd + 30)];
  if (/spell attack/i.test(before + after)) return "spellAttack";
  const [melee, ranged] = [/\bmelee\b/i.test(before), /\branged\b/i.test(before)];
  if (melee !== ranged) return melee ? "melee" : "ranged";
  return melee || /weapon attack/i.test(before) ? "weapon" : "attack";
}

/** For damage that is no part of the "Hit:" sentence's own sum. */
function sourceOutsideHit(text: string, { start, wordsEnd }: ProseRoll, followsAttack: boolean): Source {
  const before =
    text
      .slice(Math.max(0, start - 250), start)
      .split(/\. (?!Fail)/)
      .at(-1) ?? "";
  const [after = ""] = text.slice(wordsEnd, wordsEnd + 150).split(". ", 1);
  if (
    /\b(sav(e|ing throw)|Failure|(start|end) of)\b/i.test(before) ||
    /^[^,]*\b(save|(start|end) of)\b/i.test(after)
  )
    return "noAttack";
  const isExtra = /\b(extra|additional)\b/i.test(before.slice(-30) + text.slice(start, wordsEnd));
  return isExtra && (followsAttack || /\b(hits?|attacks?)\b/i.test(before + after)) ? "rider" : "noAttack";
}

const inTwoHands = ({ condition }: HitPart): boolean => /two[- ]hand|both hands/i.test(condition);

function handsOf(part: HitPart, parts: HitPart[]): AnyRoll["hands"] {
  return inTwoHands(part) ? 2 : parts.some(inTwoHands) ? 1 : undefined;
}

/** The whole hit with `chosen` in the place of what it replaces. */
function hitWith(chosen: HitPart | undefined, parts: HitPart[]): HitPart[] {
  const sure = parts.filter(({ standing }) => standing === "sure");
  if (!chosen) return sure;
  const own = parts.filter((part) => part === chosen || part.leader === chosen);
  const before = sure.filter(({ roll }) => roll.start < chosen.roll.start);
  // "A plus B, or C plus B" replaces both. In "A plus B, or C", C replaces the part of its own kind.
  const twin = before.find(({ roll }) => roll.type === chosen.roll.type) ?? before.at(-1);
  const replaced = own.length > 1 ? before : [twin];
  return [...sure.filter((part) => !replaced.includes(part)), ...own].sort(
    (first, second) =>
      (own.includes(first) ? (twin?.place ?? 0) : first.place) -
      (own.includes(second) ? (twin?.place ?? 0) : second.place),
  );
}

function captionOf(parts: Pick<HitPart, "roll" | "condition">[]): string {
  const condition = parts.find((part) => part.condition)?.condition ?? "";
  return `${shorten(parts.map(({ roll }) => roll.caption).join(" + "), 100)} ${shorten(condition, 60)}`.trim();
}

/** An attack with all the dice that follow it: its sure damage, and a button for each of the rest. */
function attackDetails(
  { text, unread }: Prose,
  attack: ProseRoll,
  following: ProseRoll[],
  parts: HitPart[],
  name: string,
): Partial<AnyRoll> {
  const alternatives = parts.filter(({ standing, leader }) => standing === "alternative" && !leader);
  // "(+4 to hit with shillelagh) … or 6 (1d8 + 2) with shillelagh"
  const [, bracket] = /^ ([^()]+)\)/.exec(text.slice(attack.wordsEnd, attack.wordsEnd + 80)) ?? [];
  const matching = alternatives.find(({ condition }) => condition && condition === bracket);
  const sure = hitWith(matching, parts);
  const hands = sure[0] && handsOf(sure[0], parts);
  const extras = parts.filter(({ standing }) => standing === "extra");
  const rest = following.filter((roll) => !parts.some((part) => part.roll === roll));
  const laterDamage = rest.filter(({ kind }) => kind === "damage");
  const otherDamage: OtherDamage[] = [
    ...(matching ? [undefined, ...alternatives.filter((part) => part !== matching)] : alternatives).map(
      (part) => {
        const hit = hitWith(part, parts);
        return {
          caption: captionOf(hit),
          rolls: hit.map(({ roll }) => plain(roll)),
          hands: part ? handsOf(part, parts) : hands,
        };
      },
    ),
    ...extras.map((part) => ({
      caption: captionOf([part]),
      rolls: [plain(part.roll)],
      source: sourceOfExtra(part),
    })),
    ...laterDamage.map((roll) => ({
      caption: captionOf([{ roll, condition: "" }]),
      rolls: [plain(roll)],
      source: sourceOutsideHit(text, roll, true),
    })),
  ];
  const otherDice = rest.filter(({ kind }) => kind !== "damage");
  const apart = [...otherDamage.filter(({ source }) => source), ...otherDice].map(({ caption }) => caption);
  const notes = [
    ...[attack, ...parts.map(({ roll }) => roll), ...laterDamage].map(({ note }) => note),
    notIncluded(...unread.filter(({ start }) => start > attack.start).map((piece) => piece.text)),
    apart.length > 0 && `Rolled apart: ${apart.join("; ")}.`,
  ];
  return {
    damage: sure.map(({ roll }) => plain(roll)),
    hands,
    otherDamage,
    buttons: otherDice.map((roll) => buttonFor(roll, name)),
    note: shorten([...new Set(notes.filter(Boolean))].join(" "), limits.fieldLength) || undefined,
  };
}

function sourceOfExtra({ condition }: HitPart): Source {
  return /\b(save|saving throw|turns?|rounds?|minutes?)\b/i.test(condition) &&
    !/^(if|against)\b(?!.*\bsav)/i.test(condition)
    ? "noAttack"
    : "rider";
}

/** An action for each roll in the text of a trait, a feature or an attack. */
export function actionsInProse(prose: Prose, name: string): ProseAction[] {
  const { text, rolls } = prose;
  const details = new Map<ProseRoll, Partial<AnyRoll>>();
  rolls.forEach((attack, index) => {
    if (attack.kind !== "attack") return;
    // Bonuses that stand side by side share the hit that follows them.
    const first = rolls.findIndex((roll, at) => at > index && roll.kind !== "attack");
    const later = first < 0 ? [] : rolls.slice(first);
    const end = later.findIndex(({ kind }) => kind === "attack");
    const following = end < 0 ? later : later.slice(0, end);
    const parts = partsOfHit(text, rolls[first - 1]?.wordsEnd ?? 0, following);
    const source = sourceOfAttack(text, attack);
    details.set(attack, { source, ...attackDetails(prose, attack, following, parts, name) });
    for (const part of parts) {
      const own = part.standing === "extra" ? sourceOfExtra(part) : source;
      details.set(part.roll, {
        ...subjects.damage(name),
        source: own,
        part: part.place,
        hands: handsOf(part, parts),
      });
    }
  });
  const hasAttack = rolls.some(({ kind }) => kind === "attack");
  return rolls.map((roll, index) => ({
    roll,
    action: {
      ...subjectOf(roll, name),
      rolls: [plain(roll)],
      note: roll.note,
      ...(details.get(roll) ??
        (roll.kind === "damage" && {
          source: sourceOutsideHit(text, roll, hasAttack),
          part: index,
          feature: hasAttack ? undefined : name,
        })),
    },
  }));
}
