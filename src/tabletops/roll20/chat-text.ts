import type { Dice } from "../../dice/types";
import { asEntities } from "../../reading/macro/entities";
import { printFormula } from "./formula";
import { checkedReader } from "./readers";

declare const safe: unique symbol;

/** Text whose every piece of chat syntax is deliberate. A plain string cannot stand in for it. */
export type ChatText = string & { readonly [safe]: true };

/** Chat syntax written in the source, around parts that are already safe. */
export function chat(syntax: TemplateStringsArray, ...parts: (ChatText | number)[]): ChatText {
  return syntax.reduce((text, piece, index) => `${text}${parts[index - 1]}${piece}`) as ChatText;
}

export function join(parts: (ChatText | undefined)[], separator: "" | " " | " + " | "|" | "\n"): ChatText {
  return parts.filter(Boolean).join(separator) as ChatText;
}

/** The one way from a page's or a user's words to chat. Line ends survive, so use it in template fields only. */
export function escapeField(text: string): ChatText {
  return asEntities(withPlainLineEnds(text)) as ChatText;
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");
}

/** Outside a field each line is a message of its own, and a whisper covers only one. */
export function escapeLines(text: string): ChatText[] {
  return escapeField(text)
    .split("\n")
    .map((line) => line.trim() as ChatText)
    .filter(Boolean);
}

export function escapeLine(text: string): ChatText {
  return join(escapeLines(text), " ");
}

export function formula(dice: Dice): ChatText {
  return printFormula(dice) as ChatText;
}

/** Only for what the user wrote as macro text. Never for a page's text. */
export function usersOwnSyntax(text: string): ChatText {
  return text as ChatText;
}

/** Always in quotes. Without them, Roll20 takes the last reader whose first name fits. */
export function whisperTo(reader: string): ChatText {
  const name = checkedReader(reader);
  return (name === "GM" ? "/w gm" : `/w "${name}"`) as ChatText;
}
