import { pathfinderAbility } from "../actions/abilities";
import type { Roll } from "../actions/parts";
import { card, subjects } from "../actions/rolls";
import { reasonOf } from "../base/refusal";
import { sameName } from "../base/text";
import { actionOfCheck } from "../creatures/checks";
import type { Entry } from "../creatures/entry";
import { checkAsNow } from "../creatures/older-notes";
import type { OwnRoll, WeaponMarks } from "../creatures/own";
import { counterNamed } from "../creatures/counts";
import { hitDiceOf } from "../creatures/hit-dice";
import { levelsIn, type Edition } from "../creatures/profile";
import { isStale } from "../creatures/seeing";
import type { Check, Sheet } from "../creatures/sheet";
import { add, folded, signed } from "../dice/build";
import { initiativeBonus, workedCheck } from "../rules/games/second-edition-checks";
import { isSecondBlow } from "../rules/extra-attacks";
import { editionOnSheet } from "../rules/features/listing";
import { timeIn } from "./action-time";
import { withAnswers, withQuestions } from "./answered-rows";
import { withCorrections, withSheetsWord } from "./corrections";
import { deathSaveRows, hitDiceRows, withUses } from "./count-rows";
import { choicesInText, featureRow } from "./feature-rows";
import {
  choiceOf,
  printedAs,
  rollsOf,
  rowKey,
  sections,
  withKeys,
  type Choice,
  type Listed,
  type Row,
} from "./row";
import { spellRow, withBeams, type Caster } from "./spell-rows";
import { readOwnRoll } from "./typed-roll";
import { weaponRow, withLaterAttacks } from "./weapon-rows";

const sectionOfCheck = {
  initiative: "Attacks",
  save: "Saves",
  skill: "Skills",
  ability: "Abilities",
} as const;

export function checkRow(check: Check): Listed {
  const play = actionOfCheck(check);
  const name = check.kind === "save" ? play.label : play.name;
  return { section: sectionOfCheck[check.kind], name, choices: () => [{ caption: "Roll", play }] };
}

function checkOnSheet(stored: Check, sheet: Sheet): Check {
  const check = checkAsNow(stored, sheet);
  return sheet.game === "pathfinder2" && sheet.file ? workedCheck(check, sheet.profile) : check;
}

function printedRow({ kind, name, printed = [] }: Entry): Listed {
  const rank = ({ play }: Choice): number => (play.kind === "attack" ? 0 : play.kind === "card" ? 2 : 1);
  const choices = printed.map(choiceOf).sort((first, second) => rank(first) - rank(second));
  return { section: kind === "attack" ? "Attacks" : "Features", name, choices: () => choices };
}

/** One spell's entries, where the site lists each level apart. A second source of the same spell is a row of its own. */
function byLevel(entries: Entry[]): [Entry, ...Entry[]][] {
  const groups: [Entry, ...Entry[]][] = [];
  for (const entry of entries.toSorted(
    (first, second) => (first.spell?.level ?? 0) - (second.spell?.level ?? 0),
  )) {
    const isHigher = (group: Entry[]): boolean =>
      group.every(
        ({ name, spell }) => name === entry.name && spell?.takesSlot && spell.level !== entry.spell?.level,
      );
    const group = entry.spell?.isListedByLevel && entry.spell.takesSlot && groups.find(isHigher);
    if (group) group.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

/** A feature may stand on two tabs. What was seen of it since the sheet last changed is preferred. */
function onceEach(sheet: Sheet, features: Entry[]): Entry[] {
  const rank = (entry: Entry): number => Number(isStale(sheet, entry));
  const ranked = features.toSorted((first, second) => rank(first) - rank(second));
  return features.filter((entry) => {
    const best = ranked.find(({ name }) => name === entry.name) ?? entry;
    return entry === best || (rank(entry) === rank(best) && entry.text !== best.text);
  });
}

/** What a side pane showed stays with its row, and goes with it. */
function withDetails(row: Listed, details: Entry[]): Listed {
  const own = details.filter(({ name }) => sameName(name, row.name)).flatMap(({ printed = [] }) => printed);
  if (own.length === 0) return row;
  const keyOf = ({ play }: Choice): string => `${play.kind} ${printedAs(rollsOf(play))} ${!!play.text}`;
  return {
    ...row,
    choices(variant) {
      const choices = row.choices(variant);
      const level = variant ? Number.parseInt(variant) : row.level;
      const more = own
        .filter((play) => !("spellLevel" in play) || (play.spellLevel ?? level) === level)
        .map(choiceOf);
      return [...choices, ...more.filter((one) => !choices.some((other) => keyOf(other) === keyOf(one)))];
    },
  };
}

/** They say who a character is, and are nothing that it does. */
const describing =
  /^(?:size|speed|creature type|age|alignment|languages?|(?:\w+ )?proficiencies|hit points|equipment|core \w+ traits|ability scores?(?: improvements?| increases?)?|\w+ subclass)$/i;

function timeOf({ kind, name, time, fields, text }: Entry): Row["time"] {
  if (kind !== "attack") return time ?? timeIn(fields, text);
  return /off.?hand/i.test(name) || isSecondBlow(name) ? "bonus" : (time ?? "action");
}

function entryRows(sheet: Sheet, entries: Entry[], edition: Edition): Listed[] {
  const ofKind = (wanted: Entry["kind"]): Entry[] => entries.filter(({ kind }) => kind === wanted);
  const caster: Caster = {
    game: sheet.game,
    edition,
    answers: sheet.own?.answers,
    slots: sheet.slots ?? [],
    characterLevel: castingOf(sheet).characterLevel,
    costsOf(name, count = 1) {
      const counter = counterNamed(sheet, name);
      return counter && [{ counter, count }];
    },
    isCorrected: (name) => !!sheet.own?.corrections?.some(({ row }) => row === rowKey("Spells", name)),
  };
  const isWeaponAgain = ({ part, name }: Entry): boolean =>
    part === "items" && ofKind("attack").some((one) => sameName(one.name, name));
  // A magic weapon's text goes with its attack.
  const details = [
    ...ofKind("detail").filter((entry) => !isStale(sheet, entry)),
    ...ofKind("feature").flatMap((entry) =>
      entry.text && isWeaponAgain(entry)
        ? { ...entry, printed: [card("", entry.name, entry.text, entry.fields)] }
        : [],
    ),
  ];
  const features = onceEach(sheet, ofKind("feature")).filter((entry) => {
    const isIdle = describing.test(entry.name.replace(/^\d+: /, "")) || isWeaponAgain(entry);
    // The rows of hit dice are Dicewire's own, since those are counted.
    return entry.part === "hit dice"
      ? hitDiceOf(sheet).length === 0
      : !isIdle || !!entry.printed || choicesInText(entry).length > 0;
  });
  return [
    ...[...ofKind("attack"), ...features].map((entry) => ({
      ...withUses(entry.printed ? withBeams(printedRow(entry), caster) : featureRow(entry), sheet),
      time: timeOf({
        ...entry,
        time: entry.time ?? entries.find(({ name, time }) => time && name === entry.name)?.time,
      }),
      isStale: isStale(sheet, entry),
    })),
    ...byLevel(ofKind("spell")).map((group) => ({
      ...spellRow(group, caster),
      isStale: group.some((entry) => isStale(sheet, entry)),
    })),
  ].map((row) => withDetails(row, details));
}

/** The numbers that a pasted spell takes where the user has given none: those of the sheet's own spells, if all agree. */
export function castingOf({ entries = [], profile }: Sheet): Omit<OwnRoll, "id" | "text" | "was"> {
  const shared = (key: "attackBonus" | "saveDifficulty" | "modifier"): number | undefined => {
    const [only, other] = new Set(entries.flatMap(({ spell }) => spell?.[key] ?? []));
    return other === undefined ? only : undefined;
  };
  const levels = profile ? [...levelsIn(profile).values()] : [];
  return {
    attackBonus: shared("attackBonus"),
    saveDifficulty: shared("saveDifficulty"),
    modifier: shared("modifier"),
    characterLevel: levels.reduce((sum, level) => sum + level, 0) || undefined,
  };
}

/** Refuses a text that cannot be read. */
export function ownRow(sheet: Sheet, roll: OwnRoll): Listed {
  const given = Object.fromEntries(Object.entries(roll).filter(([, value]) => value !== undefined));
  const typed = readOwnRoll({ ...roll, ...castingOf(sheet), ...given }, sheet.game);
  const [row] =
    "check" in typed
      ? [checkRow(typed.check)]
      : "weapon" in typed
        ? [weaponRow(typed.weapon, sheet.game, marksOf(sheet, typed.weapon.name), sheet.own?.answers)]
        : entryRows({ ...sheet, uses: undefined }, [typed.entry], editionOfSheet(sheet));
  return { ...(row as Listed), ownId: roll.id };
}

const editionOfSheet = ({ profile }: Sheet): Edition => editionOnSheet(profile) ?? "2014";

const marksOf = ({ own }: Sheet, name: string): WeaponMarks | undefined =>
  own?.marks?.find(({ weapon }) => weapon === name);

/** The rows as the sheet and the user's own texts have them, before any correction. */
export function uncorrectedRows(sheet: Sheet, edition = editionOfSheet(sheet)): Row[] {
  const own = (sheet.own?.rolls ?? []).map((roll): Listed => {
    try {
      return ownRow(sheet, roll);
    } catch (error) {
      const name = roll.text.split("\n", 1).join();
      return { section: "Features", name, ownId: roll.id, choices: () => [], remark: reasonOf(error) };
    }
  });
  const rows = [
    ...sheet.weapons.map((weapon) =>
      weaponRow(weapon, sheet.game, marksOf(sheet, weapon.name), sheet.own?.answers),
    ),
    ...entryRows(sheet, sheet.entries ?? [], edition),
    ...hitDiceRows(sheet),
    ...own,
    ...sheet.checks.map((check) => ({
      ...checkRow(checkOnSheet(check, sheet)),
      isStale: isStale(sheet, check),
    })),
    ...(own.some(({ name }) => name === "Death save") ? [] : deathSaveRows(sheet)),
  ];
  const place = ({ section, level = 10 }: Listed): number => sections.indexOf(section) * 100 + level;
  return withKeys(rows.sort((first, second) => place(first) - place(second)));
}

/** In Pathfinder 2e any skill may stand in for Perception. */
function withSkills(initiative: Row, skills: Row[], { profile }: Sheet): Row {
  const others = skills.filter(({ name }) => name !== "Perception");
  return {
    ...initiative,
    variants: ["Perception", ...others.map(({ name }) => name)],
    choices(variant = "Perception") {
      const skill = others.find(({ name }) => name === variant);
      const label = skill ? `Initiative with ${variant}` : "Initiative";
      const { add: bonus = 0, question } = skill ? initiativeBonus(profile, false) : {};
      const raised = (roll: Roll): Roll =>
        withQuestions({ ...roll, dice: folded(add(roll.dice, signed(bonus))) }, question ? [question] : []);
      return (skill ?? initiative).choices().map(({ caption, play }) => ({
        caption,
        play: {
          ...subjects.initiative(),
          label,
          ability: pathfinderAbility(variant),
          note: play.note,
          rolls: rollsOf(play).map(raised),
        },
      }));
    },
  };
}

function correctedRows(sheet: Sheet, uncorrected: Row[]): Row[] {
  const rows = uncorrected.map((row) => {
    const own = row.ownId && sheet.own?.rolls?.find(({ id }) => id === row.ownId);
    return own
      ? withSheetsWord(row, own, uncorrected)
      : withCorrections(row, sheet.own?.corrections ?? [], sheet.game);
  });
  if (sheet.game !== "pathfinder2") return rows;
  const skills = rows.filter(({ section }) => section === "Skills");
  return rows.map((row) => {
    if (row.choices()[0]?.play.kind === "initiative") return withSkills(row, skills, sheet);
    // Only a spell that is known to attack has the later attacks.
    return row.section === "Spells" &&
      !row.choices().some(({ play, isCast }) => isCast && play.kind === "attack") &&
      !row.ownId
      ? row
      : withLaterAttacks(row);
  });
}

/** Everything that a sheet can roll or post, by section. */
export function rowsOf(sheet: Sheet, uncorrected = uncorrectedRows(sheet)): Row[] {
  return correctedRows(sheet, uncorrected).map((row) => withAnswers(row, sheet));
}
