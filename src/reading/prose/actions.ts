import type { AnyRoll, OtherDamage, Source, Unowned } from "../../actions/action";
import type { Button, Roll } from "../../actions/parts";
import { subjects, type Subject } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { damageOfHit, handsOf, sourceOfExtra } from "../damage/hit";
import { joinIn } from "../damage/joins";
import { readPhrase, type Phrase } from "../damage/phrase";
import { strayDamageIn, type Stray } from "../damage/strays";
import { inSomeCases, notRolled, type Prose, type ProseRoll } from "./rolls";
import { saveFor, savesIn } from "./saves";

/** A roll in a text, as the action that it asks for. The sheet adds whose it is. */
export interface ProseAction {
  roll: ProseRoll;
  action: Unowned;
  /** Outside a hit, it is surely dealt together with the damage before it. */
  isJoined: boolean;
}

const plain = ({ dice, type, missing, questions }: Roll): Roll => ({ dice, type, missing, questions });

function subjectOf({ kind }: ProseRoll, name: string): Subject {
  if (kind === "recharge") return { kind: "roll", name, label: `${name} recharge` };
  return kind === "roll" ? { kind, name, label: name } : subjects[kind](name);
}

/** For a roll that nothing posts unasked. */
export function buttonFor(roll: ProseRoll, name: string): Button {
  const { caption, note } = roll;
  return {
    caption: shorten(caption, limits.nameLength),
    kind: "roll",
    label: name,
    rolls: [plain(roll)],
    note,
  };
}

function sourceOfAttack(text: string, { start, wordsEnd }: ProseRoll): Source {
  const before = text.slice(Math.max(0, start - 80), start);
  const after = text.slice(wordsEnd, wordsEnd + 30);
  if (/spell attack/i.test(before + after)) return "spellAttack";
  const melee = /\bmelee\b/i.test(before);
  const ranged = /\branged\b/i.test(before);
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

/** "Hit:" in any language, or where a source has left it out, the end of the attack's own sentence. */
const opensHit =
  /(?:\bHit\.?|\p{L}(?<!Fail(?:ure|ed Save)|Success|Miss) ?:|^ ?,|(?:ft|feet|target|creature|\))\.) *(?:(?:the (?:target|creature)|it) takes )?(?:\d+ ?)?\(?$/iu;

const isOnlyItsTarget = /^[^.:]{0,250}\b(?:targets?|creatures?)\b(?:[^.:]{0,160}\.|,)? *\d+ ?\($/;

/** The phrase that a hit deals. `from` is where the attack's own words end, and `rolls` are those after it. */
function hitPhrase({ text, game }: Prose, from: number, rolls: ProseRoll[]): Phrase<ProseRoll> {
  const lead = text.slice(from, rolls[0]?.start);
  const isOpened =
    (opensHit.test(lead.slice(-60)) || isOnlyItsTarget.test(lead.replace(/\bft\./g, "ft"))) &&
    !/\b(saving throw|save|must)\b/i.test(lead) &&
    !/\bHit ?:.{25}/i.test(lead.replace(/the (target|creature) takes/i, ""));
  // An alternative need not say "damage" again.
  const end = rolls.findIndex(
    ({ kind, start }, index) =>
      index > 0 && kind !== "damage" && joinIn(text.slice(rolls[index - 1]?.wordsEnd, start)).joiner !== "or",
  );
  return readPhrase(text, isOpened ? rolls.slice(0, end < 0 ? undefined : end) : [], game);
}

/** An attack with all the dice that follow it: its sure damage, and a button for each of the rest. */
function attackDetails(
  prose: Prose & { strays: Stray[] },
  attack: ProseRoll,
  following: ProseRoll[],
  { parts, unplaced }: Phrase<ProseRoll>,
  name: string,
): Partial<AnyRoll> {
  const { text, game, rolls, unread, strays } = prose;
  // "(+4 to hit with shillelagh) … or 6 (1d8 + 2) with shillelagh"
  const [, bracket] = /^ ([^()]+)\)/.exec(text.slice(attack.wordsEnd, attack.wordsEnd + 80)) ?? [];
  const usual = parts.find(
    ({ standing, leader, condition }) => standing === "alternative" && !leader && condition === bracket,
  );
  const hit = damageOfHit(parts, game, usual);
  const rest = following.filter((roll) => !parts.some(({ amount }) => amount === roll));
  const laterDamage = rest.filter(({ kind }) => kind === "damage");
  const otherDice = rest.filter(({ kind }) => kind !== "damage");
  const otherDamage: OtherDamage[] = [
    ...hit.otherDamage,
    ...laterDamage.map((roll) => ({
      caption: shorten(roll.caption, 100),
      rolls: [plain(roll)],
      source: sourceOutsideHit(text, roll, true),
    })),
  ];
  const end =
    rolls.find(({ kind, start }) => kind === "attack" && start > (following[0]?.start ?? text.length))
      ?.start ?? text.length;
  const isNamed = (words: string): boolean =>
    [...following.flatMap(({ leftOut = [] }) => leftOut), ...otherDamage.map(({ caption }) => caption)].some(
      (one) => one.includes(words.replace(/ damage$/, "")),
    );
  const ownStrays = strays.filter(({ start }) => start >= attack.wordsEnd && start < end);
  const leftOver = [
    ...unread.filter(({ start }) => start > attack.start).map((piece) => piece.text),
    ...ownStrays.map(({ words }) => words).filter((words) => !isNamed(words)),
  ];
  const apart = [...otherDamage.filter(({ source }) => source), ...otherDice].map(({ caption }) => caption);
  const notes = [
    ...[attack, ...parts.map(({ amount }) => amount), ...laterDamage].map(({ note }) => note),
    inSomeCases(unplaced.filter((words) => !isNamed(words))),
    notRolled(leftOver),
    apart.length > 0 && `Rolled apart: ${apart.join("; ")}.`,
  ];
  return {
    ...hit,
    otherDamage,
    buttons: otherDice.map((roll) => buttonFor(roll, name)),
    note: shorten([...new Set(notes.filter(Boolean))].join(" "), limits.fieldLength) || undefined,
  };
}

/** The later parts of a sum such as "27 (6d8) acid damage and 14 (4d6) poison damage on a failed save". */
function joinedAmong({ text, game }: Prose, damage: ProseRoll[]): Set<ProseRoll> {
  const joined = new Set<ProseRoll>();
  for (let next = 0; next < damage.length;) {
    const { parts } = readPhrase(text, damage.slice(next), game, true);
    if (parts.every(({ standing, condition }) => standing === "sure" && !condition))
      for (const { amount } of parts.slice(1)) joined.add(amount);
    next += parts.length;
  }
  return joined;
}

/** An action for each roll in the text of a trait, a feature or an attack. */
export function actionsInProse(prose: Prose, name: string): ProseAction[] {
  const { text, game, rolls, unread } = prose;
  const hasAttack = rolls.some(({ kind }) => kind === "attack");
  const strays = hasAttack ? strayDamageIn(text, [...rolls, ...unread], game) : [];
  const saves = savesIn(text);
  const details = new Map<ProseRoll, Partial<AnyRoll>>();
  rolls.forEach((attack, index) => {
    if (attack.kind !== "attack") return;
    // Bonuses that stand side by side share the hit that follows them.
    const first = rolls.findIndex((roll, at) => at > index && roll.kind !== "attack");
    const later = first < 0 ? [] : rolls.slice(first);
    const end = later.findIndex(({ kind }) => kind === "attack");
    const following = end < 0 ? later : later.slice(0, end);
    const phrase = hitPhrase(prose, rolls[first - 1]?.wordsEnd ?? 0, following);
    const source = sourceOfAttack(text, attack);
    const save = saves.find(({ start }) => start > attack.start && start < (later[end]?.start ?? Infinity));
    details.set(attack, {
      source,
      fields: save && [save.field],
      ...attackDetails({ ...prose, strays }, attack, following, phrase, name),
    });
    for (const part of phrase.parts)
      details.set(part.amount, {
        ...subjects.damage(name),
        source: part.standing === "extra" ? sourceOfExtra(part) : source,
        part: part.place,
        hands: handsOf(part, phrase.parts),
      });
  });
  const outsideHit = (roll: ProseRoll, index: number): Partial<AnyRoll> => {
    const source = sourceOutsideHit(text, roll, hasAttack);
    const save = source === "noAttack" ? saveFor(text, saves, roll.start) : undefined;
    return { source, part: index, feature: hasAttack ? undefined : name, fields: save && [save.field] };
  };
  const joined = joinedAmong(
    prose,
    rolls.filter((roll) => roll.kind === "damage" && !details.has(roll)),
  );
  return rolls.map((roll, index) => ({
    roll,
    isJoined: joined.has(roll),
    action: {
      ...subjectOf(roll, name),
      rolls: [plain(roll)],
      note: roll.note,
      ...(details.get(roll) ?? (roll.kind === "damage" && outsideHit(roll, index))),
    },
  }));
}
