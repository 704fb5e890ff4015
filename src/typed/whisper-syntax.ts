import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Passage, Whisper } from "./whisper-schema";

// DiscreteWhisper's line: --recipients --message --title --buttons

/** A marker that is almost right must not go out as text, taking its secret to everyone. */
function assertNoMarker(text: string): string {
  const [broken] = /(\{\{|\}\}|(?<![@%])\{\s*(aside|all|as)\b|\baside\s*\|).{0,30}/i.exec(text) ?? [];
  return broken
    ? refuse(`The marker near “${broken}” is malformed. Write {{aside|Name}}, {{Aside|Name}} or {{all}}.`)
    : text;
}

function passagesOf(text: string): Passage[] {
  const [first = "", ...rest] = text.split(/\{\{([^{}]*)\}\}/);
  const passages: Passage[] = [{ text: assertNoMarker(first) }];
  for (let index = 0; index < rest.length; index += 2) {
    const [word = "", ...readers] = (rest[index] ?? "").split("|").map((piece) => piece.trim());
    const isAside = (word === "aside" || word === "Aside") && readers.length > 0 && readers.every(Boolean);
    if (!isAside && !(word.toLowerCase() === "all" && readers.length === 0))
      assertNoMarker(`{{${rest[index]}}}`);
    passages.push({
      text: assertNoMarker(rest[index + 1] ?? ""),
      ...(isAside && { readers, told: word === "Aside" }),
    });
  }
  return passages;
}

function recipientsOf(text: string): Pick<Whisper, "readers" | "speaker"> {
  const names = text
    .split("|")
    .map((name) => name.trim())
    .filter(Boolean);
  const asSpeaker = /^\{\{as\}\}\s*/i;
  const [speaker, second] = names
    .filter((name) => asSpeaker.test(name))
    .map((name) => assertNoMarker(name.replace(asSpeaker, "")));
  if (speaker === "" || second !== undefined) refuse("{{as}} goes before the name of one speaker.");
  return { speaker, readers: names.filter((name) => !asSpeaker.test(name)).map(assertNoMarker) };
}

export function parseWhisper(text: string): Whisper {
  const [, recipients, rest] = /^--(.*?)\s--(.*)$/s.exec(text) ?? [];
  if (recipients === undefined || rest === undefined) {
    refuse(`Write !w --recipients --message, not “${shorten(text, 30)}”.`);
  }
  // A dash between words stays in the message. As the start of a title, it would show the rest of an aside to all.
  const [, message = "", title = "", buttons = ""] =
    /^(.*?)(?:\s--(?=\S|\s*--|\s*$)(.*?)(?:(?:\s|(?<=\s--))--(.*))?)?$/s.exec(rest) ?? [];
  const passages = passagesOf(message);
  if (passages.at(-1)?.readers && (title.trim() || buttons.trim()))
    refuse(
      `“--${shorten(title.trim() || buttons.trim(), 30)}” follows an aside, and every reader would see it. If that is meant, write {{all}} before it. If it is part of the aside, put a space after the dashes.`,
    );
  return {
    ...recipientsOf(recipients),
    passages,
    title: assertNoMarker(title.trim()) || undefined,
    buttons: passagesOf(buttons),
  };
}
