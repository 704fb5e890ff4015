import { isPartOfBlock } from "./creatures";
import type { Emphasis } from "./page-text";
import { continuesEntry, plainTitle, widestColumn } from "./paragraphs";

// In a 5e block that was copied from a PDF, every line goes on with its trait or action until the next one starts.

const spellList = /^[•*\s-]*(?:cantrips?|at[ -]will|\d ?e?\/ ?day|\d\w\w[ -]level)[^:.]{0,20}:/i;
const lineOfNumbers =
  /^(?:Armou?r Class|AC|Hit Points|HP|Speed|Initiative|Saving Throws|Skills|Senses|Languages|Challenge|CR|Gear|(?:Damage |Condition )?(?:Immunities|Resistances|Vulnerabilities)|STR)(?::| [^.]{3}| \d)/;
const titledAttack = /^\p{Lu}[^.]{0,80}[.:] (?:Melee|Ranged)\b/u;
/** How an entry's text starts where its title has a line of its own. */
const underTitle = /^(?:(?:Melee|Ranged)\b.{0,20} Attack\b|\w+ Saving Throw:|(?:The|Each|One) [a-z])/;
const untitledAttack = /^(?:Melee|Ranged)\b/;
/** Looser than a title, since two entries taken for one would mix their dice. */
const mayBeTitle = /^\p{Lu}[^\s.:]*(?: [^\s.:(]+){0,3}(?: \([^()]*\))?[.:](?= \S)/u;
const headingOrItem = /^\p{Lu}[^\s.:]*(?: (?:[\p{Lu}(\d][^\s.:]*|of|the|and))*$|^(?:•|\d+[.:] \p{Lu})/u;
/** As in "a 60-foot⏎Cone. Failure:" or "regains 5⏎Hit Points. It". */
const cannotEnd =
  /(?:[,:]|\d|-foot|-radius|-wide|\b(?:\p{Lu}\p{L}+|an?|the|its|of|to|or|and|in|by|with|from|is|are|be|has|have|uses?|casts?|longer))$/u;

const hasEnded = (line: string): boolean => /(?:(?<!\bft)[.!?][)”"]?|\b[a-z]+:)$/.test(line.slice(-20));
const fitsColumn = (line: string): boolean => line.length <= widestColumn;

function titleAt(line: string, pattern: RegExp): string | undefined {
  const [title] = pattern.exec(`${line} `) ?? [];
  return title && !continuesEntry.test(title) ? title.trimEnd() : undefined;
}

const opensEntry = (line: string): boolean =>
  titledAttack.test(line) ||
  underTitle.test(line) ||
  (!!titleAt(line, plainTitle)?.endsWith(".") && !isPartOfBlock(line) && !lineOfNumbers.test(line));

function startsAnother(before: string, line: string): boolean {
  if (!line || line.includes("\t") || spellList.test(line) || titledAttack.test(line)) return true;
  const title = titleAt(line, plainTitle);
  if (hasEnded(before))
    return (
      !!(title ?? titleAt(line, mayBeTitle)) ||
      isPartOfBlock(line) ||
      lineOfNumbers.test(line) ||
      headingOrItem.test(line) ||
      (untitledAttack.test(line) && /damage\b/.test(before))
    );
  // An author may have left a full stop out, so what looks like a title is one unless the sentence cannot end here.
  return title
    ? !cannotEnd.test(before.slice(-20)) || title.includes("(")
    : isPartOfBlock(line) && !line.endsWith(".");
}

/** Puts each entry on one line. It keeps the length. */
export function withWholeEntries(text: string, emphases: Emphasis[]): string {
  const emphasised = new Set(emphases.map(({ start }) => start));
  let [start, before, isInEntry, isWrapped, isPlain] = [0, "", false, false, true];
  const lines = text.split("\n").map((written) => {
    const line = written.trim();
    const goesOn = isInEntry && !emphasised.has(start) && !startsAnother(before, line);
    if (!goesOn) isPlain = !emphasised.has(start);
    // Between whole sentences, a bold title or a line too long for a column shows that the break is a paragraph's.
    isWrapped = goesOn && (isWrapped || !hasEnded(before) || (isPlain && [before, line].every(fitsColumn)));
    isInEntry = goesOn || opensEntry(line);
    [start, before] = [start + written.length + 1, line];
    return (isWrapped ? " " : "\n") + written;
  });
  return lines.join("").slice(1);
}
