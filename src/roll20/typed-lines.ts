import { sameName } from "../text";
import type { Line, Part, WhisperButton } from "../typed/line";
import { allParts } from "../typed/parts";
import { chatButton } from "./buttons";
import { chat, escapeField, escapeLine, join, usersOwnSyntax, whisperTo, type ChatText } from "./chat-text";
import { defaultCard } from "./default-template";
import { wordsOf, type Echo } from "./echo";
import { inlineRoll } from "./inline-roll";
import type { Post, PostOptions } from "./post";

function printParts(parts: Part[], inField = false): ChatText {
  const printed = parts.map((part) => {
    if ("text" in part) return escapeField(inField ? part.text : part.text.replace(/\s+/g, " "));
    if ("dice" in part) return inlineRoll(part.dice);
    return "reference" in part ? usersOwnSyntax(part.reference) : chat`[[${usersOwnSyntax(part.formula)}]]`;
  });
  return join(printed, "");
}

/** A button's target is escaped, or it would run for the sender at once instead of for the reader at a press. */
function printButton({ caption, runs, target }: WhisperButton): ChatText {
  const label = escapeLine(caption);
  if (runs === "command") return chat`[${label}](!${escapeLine(target)})`;
  if (runs === "ability") return chat`[${label}](~${join(target.split("|").map(escapeLine), "|")})`;
  return chatButton(label, usersOwnSyntax(runs === "macro" ? `#${target}` : `@{${target}}`));
}

function printMessage(
  { parts, title, template, buttons = [] }: Line,
  signature: ChatText | undefined,
): ChatText {
  if (template) {
    const fields = template.fields.map(
      (field) => chat`{{${escapeLine(field.name)}=${printParts(field.parts, true)}}}`,
    );
    return join([chat`&{template:${escapeLine(template.name)}}`, ...fields], " ");
  }
  const [words, links] = [join([signature, printParts(parts)], " "), join(buttons.map(printButton), " ")];
  return title
    ? defaultCard(title, [
        ["Message", words],
        ["Choose", links],
      ])
    : join([words, links], " ");
}

function printLine(
  line: Line,
  hidden: boolean,
  signature: ChatText | undefined,
): { text: ChatText; kind: Echo["kind"] } {
  const [first, ...rest] = line.parts;
  if (line.channel === "mod" && first && "text" in first)
    return { text: chat`!${usersOwnSyntax(first.text)}`, kind: "nothing" };
  if (line.channel === "roll" && first && "formula" in first) {
    return {
      text: chat`${hidden ? chat`/gmroll` : chat`/roll`} ${usersOwnSyntax(first.formula)}${printParts(rest)}`,
      kind: "rollresult",
    };
  }
  const message = printMessage(line, signature);
  const reader = line.reader ?? (hidden ? { name: "GM", quoted: false } : undefined);
  if (reader) return { text: chat`${whisperTo(reader.name, reader.quoted)} ${message}`, kind: "whisper" };
  if (line.channel === "emote") return { text: chat`/em ${message}`, kind: "emote" };
  // A reference at the start may turn into any command.
  return { text: message, kind: first && "reference" in first ? "any" : "general" };
}

export function renderLine(line: Line, { hidden, speakers }: PostOptions): Post {
  const wanted = line.speaker ?? line.character;
  const speaker = wanted ? (speakers.find((name) => sameName(name, wanted)) ?? null) : undefined;
  // Roll20 lets a player speak only as their own characters, so any other speaker signs the text.
  const { text, kind } = printLine(
    line,
    hidden,
    line.speaker && !speaker ? chat`${escapeLine(line.speaker)}:` : undefined,
  );
  const parts = allParts(line);
  const [first] = line.template || kind === "rollresult" ? [] : parts;
  const echo: Echo = {
    kind,
    words: wordsOf(line.title ?? (first && "text" in first ? first.text : "")),
    mayWarn: parts.some((part) => "reference" in part || "formula" in part),
    mayBeEmpty: !!line.template,
  };
  return { text, echo, speaker };
}
