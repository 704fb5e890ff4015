import type { Roll } from "../../actions/parts";
import { refuse } from "../../base/refusal";
import { oneLine } from "../../base/text";
import type { Command } from "../../delivery/command";
import { add } from "../../dice/build";
import { buttonsAsFields, rollsOf, rowsOf, type Message, type Passage } from "../shared/message";
import { messageOf } from "../shared/typed-message";
import type { Post, Tabletop, WriteOptions } from "../tabletop";
import { printFormula } from "./formula";

/** Its chat is HTML, runs `[…]` and `{…}` as macro code, and reports a line with « or » to the GM as cheating. */
function inert(text: string): string {
  return text
    .replace(/[&<>[\]{}]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/["«»]/g, "”")
    .replaceAll("'", "’")
    .replace(/\r\n?|[\n\u0085\u2028\u2029]/g, "<br>")
    .replace(/\p{Cc}/gu, " ");
}

const formulaOf = (parts: Roll[]): string => printFormula(add(...parts.map(({ dice }) => dice)));

const typesOf = (parts: Roll[]): string => inert(parts.flatMap(({ type }) => type || []).join(" + "));

function spelled(passage: Passage): string {
  const pieces = passage.map((piece) => {
    if (typeof piece === "string") return inert(piece);
    return "dice" in piece
      ? `[${printFormula(piece.dice)}]`
      : `<${piece.starts ? "" : "/"}${piece.style === "bold" ? "b" : "i"}>`;
  });
  return pieces.join("");
}

function headingOf({ speaker, title }: Message): string {
  return inert([speaker, title].filter(Boolean).join(": "));
}

function detailsOf(message: Message): string[] {
  const fields = [...buttonsAsFields(message), ...message.fields];
  return [
    ...message.remarks.map(inert),
    ...fields.map(({ name, value }) => `${inert(name)}: ${spelled(value)}`),
  ];
}

/** `//` starts a comment, which the chat shows with the roll. */
function rollCommand(message: Message, parts: Roll[]): string {
  const command = message.to === "everyone" ? "/roll" : message.to === "gm" ? "/rollgm" : "/rollsecret";
  const comment = [headingOf(message), typesOf(parts), ...detailsOf(message)].filter(Boolean).join(" · ");
  return `${command} ${formulaOf(parts)}${comment && ` // ${comment}`}`;
}

function speechCommand({ to, manner }: Message): string {
  if (typeof to === "object")
    return /["[\]{}\\<>&«»]/.test(to.name)
      ? refuse(`MapTool cannot whisper to a name like “${to.name}”.`)
      : `/w "${oneLine(to.name)}"`;
  return to === "everyone" ? { speech: "/say", emote: "/me", description: "/emit" }[manner] : "/gm";
}

function chatLine(message: Message): string {
  const rows = rowsOf(rollsOf(message));
  const [only] = rows;
  if (only && rows.length === 1 && message.text.length === 0) return rollCommand(message, only.parts);
  const heading = headingOf(message);
  const text = spelled(message.text);
  const lines =
    message.title || only || message.fields.length > 0
      ? [
          heading && `<b>${heading}</b>`,
          ...rows.map(({ name = "Roll", parts }) =>
            `${inert(name)}: [${formulaOf(parts)}] ${typesOf(parts)}`.trim(),
          ),
          ...detailsOf(message),
          text,
        ]
      : [heading ? `<b>${heading}${message.manner === "speech" ? ":" : ""}</b> ${text}` : text];
  return `${speechCommand(message)} ${lines.filter(Boolean).join("<br>")}`;
}

export function writePost(action: Command["action"], { hidden }: WriteOptions, tabletop: Tabletop): Post {
  const reader = action.kind === "line" ? action.reader : undefined;
  if (reader && !reader.quoted && reader.name !== "GM")
    refuse(
      `Dicewire cannot see who plays in MapTool. Write the whole name in quotes, such as /w "${reader.name}" text.`,
    );
  return {
    text: chatLine(messageOf(action, hidden, tabletop)),
    proof: { receipt: null, recognised: "never", oneRollPerRow: true },
  };
}
