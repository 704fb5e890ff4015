import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { oneLine, shorten, withCommas } from "../base/text";
import type { Die } from "../dice/fair-die";
import { rollDice } from "../dice/roll";
import { readFormula } from "../reading/macro/formula";
import { scan, type Token } from "../reading/macro/scan";
import type { Line, WhisperButton } from "./line";
import { readerName } from "./readers";
import type { Passage, Whisper } from "./whisper-schema";

function buttonFor(written: string, reader: string): WhisperButton {
  const [caption = "", first = "", ...more] = written.split("|").map((piece) => piece.trim());
  if (caption && first.startsWith("!"))
    return {
      caption,
      runs: "command",
      target: written
        .slice(written.indexOf("|") + 1)
        .trim()
        .slice(1),
    };
  const [name] = more;
  if (!caption || !first || name === "" || more.length > 1) {
    refuse(
      `The button “${written}” must be Label|!command, Label|Macro, Label|Character|Ability or Label|Character|@attribute.`,
    );
  }
  if (name === undefined) return { caption, runs: "macro", target: first.replace(/^#/, "") };
  // The GM has no character of their own; a selected token is the nearest thing.
  const character = first.toLowerCase() === "local" ? (reader === "GM" ? "selected" : reader) : first;
  return {
    caption,
    runs: name.startsWith("@") ? "attribute" : "ability",
    target: `${character}|${name.replace(/^@/, "")}`,
  };
}

/** The table would roll `[[1d100]]` anew in each reader's copy, so Dicewire throws it once for all. */
function withRollsThrown(tokens: Token[], die: Die): string {
  const thrown = (token: Token): string => {
    if (token.kind === "field") return `{{${withRollsThrown(token.inner, die)}}}`;
    if (token.kind !== "roll" || !/d[\dF(%[@]|t\[/i.test(token.source.replace(/[@%]\{[^{}]*\}/g, "@")))
      return token.source;
    const { dice } =
      readFormula(token.inner) ??
      refuse(
        `Only the table can roll “${shorten(token.source, 40)}”, and each reader would get another number. Roll it first, and write the result.`,
      );
    return `[[${rollDice(dice, die).total}]]`;
  };
  return tokens.map(thrown).join("");
}

/**
 * One line for each reader. A reader with nothing to read gets none, since an empty one would hint at more.
 * `die` throws the rolls that several readers share. Without it they stay formulas, as in a preview.
 */
export function linesOfWhisper(
  { readers: named, speaker, title, passages: written, buttons }: Whisper,
  die?: Die,
): Line[] {
  const keyOf = (name: string): string => readerName(name).toLowerCase();
  const byKey = new Map<string, string>();
  for (const name of named) if (!byKey.has(keyOf(name))) byKey.set(keyOf(name), readerName(name));
  const readers = [...byKey.values()];
  if (readers.length === 0) refuse("Name at least one reader.");
  if (readers.length > limits.whisperReaders)
    refuse(`A whisper has at most ${limits.whisperReaders} readers.`);
  for (const aside of [...written, ...buttons]) {
    if (aside.readers?.length === 0) refuse("An aside needs at least one reader.");
    const stranger = aside.readers?.find((name) => !byKey.has(keyOf(name)));
    if (stranger) refuse(`There is an aside for “${stranger}”, who is not among the recipients.`);
  }

  if (written.reduce((length, { text }) => length + text.length, 0) > limits.textLength)
    refuse(`The text is longer than ${withCommas(limits.textLength)} characters.`);
  const passages = written.map((passage) =>
    die && (passage.readers ?? readers).length > 1
      ? { ...passage, text: withRollsThrown(scan(passage.text), die) }
      : passage,
  );
  const keysOf = new Map(
    [...passages, ...buttons].map((passage) => [
      passage,
      passage.readers && new Set(passage.readers.map(keyOf)),
    ]),
  );

  const lines = readers.flatMap((reader): Line | [] => {
    const reads = (passage: Passage): boolean => keysOf.get(passage)?.has(reader.toLowerCase()) ?? true;
    const own = passages
      .filter(reads)
      .map(({ text, told }) => (told && text.trim() ? ` (Aside: ${text.trim()}) ` : text));
    // Evening out the spaces leaves no gap where another reader's aside was.
    const text = own
      .join("")
      .trim()
      .split(/\r\n?|\n/)
      .map(oneLine)
      .join("%NEWLINE%");
    const ownButtons = buttons
      .filter((button) => reads(button) && button.text.trim())
      .map((button) => buttonFor(oneLine(button.text), reader));
    if (!text && ownButtons.length === 0) return [];
    const label = `Whisper to ${reader}`;
    return {
      kind: "line",
      character: "",
      label,
      channel: "whisper",
      reader: { name: reader, quoted: true },
      speaker,
      title,
      text,
      buttons: ownButtons,
    };
  });
  return lines.length > 0 ? lines : refuse("The whisper has no message.");
}
