import { labelStart, pattern } from "./page-text";

// Only a spell's or an item's own heading lines count. The same words in a sentence may be from a GM's notes.

const timeLabel = String.raw`(?:Casting [Tt]ime|CASTING TIME)[:\s]{1,4}`;
const time = String.raw`(?:\d+ )?(?:[\w-]+ )?(?:[Aa]ction|[Rr]eaction|[Rr]ound|[Mm]inute|[Hh]our)s?`;
/** The time stands alone under its label, or the spell's next label follows. A sentence goes on in other words. */
const afterTime = String.raw`[ *]{0,3}(?:[\n\t\v;(]|$|, which you take|or [Rr]itual)`;
const nextLabel = String.raw`[^.\n]{0,120}?[\n\t\v ](?:Range|RANGE|Components|COMPONENTS)\b`;
const castingTime = `${timeLabel}(?:${time}${afterTime}|${nextLabel})`;
const traditions = String.raw`Traditions:?\s+(?:[Aa]rcane|[Dd]ivine|[Oo]ccult|[Pp]rimal)\b`;
const castActions = String.raw`Cast\s\[(?:(?:one|two|three|free)[- ]actions?|reaction)\]`;
const spellLine = pattern(`${labelStart}(?:${castingTime}|${traditions}|${castActions})`, "");
const itemTypes = "wondrous item|weapon|armor|ring|rod|staff|wand|potion|scroll";
const itemLine = pattern(
  String.raw`${labelStart}(?:${itemTypes})(?:\s?\([^\n]{0,100}\))?,\s(?:(?:un)?common|(?:very )?rare|legendary|artifact)\b`,
  "i",
);

export const isSpellOrItem = (text: string): boolean => spellLine.test(text) || itemLine.test(text);

export const isSpell = (text: string): boolean => spellLine.test(text);
