import type { Action, AnyRoll, Unowned } from "../../actions/action";
import { modifierRoll, type Subject } from "../../actions/rolls";

// A page as the reader sees it, and the words that all of its parts use.

export interface Stretch {
  start: number;
  end: number;
}

/** A heading of level 1 to 6, or bold text. */
export interface Emphasis extends Stretch {
  level: number;
}

export const bold = 7;

/** Lines end in `\n` and table cells in `\t`. `\v` stands where two elements meet with no space between them. */
export interface PageText {
  text: string;
  /** In the order of their starts. */
  emphases: Emphasis[];
  title: string;
}

/** A number on the page, and what it rolls. Whose it is comes later. */
export interface Found extends Stretch {
  action: Unowned<Action>;
  /** It is dealt together with the damage before it. */
  isJoined?: boolean;
  /** Why the block's own numbers speak against it. */
  doubt?: string;
}

export interface PageRoll extends Found {
  action: Action;
}

/** A bonus such as `+5`, and not the start of `+2d6`, `+1.5` or `+20%`. */
export const signed = String.raw`(?:\+ ?|[-−–‑‒])\d{1,3}(?![\d%]|d\d|[.,]\d)`;

/** Where a label may stand. */
export const labelStart = String.raw`(?<=(?:^|[\n\t\v;•])[ •*]{0,3})`;

export const pattern = (source: string, flags = "g"): RegExp => new RegExp(source, flags);

/** "+2 plus PB" would roll too little, and "+8 racial bonus" is only a part of some other number. */
const isNoTotal = /^ ?(plus\b|[+×*] ?(?:[a-z]|PB)|x ?(\d|PB)|\/\d|([a-z]+ ){0,2}(bonus|penalt|modifier))/;

export function d20At(
  text: string,
  start: number,
  written: string,
  subject: Subject & Partial<AnyRoll>,
): Found[] {
  const end = start + written.length;
  return isNoTotal.test(text.slice(end, end + 40))
    ? []
    : [{ start, end, action: { ...subject, rolls: modifierRoll(written) } }];
}

/** For a match that ends in its bonus, which is its last group. */
export function d20Ending(match: RegExpExecArray, subject: Subject & Partial<AnyRoll>): Found[] {
  const written = match.at(-1) ?? "";
  return d20At(match.input, match.index + match[0].length - written.length, written, subject);
}

export const moved = <Item extends Stretch>(items: Item[], by: number): Item[] =>
  items.map((item) => ({ ...item, start: item.start + by, end: item.end + by }));

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
