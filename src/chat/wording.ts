// What a card's words and dice say, on any tabletop.

import { saveNamed, saveNames } from "../actions/d20-test";
import { oneLine } from "../base/text";
import { outcomeIn } from "../reading/prose/saves";
import { amountsOf, bareNumber, typeIn } from "./amounts";
import type { CardDemand, Content, D20 } from "./card";

/** One roll as the chat shows it. */
export interface Shown {
  total: number;
  formula: string;
  /** The faces of its d20s that were not dropped, or all of them where the chat does not mark those. */
  faces: number[];
  isMarkedCritical?: boolean;
}

const saveWord = String.raw`(${[...saveNames, ...saveNames.map((name) => name.slice(0, 3))].join("|")})`;
const saveWithDifficulty = [
  String.raw`\bDC:? ?(?<dc>\d\d?)(?: basic)? (?<save>${saveWord})\b`,
  String.raw`\b(?<save>${saveWord})(?: sav(?:e|ing throw))?[:, (]{1,3}DC:? ?(?<dc>\d\d?)\b`,
  // A sheet's card may have a line between its DC and its save.
  String.raw`\bDC:? ?(?<dc>\d\d?)\b\D{0,60}?\b(?<save>${saveWord}) sav`,
].map((source) => new RegExp(source, "i"));

export const outcomeOfText = (text: string): CardDemand["outcome"] =>
  /\bbasic\b/i.test(text)
    ? "basic"
    : /\bhalf (?:damage )?on a succ|^half\b/i.test(text)
      ? "half"
      : outcomeIn(text);

export function demandIn(text: string): CardDemand | undefined {
  const { dc, save: word = "" } =
    saveWithDifficulty.map((form) => form.exec(text)?.groups).find(Boolean) ?? {};
  const save = saveNamed(word);
  return save && Number(dc) ? { save, difficulty: Number(dc), outcome: outcomeOfText(text) } : undefined;
}

export const isD20 = ({ formula }: Pick<Shown, "formula">): boolean => /(?<![a-z])d20(?!\d)/i.test(formula);

export function d20Of({ total, formula, faces, isMarkedCritical }: Shown): D20 {
  const kept = /d20\S*?k[lh]/i.test(formula)
    ? (/d20\S*?kl/i.test(formula) ? Math.min : Math.max)(...faces)
    : undefined;
  const face = faces.length === 1 ? faces[0] : kept;
  const natural = face !== undefined && face >= 1 && face <= 20 ? face : undefined;
  // Roll20 also marks a roll for the highest face of Bless's d4.
  const isCritical = natural === 20 || (!!isMarkedCritical && (natural ?? 20) >= 18);
  return { total, natural, isCritical: isCritical || undefined };
}

/** A roll that is no card. `words` are its labels and its comment. */
export function plainRoll(shown: Shown, words: string): Content {
  const title = oneLine(words.replace(/\b\d*d\d+[^\s[]*|[-+()[\]#·]|\b\d+\b|\bwb[a-z\d]{7,9}\b/gi, " "));
  if (isD20(shown))
    return {
      title,
      rolls: [{ name: title, isAttack: /\battack\b|\bto hit\b/i.test(title), d20s: [d20Of(shown)] }],
    };
  // In "1d8[fire] + 1d6" the label is for one die alone, and in "vs the fire elemental" there is no type at all.
  const isPartlyLabelled =
    /\[/.test(shown.formula) &&
    /\dd\d.*\dd\d/.test(shown.formula) &&
    !/^\([^()[]*\)\[\w+\]$/.test(shown.formula);
  const type = typeIn(title);
  const isTypeLast = new RegExp(`${type}(?: damage)?(?:,.*)?\\W*$`, "i").test(title);
  const [amount = bareNumber(shown.total)] = amountsOf([{ amount: shown.total, label: title }]);
  const isSure = amount.kind !== "damage" || (isTypeLast && !isPartlyLabelled && !amount.name);
  return { title, amounts: [isSure ? amount : bareNumber(shown.total)] };
}
