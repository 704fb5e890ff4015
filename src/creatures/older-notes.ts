import type { Check, Factor, Sheet, Weapon } from "./sheet";
import { markOnSkill, toolQuestion } from "./checks";

// Earlier releases stored as a note what is now a field. Such a sheet is right without being read again.

const leftOut = / ?Not included: (.*?)[.…](?= Not included:| Its die|$)/g;
const increased = / ?Its die is marked as increased.*$/;

export const itemsIn = (note = ""): string[] =>
  [...note.matchAll(leftOut)].flatMap(([, list = ""]) => list.split("; "));

export const whenItApplies = (situations: string[]): string | undefined =>
  situations.length > 0 ? `Add when it applies: ${situations.join("; ")}.` : undefined;

const noteOf = (note: string, situations: string[]): string | undefined =>
  [note.replace(leftOut, "").replace(increased, "").trim(), whenItApplies(situations)]
    .filter(Boolean)
    .join(" ") || undefined;

/** A feat for initiative is no factor, since the profile has it. */
function factorOf(item: string): Factor | [] {
  const [, armour] = /^any check penalty of (.*)$/.exec(item) ?? [];
  const [, name, value] = /^(.*) of (-?\d{1,2})$/.exec(item) ?? [];
  if (armour) return { kind: "armour", name: armour };
  if (name)
    return {
      kind: "modifier",
      name,
      value: name.endsWith("penalty") ? -Math.abs(Number(value)) : Number(value),
    };
  if (item === "the resilient rune") return { kind: "resilient", name: "" };
  return /^(Untrained Improvisation|Eclectic Skill|Clever Improviser)/.test(item)
    ? { kind: "untrained", name: item }
    : [];
}

export function checkAsNow(check: Check, { game, file }: Pick<Sheet, "game" | "file">): Check {
  const { note = "", name } = check;
  const [, word] = /^The sheet marks (advantage|disadvantage) on this skill\.$/.exec(note) ?? [];
  if (word)
    return { ...check, note: undefined, ...markOnSkill(name, word === "advantage" ? word : "disadvantage") };
  if (note.startsWith("Proficiency only;"))
    return { ...check, note: undefined, questions: [toolQuestion(name)] };
  const items = file ? itemsIn(note) : [];
  if (items.length === 0) return check;
  if (game !== "pathfinder2") return { ...check, note: noteOf(note, items) };
  const all = items.flatMap(factorOf);
  const factors = all.filter(
    (one) => one.kind !== "untrained" || one === all.find(({ kind }) => kind === one.kind),
  );
  return { ...check, note: noteOf(note, []), factors };
}

export function weaponAsNow(weapon: Weapon): Weapon {
  const { note = "" } = weapon;
  const items = itemsIn(note);
  const isDieInDoubt = increased.test(note);
  if (items.length === 0 && !isDieInDoubt) return weapon;
  const situations = items.filter((item) => /\d/.test(item));
  const powers = items.filter((item) => !situations.includes(item));
  return { ...weapon, note: noteOf(note, situations), powers, isDieInDoubt };
}
