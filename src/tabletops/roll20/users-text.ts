import { asEntities, decodeEntities } from "../../reading/macro/entities";
import { allTokens, scan, templateIn, type Token } from "../../reading/macro/scan";
import { asTarget, runsInChat } from "./buttons";
import { usersOwnSyntax, withPlainLineEnds, type ChatText } from "./chat-text";
import { mayHoldLines } from "./secrecy";
import { usersFormula } from "./users-formula";

// The user's own macro text goes to Roll20 unchanged, but for what would be lost, dead or let out on the way.

export interface Placement {
  /** It follows a command, where Roll20 takes `/r ` anywhere for a roll. */
  afterCommand: boolean;
  /** Only this line is private, and it is not inside a field of ours. */
  whispered: boolean;
}

/** Gives a button a target that Roll20's sanitiser keeps. `rest` is all that follows its `](`. */
function withLiveTarget(rest: string): string {
  const [written = ""] = rest.split('"', 1);
  const target = decodeEntities(written.replace(/[@%]\{[^{}]*\}/g, "").replaceAll("\n", "/"));
  if (!/^[!~`][^/?#]*:/.test(target)) return rest;
  if (target.startsWith("~"))
    return `${runsInChat}${asTarget("%{")}${written.slice(1)}${asTarget("}")}${rest.slice(written.length)}`;
  return runsInChat + rest.replace(/^(`|!\s*&#1[03];?)/, "");
}

export function withLiveButtons(text: string): string {
  return text
    .split(")")
    .map((piece, index, { length }) => {
      const start = piece.indexOf("](") + 2;
      return start < 2 || index === length - 1
        ? piece
        : piece.slice(0, start) + withLiveTarget(piece.slice(start));
    })
    .join(")");
}

function printText(text: string, { afterCommand, whispered }: Placement): string {
  // Roll20 deletes whatever looks like a tag.
  let printed = text.replace(/<(?=[a-z/!?])/gi, asEntities);
  if (afterCommand) printed = printed.replace(/\/(?=(r|roll|gr|gmroll) )/gi, asEntities);
  // A macro of the game's may have more lines than the whisper covers.
  return whispered
    ? printed.replace(/&#(?=x?[\da-f]+;)|#/gi, (mark) => (mark === "#" ? asEntities(mark) : mark))
    : printed;
}

function printTokens(tokens: Token[], placement: Placement, shields: boolean): string {
  return tokens
    .map((token) => {
      if (token.kind === "text") return printText(token.source, placement);
      if (token.kind === "field")
        return `{{${printTokens(token.inner, { ...placement, whispered: false }, false)}}}`;
      const text = token.kind === "roll" ? `[[${usersFormula(token.inner)}]]` : token.source;
      // Between three braces a line end is harmless, and Markdown then takes the braces away.
      return shields &&
        allTokens([token]).some(({ kind, source }) => kind === "reference" && mayHoldLines(source))
        ? `{{{${text}}}}`
        : text;
    })
    .join("");
}

export function usersText(text: string, placement: Placement): ChatText {
  const tokens = scan(withPlainLineEnds(text));
  return usersOwnSyntax(
    withLiveButtons(printTokens(tokens, placement, placement.whispered && !templateIn(tokens))),
  );
}
