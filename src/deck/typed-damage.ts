// Damage and healing as the user types them. Nobody reads a note on their own roll, so each word is used or refused.

import type { Game, Roll } from "../actions/parts";
import { ifReadable, refuse } from "../base/refusal";
import { oneLine, shorten } from "../base/text";
import { parseDice } from "../dice/parse";
import type { Dice } from "../dice/types";
import { rollOf } from "../reading/damage/hit";
import { criticalNotation, readBarePhrase } from "../reading/damage/strike";

const betweenParts = /,(?![^{]*\})|\b(?:plus|and)\b|(?<=\p{L}{3}) ?\+/iu;
const healingWord = / (healing|hit points|hp)$/i;

const partsIn = (text: string): string[] => text.split(betweenParts).map(oneLine).filter(Boolean);

/** The same damage with a comma between its parts, so that no part takes the type of the next. */
export const asPhrase = (text: string): string => partsIn(text).join(", ");

/** Undefined unless the text says that it heals. */
export const typedHealing = (text: string): Dice | undefined =>
  healingWord.test(text.trim()) ? parseDice(text.trim().replace(healingWord, "")) : undefined;

export function typedDamage(text: string, game: Game): Roll[] {
  const refuseAt = (unread: string): never =>
    refuse(
      `Cannot read “${shorten(unread.trim(), 40)}” as damage. Write it like 1d8+3 slashing plus 1d6 fire.`,
    );
  // "1d8/19-20" would pass for a division.
  const [critical] = text.match(criticalNotation) ?? [];
  if (critical) refuseAt(critical);
  const plain = ifReadable(() => parseDice(text));
  if (plain) return [{ dice: plain }];

  const { parts, unplaced } = readBarePhrase(asPhrase(text), game);
  if (parts.length === 0 || unplaced.length > 0 || parts.some(({ standing }) => standing !== "sure"))
    refuseAt(text);
  const rolls = parts.map((part) => rollOf(part, game));
  const types = rolls.flatMap(({ type = "" }) => type.toLowerCase().split(" "));
  for (const part of partsIn(text)) {
    const [, formula = "", words = ""] = /^(.*?)((?: \p{L}+)*)$/u.exec(part) ?? [];
    const isType = (word: string): boolean => !word || word === "damage" || types.includes(word);
    const isRead = ifReadable(() => parseDice(formula)) && words.toLowerCase().split(" ").every(isType);
    if (!isRead || healingWord.test(part)) refuseAt(part);
  }
  return rolls;
}
