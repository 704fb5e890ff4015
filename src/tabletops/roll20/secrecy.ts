import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import { decodeEntities } from "../../reading/macro/entities";

// The last check on a secret. It follows Roll20's own steps on the final text, and shares no code with what wrote it.

/** Names and ids, and the switches of the 5e sheet, which are known to be one line. */
const oneLineAttribute =
  /^@\{(tracker\|[^|]*|.*\|((character|token)_(name|id)|bar[1-4](\|max)?|[wr]type|whispertoggle|charname_output|npc_name_flag))\}$/i;

export function mayHoldLines(reference: string): boolean {
  return !oneLineAttribute.test(reference);
}

/** Stands where a line of something that Roll20 fills in may start. The name of that something follows. */
const filledIn = "\0";

/** The text with the worst that each reference could hold. An ability often holds a template, whose braces end a field. */
function withWorstValues(text: string): string {
  return text.replace(/[@%]\{[^{}]+\}|(?<!&)#[^ \n]/g, (found) => {
    if (found.startsWith("@") && !mayHoldLines(found)) return "name";
    return `${found.startsWith("%") ? "}}" : ""}\n${filledIn}${encodeURIComponent(found.toWellFormed())} `;
  });
}

function linesAsSplit(text: string): string[] {
  let joined = "";
  let done = 0;
  for (
    let start, end;
    (start = text.indexOf("{{", done)) >= 0 && (end = text.indexOf("}}", start + 2)) >= 0;
    done = end + 2
  )
    joined += text.slice(done, start) + text.slice(start, end + 2).replaceAll("\n", " ");
  return (joined + text.slice(done)).split("\n");
}

export function lineCount(text: string): number {
  return linesAsSplit(text).length;
}

/** Roll20 keeps one line from the table, so each must ask for that. */
export function assertPrivate(text: string): void {
  const open = linesAsSplit(withWorstValues(text)).find(
    (line) => !/^(\/(w|gmroll|s?sr) |!|\/talktomyself)/.test(line),
  );
  if (open === undefined) return;
  if (!open.startsWith(filledIn)) refuse("A line of it would be seen by everyone.");
  const name = shorten(decodeURIComponent(open.slice(1).split(" ")[0] ?? ""), 60);
  refuse(
    name.startsWith("@")
      ? `“${name}” may hold several lines, which Dicewire cannot keep from the table there. Put it in a whisper's text or in a {{field}}.`
      : `${name.startsWith("%") ? `The ability “${name}”` : "A macro of the game's"} may post several lines, which Dicewire cannot keep from the table.`,
  );
}

/** The buttons that Dicewire puts on a hidden card must post in secret too. */
export function assertButtonsPrivate(text: string): void {
  for (const [, target = ""] of text.matchAll(/\]\(([^()]*)\)/g))
    assertPrivate(decodeEntities(target).replaceAll("\r", "\n"));
}

/** The attributes in a secret that are kept in only by the field around them. The game's page checks their values. */
export function guardedReferences(text: string): string[] {
  return [...new Set(text.match(/@\{[^{}]+\}/g))].filter(mayHoldLines);
}
