import { labelStart, pattern } from "./page-text";

// Only a spell's or an item's own heading lines count. The same words in a sentence may be from a GM's notes.

const spellLine = pattern(
  String.raw`\b(?:Casting Time|CASTING TIME|Casting time:|Cast\s\[)|${labelStart}Traditions\s`,
  "",
);
const itemTypes = "wondrous item|weapon|armor|ring|rod|staff|wand|potion|scroll";
const itemLine = pattern(
  String.raw`${labelStart}(?:${itemTypes})(?:\s?\([^\n]{0,100}\))?,\s(?:(?:un)?common|(?:very )?rare|legendary|artifact)\b`,
  "i",
);

export const isSpellOrItem = (text: string): boolean => spellLine.test(text) || itemLine.test(text);
