import type { Action } from "../../actions/action";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { sameName } from "../../base/text";
import { isPrivate } from "../../delivery/audience";
import type { Line } from "../../typed/line";
import { chat, whisperTo, type ChatText } from "./chat-text";
import { defaultTemplate, toAudience } from "./default-template";
import { wordsOf, type Echo } from "./echo";
import { fifthEditionTemplate } from "./fifth-edition";
import { bareRoll, plainLines } from "./plain-lines";
import { assertButtonsPrivate, assertPrivate, lineCount } from "./secrecy";
import type { ChatStyle } from "./styles";
import { renderLine } from "./typed-lines";

export interface PostOptions {
  hidden: boolean;
  style: ChatStyle;
  nonce: string;
  /** The characters that this player may speak as. */
  speakers: string[];
  /** The player's own name in the game, once it is open. */
  player: string | undefined;
}

export interface Body {
  text: ChatText;
  echo: Echo;
}

/** One press of Send. */
export interface Post extends Body {
  /** A name from the speaker list, null for the player, or undefined to leave it as it is. */
  speaker?: string | null;
}

function templateBody(action: Action, { hidden, style, nonce }: PostOptions): Body {
  const special = style === "fifthEdition" ? fifthEditionTemplate(action, hidden, nonce) : undefined;
  return {
    text: toAudience(special?.text ?? defaultTemplate(action, hidden, nonce), hidden),
    echo: {
      kind: hidden ? "whisper" : "general",
      words: wordsOf(action.label),
      nonce: action.kind === "card" ? undefined : nonce,
      mayBeEmpty: !!special,
    },
  };
}

function bodyOf(action: Action, options: PostOptions, asCharacter: boolean): Body {
  const { hidden, style, player = "you" } = options;
  if (action.kind === "card" && action.toSelf) {
    return {
      text: chat`${whisperTo(player, true)} ${defaultTemplate(action, hidden)}`,
      echo: { kind: "whisper", words: wordsOf(action.label) },
    };
  }
  if (action.kind !== "card" && action.bare) return bareRoll(action, hidden);
  return style === "plain" ? plainLines(action, hidden, asCharacter) : templateBody(action, options);
}

function renderAction(named: Action, options: PostOptions): Post {
  const action = named.anonymous ? { ...named, character: "" } : named;
  // A hidden monster is never the speaker, wherever Roll20 may show that name.
  const mayName = !(action.monster && options.hidden);
  const speaker = (mayName && options.speakers.find((name) => sameName(name, action.character))) || null;
  const { text, echo } = bodyOf(action, options, speaker !== null);
  const typed = action.kind !== "card" && action.bare && !action.character;
  return {
    text,
    echo: { ...echo, mayWarn: action.kind === "initiative" },
    speaker: typed ? undefined : speaker,
  };
}

export function renderPost(action: Action | Line, options: PostOptions): Post {
  const post = action.kind === "line" ? renderLine(action, options) : renderAction(action, options);
  if (isPrivate({ action, hidden: options.hidden })) assertPrivate(post.text);
  if (options.hidden && action.kind !== "line") assertButtonsPrivate(post.text);
  if (lineCount(post.text) > limits.linesInSend)
    refuse(`It would be more than ${limits.linesInSend} lines of chat. Use cards instead of plain text.`);
  return post;
}
