import { sameName } from "../../base/text";
import { decodeEntities } from "../../reading/macro/entities";
import { allTokens, scan, templateIn } from "../../reading/macro/scan";
import type { Line, WhisperButton } from "../../typed/line";
import { asTarget, chatButton } from "./buttons";
import {
  chat,
  escapeLine,
  join,
  usersOwnSyntax,
  whisperTo,
  withPlainLineEnds,
  type ChatText,
} from "./chat-text";
import { defaultCard } from "./default-template";
import { wordsOf, type Echo } from "./echo";
import type { ChatPost, PostOptions } from "./post-parts";
import { mayHoldLines } from "./secrecy";
import { usersFormula } from "./users-formula";
import { usersText, withLiveButtons } from "./users-text";

interface Printed {
  text: ChatText;
  kind: Echo["kind"];
}

/** A button's target is escaped, or it would run for the sender at once instead of for the reader at a press. */
function printButton({ caption, runs, target }: WhisperButton): ChatText {
  const label = escapeLine(caption);
  if (runs === "macro" || runs === "attribute")
    return chatButton(label, usersOwnSyntax(runs === "macro" ? `#${target}` : `@{${target}}`));
  const link =
    runs === "command" ? chat`!${asTarget(target)}` : chat`~${join(target.split("|").map(asTarget), "|")}`;
  return usersOwnSyntax(withLiveButtons(chat`[${label}](${link})`));
}

function printWhisper(
  { text, title, buttons = [] }: Line,
  reader: ChatText,
  signature: string | undefined,
): Printed {
  const message = usersText(text, { afterCommand: true, whispered: !title });
  const words = join([signature ? chat`${escapeLine(signature)}:` : undefined, message], " ");
  const links = join(buttons.map(printButton), " ");
  const body = title
    ? defaultCard(title, [
        ["Message", words],
        ["Choose", links],
      ])
    : join([words, links], " ");
  return { text: chat`${reader} ${body}`, kind: "whisper" };
}

function printRoll(line: Line, hidden: boolean): Printed {
  const tokens = scan(withPlainLineEnds(line.text));
  const formula = usersOwnSyntax(usersFormula(tokens));
  if (line.channel !== "roll")
    return {
      text: chat`${line.channel === "secretRoll" ? chat`/sr` : chat`/ssr`} ${formula}`,
      kind: "nothing",
    };
  // A roll command has no place where a line end is harmless, and a whisper has.
  if (hidden && allTokens(tokens).some(({ kind, source }) => kind === "reference" && mayHoldLines(source)))
    return { text: chat`/w gm {{{[[${formula} ]]}}}`, kind: "whisper" };
  return { text: chat`${hidden ? chat`/gmroll` : chat`/roll`} ${formula}`, kind: "rollresult" };
}

function printLine(line: Line, hidden: boolean, signature: string | undefined): Printed {
  const { channel, reader, text, speaker = "" } = line;
  const asWritten = usersOwnSyntax(withPlainLineEnds(text));
  if (channel === "mod") return { text: chat`!${asWritten}`, kind: "nothing" };
  if (channel === "visualEffect") return { text: chat`/fx ${asWritten}`, kind: "nothing" };
  if (channel === "talkToSelf") return { text: join([chat`/talktomyself`, asWritten], " "), kind: "nothing" };
  if (channel === "roll" || channel === "secretRoll" || channel === "blindRoll")
    return printRoll(line, hidden);
  if (reader || hidden) return printWhisper(line, reader ? whisperTo(reader.name) : chat`/w gm`, signature);

  const message = usersText(text, { afterCommand: channel !== "speech", whispered: false });
  const name = chat`"${usersOwnSyntax(speaker)}"`;
  switch (channel) {
    case "emote":
      return { text: chat`/em ${message}`, kind: "emote" };
    case "emoteAs":
      return { text: chat`/emas ${name} ${message}`, kind: "emote" };
    case "speechAs":
      return { text: chat`/as ${name} ${message}`, kind: "general" };
    case "outOfCharacter":
      return { text: chat`/ooc ${message}`, kind: "general" };
    case "description":
      return { text: chat`/desc ${message}`, kind: "desc" };
    default:
      // A reference or a macro at the start may turn into any command.
      return { text: message, kind: /^(&\{noerror\})?([@%]\{|#)/.test(message) ? "any" : "general" };
  }
}

export function renderLine(line: Line, { hidden, speakers }: PostOptions): ChatPost {
  const wanted = line.speaker ?? line.character;
  const speaker = wanted ? (speakers.find((name) => sameName(name, wanted)) ?? null) : undefined;
  // Roll20 lets a player speak only as their own characters, so any other speaker signs the text.
  const { text, kind } = printLine(line, hidden, speaker ? undefined : line.speaker);
  const tokens = scan(line.text);
  const template = templateIn(tokens);
  const [first] = template || line.channel === "roll" ? [] : tokens;
  // A link's target, a macro's name and an entity that we do not know are not shown as they were sent.
  const [shown = ""] = first?.kind === "text" ? decodeEntities(first.source).split(/[[#&%]/, 1) : [];
  const echo: Echo = {
    kind,
    words: wordsOf(line.title ?? shown),
    mayWarn: allTokens(tokens).some(
      (token) => token.kind === "reference" || token.source.startsWith("&{tracker"),
    ),
    mayBeEmpty: !!template && template !== "default",
  };
  return { text, echo, speaker };
}
