import { isTracked, type Prepared } from "../../actions/prepared";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { sameName } from "../../base/text";
import { isPrivate } from "../../delivery/audience";
import { speakerOf } from "../../delivery/transitions";
import type { Line } from "../../typed/line";
import { chat, whisperTo } from "./chat-text";
import { defaultTemplate, toAudience } from "./default-template";
import { wordsOf } from "./echo";
import { fifthEditionTemplate } from "./fifth-edition";
import { bareRoll, plainLines } from "./plain-lines";
import type { ChatBody, ChatPost, PostOptions } from "./post-parts";
import { assertButtonsPrivate, assertPrivate, lineCount } from "./secrecy";

function templateBody(
  action: Prepared,
  { hidden, style, nonce, player = "you" }: PostOptions,
  asCharacter: boolean,
): ChatBody {
  const isFifthEdition = style === "fifthEdition" && (action.kind === "card" || action.game === "dnd5e");
  // The line above a whisper shows its sender only the reader.
  const isNamed = asCharacter && !hidden && action.kind === "attack";
  const special = isFifthEdition ? fifthEditionTemplate(action, hidden, nonce) : undefined;
  const card = special?.text ?? defaultTemplate(action, hidden, nonce, isNamed);
  return {
    text: action.toSelf ? chat`${whisperTo(player)} ${card}` : toAudience(card, hidden),
    echo: {
      kind: hidden || action.toSelf ? "whisper" : "general",
      words: wordsOf(action.label),
      nonce: action.kind === "card" ? undefined : nonce,
      mayBeEmpty: !!special,
    },
  };
}

function bodyOf(action: Prepared, options: PostOptions, asCharacter: boolean): ChatBody {
  const { hidden, style, player = "you" } = options;
  if (action.kind === "card" && action.toSelf) {
    return {
      text: chat`${whisperTo(player)} ${defaultTemplate(action, hidden)}`,
      echo: { kind: "whisper", words: wordsOf(action.label) },
    };
  }
  if (action.kind !== "card" && action.bare) return bareRoll(action, hidden);
  return style === "plain" && !action.toSelf
    ? plainLines(action, hidden, asCharacter)
    : templateBody(action, options, asCharacter);
}

export function renderAction(named: Prepared, options: PostOptions): ChatPost {
  const action = { ...named, character: speakerOf(named) };
  // A hidden monster is never the speaker, wherever Roll20 may show that name.
  const mayName = !(action.monster && options.hidden);
  const speaker = (mayName && options.speakers.find((name) => sameName(name, action.character))) || null;
  const { text, echo } = bodyOf(action, options, speaker !== null);
  const typed = action.kind !== "card" && action.bare && !action.character;
  return {
    text,
    echo: { ...echo, mayWarn: isTracked(action) },
    speaker: typed ? undefined : speaker,
  };
}

export function checkedPost(post: ChatPost, action: Prepared | Line, hidden: boolean): ChatPost {
  if (isPrivate(action, hidden)) assertPrivate(post.text);
  if (hidden && action.kind !== "line") assertButtonsPrivate(post.text);
  if (lineCount(post.text) > limits.linesInSend)
    refuse(`It would be more than ${limits.linesInSend} lines of chat. Use cards instead of plain text.`);
  return post;
}
