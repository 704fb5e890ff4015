// Whether a place in a block starts a heading, a field, an entry or a paragraph.

import { oneLine } from "../../base/text";
import { spellGroupAt } from "./casting";
import { isPartOfBlock } from "./creatures";
import type { Part } from "./part";
import { labelAt, type Label } from "./labels";
import { bold, type Emphasis } from "./page-text";
import type { Section } from "./section";
import { asName, boldTitleIn, plainTitleIn, startsSentence } from "./titles";

export interface Place {
  section: Section;
  /** The section's text with spaces for its line ends. */
  spaced: string;
  /** No bold type shows the section's titles, as in a pasted text. */
  isPlain: boolean;
  /** The part that has been running up to here. */
  open: Part;
  isInSpellList: boolean;
  at: number;
  /** The end of the open part, and the start of what follows. */
  before: string;
  ahead: string;
  startsLine: boolean;
  hasBullet: boolean;
  emphasis?: Emphasis;
}

export type Opening = Pick<Part, "kind" | "field" | "title" | "body">;

const endsSentence = /(?<!\b(?:ft|vs))[.!?][)”"’]?$/;
const cannotEnd =
  /(?:[,;:(+&—–-]|\b(?:an?|the|its|their|of|to|or|and|plus|in|on|at|by|for|with|from|than|that|is|are|be|has|have|uses?|casts?|takes?|taking|makes?|gains?|regains?|longer|DC|vs\.))$/;
/** The text of 2024 breaks after a number or a capital word more often than an author forgets a full stop. */
const seldomEnds = /(?:\d|-[a-z]+|\b\p{Lu}\p{L}*|\))$/u;
const goesOn =
  /^(?:[a-z([]|[+−–-] ?\d|\d+ ?\(\d+d|(?:Hit|Miss|(?:First |Second )?Failure|Success|Hit or Miss|Failure or Success|Throw|Attack|Roll):)/;
const startsBody =
  /^:?\s*(?:[[(◆⬻⬺⬽⬲\d]|DC|Trigger|Frequency|[a-z]+ed\sby\b|\p{Lu}\S*\s+(?:\S+\s+){0,2}(?:[a-z]+\s|Attack|Roll|Throw)|[A-Z]\w+ [a-z]+\.)/u;
/** What follows a title in Pathfinder 2e, and no name within a sentence: its traits, or an affliction's save. */
const followsTitle = /^:?\s(?:\([a-z][a-z,\s-]+\)[;\s]+(?:\p{Lu}|\d+\sfeet)|Saving\sThrow\b)/u;
const attackWords = /Attack(?:\sRoll)?:\s?[+−–-]/;

/** In Pathfinder 2e a line of running text may start with "5th" too. */
const startsSpells = ({ ahead, open, section: { game } }: Place): boolean =>
  (game !== "pathfinder2" || open.field === "spells") && spellGroupAt(ahead, game);

const firstLine = (text: string): string => text.split("\n", 1)[0] ?? "";

/** What stands in a label, a title or brackets starts nothing: "oak shield (Hardness 4, HP 16)". */
function isEnclosed({ at, open, before, ahead, emphasis, startsLine }: Place): boolean {
  const unpaired = (text: string): string => text.replace(/\([^()]*\)/g, "");
  if (at < open.body) return true;
  return !(emphasis && startsLine) && unpaired(before).includes("(") && /^[^(]*\)/.test(unpaired(ahead));
}

function headingAt({ at, ahead, before, emphasis }: Place): Opening | undefined {
  const words = emphasis && emphasis.level < bold ? ahead.slice(0, emphasis.end - at) : firstLine(ahead);
  const title = oneLine(words).replace(/[.:]$/, "");
  if (!isPartOfBlock(title) || /^(?:\p{Ll}|Variant: ?\S|XP|Source|Skills|Spellcasting$)/u.test(title))
    return undefined;
  const endsWrappedSentence = cannotEnd.test(before) || (words.endsWith(".") && !endsSentence.test(before));
  return emphasis || !endsWrappedSentence ? { kind: "heading", title, body: at + words.length } : undefined;
}

function opensField(place: Place, { field, words, value, body }: Label): boolean {
  const { open, spaced, section, before, startsLine, emphasis } = place;
  // "Perception +4" and "Dex +3" are also items of a list.
  const isSkill = words === "Perception" && open.field === "skills";
  const isSave = field === "scores" && open.field === "saves" && /[+−–-]/.test(spaced.charAt(body));
  if (isSkill || isSave || (field === open.field && /scores|senses|saves/.test(field))) return false;
  const isFitting = value === "fitting";
  if (open.kind !== "entry" && open.field !== "spells")
    return startsLine || isFitting || (value === "any" && (open.kind === "field" || !!emphasis));
  // Running text names hit points and resistances too.
  if (emphasis) return startsLine || isFitting || open.field === "spells";
  if (!startsLine || value === "none") return false;
  return endsSentence.test(before) || (!cannotEnd.test(before) && (isFitting || section.game !== "dnd5e"));
}

function plainTitleAt(place: Place): string | undefined {
  const { at, ahead, before, startsLine, open, section, isPlain } = place;
  const { title, evidence } = plainTitleIn(ahead, section.game) ?? {};
  // In "Multiattack. Two Claws." the second is the first one's text.
  if (open.kind === "entry" && open.title && open.body >= at - 1 && evidence === "likely") return undefined;
  if (!startsLine) return evidence === "bare" || title?.endsWith(":") ? undefined : title;
  if (!title || endsSentence.test(before) || /^$|\b[a-z]+:$/.test(before) || open.body >= at - 1)
    return title;

  // The line before has no full stop. It was wrapped, or is a list, or its author left that out.
  if (evidence === "sure") return /\b(?:uses?|casts?|its|the|of|or|and)$/.test(before) ? undefined : title;
  if (cannotEnd.test(before)) return undefined;
  if (!isPlain && section.emphases.length > 0) return title;
  if (section.game !== "dnd5e" && !/[\d)]$/.test(before) && !startsBody.test(ahead.slice(title.length)))
    return undefined;
  if (open.kind !== "entry") return title;
  const mayEnd =
    section.game === "pathfinder2"
      ? /[\d)\]]$/.test(before) || followsTitle.test(ahead.slice(title.length))
      : evidence === "likely" && !seldomEnds.test(before);
  return (mayEnd || place.isInSpellList) && /\w/.test(firstLine(ahead.slice(title.length)))
    ? title
    : undefined;
}

function titleAt(place: Place): string | undefined {
  const { at, ahead, before, startsLine, emphasis, section } = place;
  const isAfterSentence = endsSentence.test(before);
  const isSetApart = section.text[at - 1] === "\v" || /[)\d]$/.test(before);
  if (emphasis && (startsLine || isAfterSentence || isSetApart)) return boldTitleIn(ahead, emphasis.end - at);
  const [cell] = (startsLine && !section.isCreature && /^\p{Lu}[^\t\n]{0,60}(?=\t)/u.exec(ahead)) || [];
  return cell ?? (startsLine || (isAfterSentence && section.isCreature) ? plainTitleAt(place) : undefined);
}

/** "Speed Surge. It dashes" and "Senses. It looks round" are titles, and "Languages Common." is a field. */
function outweighs(title: string, { words, value }: Label, { ahead, emphasis }: Place): boolean {
  const rest = firstLine(ahead.slice(title.length)).trim();
  if (value === "fitting") return false;
  if (asName(oneLine(title)) === words) return startsSentence.test(rest);
  return !!emphasis || value === "none" || /^(?:\[|\p{Lu}\S*\s[a-z])/u.test(rest);
}

/** The kind of part that a line starts which has no label and no title. */
function untitledAt(place: Place): Part["kind"] | undefined {
  const { at, ahead, before, open, isPlain, hasBullet, spaced } = place;
  const heading = open.kind === "heading" ? open.title : (open.heading ?? "");
  const isListed =
    hasBullet || (isPlain ? before.endsWith(":") : open.kind !== "heading" && !goesOn.test(ahead));
  if (/^(?:lair|regional)/i.test(heading) && isListed && !(open.kind === "entry" && open.title))
    return "entry";
  // Two attacks that were taken for one would mix their dice.
  const isAnotherAttack =
    endsSentence.test(before) &&
    attackWords.test(firstLine(ahead).slice(0, 90)) &&
    attackWords.test(spaced.slice(Math.max(open.start, at - 2000), at));
  if (isAnotherAttack) return "entry";
  if (open.kind === "heading") return "loose";
  if (open.kind !== "field" || open.body >= at || cannotEnd.test(before) || !/^\p{Lu}/u.test(ahead))
    return undefined;
  const hasManyLines =
    isPlain || open.field === "scores" || open.field === "spells" || open.field === "saves";
  return startsSentence.test(ahead) || !hasManyLines ? "loose" : undefined;
}

export function openingAt(place: Place): Opening | undefined {
  const { at, ahead, startsLine, section, spaced } = place;
  const isName = section.isCreature && at === 0 && oneLine(firstLine(ahead)) === section.title;
  if (isName || isEnclosed(place) || (startsLine && startsSpells(place))) return undefined;
  const heading = startsLine && headingAt(place);
  if (heading) return heading;
  const title = titleAt(place);
  const label = labelAt(spaced, at, section.game);
  if (label && !(title && outweighs(title, label, place)))
    return opensField(place, label)
      ? { kind: "field", field: label.field, title: label.words, body: label.body }
      : undefined;
  if (title) return { kind: "entry", title: oneLine(title), body: at + title.length };
  const kind = startsLine && untitledAt(place);
  return kind ? { kind, title: "", body: at } : undefined;
}

/** For a line that starts no part: whether it starts a paragraph of the open one, or is the rest of the line before. */
export function lineKindAt(place: Place): "spells" | "paragraph" | "wrapped" {
  const { ahead, before, open, hasBullet } = place;
  if (isEnclosed(place)) return "wrapped";
  if (startsSpells(place)) return "spells";
  const isOpen = cannotEnd.test(before) && !/(?<!Hit|Attack|Roll|Failure):$/.test(before);
  const endsList = place.isInSpellList && startsSentence.test(ahead) && !isOpen;
  if (hasBullet || (/^\d{1,2}[.:] \p{Lu}/u.test(ahead) && !isOpen && endsSentence.test(before)) || endsList)
    return "paragraph";
  const isInSentence =
    /\b[a-z]+ [a-z]+ (?:\S+ ){0,9}[\w,]+$/.test(before.slice(-80)) &&
    /\b[a-z]+ [a-z]+\b|[a-z]\./.test(firstLine(ahead));
  // A column's edge cannot be told from a paragraph's end, so plain text has none within a part of the block.
  const isOneParagraph =
    open.kind === "field" || (place.isPlain && (open.kind === "entry" || !!open.heading));
  return isOneParagraph || isOpen || isInSentence || goesOn.test(ahead) ? "wrapped" : "paragraph";
}
