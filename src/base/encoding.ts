import { refuse } from "./refusal";

/** What the first bytes say: a byte-order mark, or the zeros that UTF-16 puts beside each ASCII character. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : undefined;
}

/** Windows saves as 1252 what it does not save as Unicode. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  const text = new TextDecoder(marked).decode(bytes);
  const broken = text.indexOf("\ufffd");
  if (broken < 0) return text;
  const mixed =
    marked ?? (text.match(/[^\p{ASCII}\ufffd]/gu) ?? []).length >= (text.match(/\ufffd/g) ?? []).length;
  if (mixed)
    refuse(
      `Line ${text.slice(0, broken).split("\n").length} has a character in another encoding. Save the file as UTF-8.`,
    );
  return new TextDecoder("windows-1252").decode(bytes);
}
