import { abilities } from "../../actions/abilities";
import { saveField } from "../../actions/fields";
import type { Field, SaveOutcome } from "../../actions/parts";

// The saving throws with a DC that a text asks for, in the wordings of each game.

export interface ProseSave {
  start: number;
  end: number;
  field: Field;
}

const short = (name: string): string => `${name.slice(0, 3)}(?:${name.slice(3)})?`;
const kind = `(?:${abilities.map(short).join("|")})(?= sav)|Fort(?:itude)?|Re(?:fl|ﬂ)ex|Ref|Will`;
const throwWord = "(?: sav(?:ing throw|e)s?)?";
const savePattern = new RegExp(
  String.raw`\bDC ?(\d{1,2}),? (basic )?(${kind})\b${throwWord}|\b(basic )?(${kind})\b${throwWord}(?: (?:for )?(?:half|negates|partial))?[ ,:]{0,2}\(?DC ?(\d{1,2})\b`,
  "gi",
);
const fullNames: Record<string, string> = { for: "Fortitude", ref: "Reflex", wil: "Will" };
const halves =
  /\bhalf as much|\bhalf (?:(?:of )?(?:the|that|this) )?(?:\w+ )?damage|\bfor half\b|\bhalves\b|\bhalved on a succ|\bhalf on a succ|^[^.]{0,30}(?:Reflex|save|DC ?\d+)[,;)]? half\b/i;

/** What a success leaves of the damage, from the text that starts at the save. */
export const outcomeIn = (text: string): SaveOutcome | undefined => (halves.test(text) ? "half" : undefined);

/** A save's field, with what a success leaves of the damage in its words. */
export function proseSaveField(ability: string, difficulty: string, outcome?: SaveOutcome): Field {
  const field = saveField(ability, difficulty, outcome);
  const words = outcome && { half: ", half on a success", basic: ", basic" }[outcome];
  return { ...field, value: field.value + (words ?? "") };
}

export function savesIn(text: string): ProseSave[] {
  const found = [...text.matchAll(savePattern)].slice(0, 20);
  return found.map((match, index) => {
    const {
      0: whole,
      1: before,
      2: basic = match[4],
      3: name = match[5] ?? "",
      6: after = "",
      index: start,
    } = match;
    const ability = fullNames[name.normalize("NFKC").slice(0, 3).toLowerCase()] ?? name;
    const outcome = basic ? "basic" : outcomeIn(text.slice(start, found[index + 1]?.index).slice(0, 500));
    return { start, end: start + whole.length, field: proseSaveField(ability, before ?? after, outcome) };
  });
}

/** The save that decides the damage at `at`: that of its own sentence, or the last one before a sentence that speaks of failing or of a poison's stage. */
export function saveFor(text: string, saves: ProseSave[], at: number): ProseSave | undefined {
  const sentenceStart =
    at -
    (
      text
        .slice(0, at)
        .split(/(?<!\bft)\. /)
        .at(-1) ?? ""
    ).length;
  const sentenceEnd = at + (text.slice(at).split(/(?<!\bft)\. /, 1)[0] ?? "").length;
  const own = saves.filter(({ start }) => start >= sentenceStart && start < sentenceEnd);
  const followsOn = /\b(fail|succe|save|Stage \d)/i.test(text.slice(sentenceStart, sentenceEnd));
  // "Hit: 7 damage, and the target must succeed on a save" is not the save's damage.
  const later = own.find(({ start }) => start > at && !/\band\b.*\bmust\b/i.test(text.slice(at, start)));
  return (
    own.findLast(({ start }) => start < at) ??
    later ??
    (followsOn ? saves.findLast(({ start }) => start < at) : undefined)
  );
}
