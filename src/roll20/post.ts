import type { Action } from "../action";
import type { ChatStyle } from "../chat-styles";
import { sameName } from "../text";
import { defaultTemplate, toAudience } from "./default-template";
import { wordsOf, type Echo } from "./echo";
import { fifthEditionTemplate } from "./fifth-edition";
import { plainLines } from "./plain-lines";
import type { ChatText } from "./chat-text";

export interface PostOptions {
  hidden: boolean;
  style: ChatStyle;
  nonce: string;
  /** The characters that this player may speak as. */
  speakers: string[];
}

export interface Body {
  text: ChatText;
  echo: Echo;
}

/** One press of Send. */
export interface Post extends Body {
  /** A name from the speaker list, or null for the player. */
  speaker: string | null;
}

/** The last line of defence for secrets: Roll20 whispers one line only, so each must ask for it. */
function assertEveryLineHidden(text: string): void {
  const lines = text.replace(/\{\{[^]*?\}\}/g, "").split("\n");
  if (!lines.every((line) => /^\/(w|gmroll) /.test(line)))
    throw new Error("A hidden message had a public line.");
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

export function renderPost(action: Action, options: PostOptions): Post {
  // A hidden monster is never the speaker, wherever Roll20 may show that name.
  const mayName = !(action.monster && options.hidden);
  const speaker = (mayName && options.speakers.find((name) => sameName(name, action.character))) || null;
  const body =
    options.style === "plain"
      ? plainLines(action, options.hidden, speaker !== null)
      : templateBody(action, options);
  if (options.hidden) assertEveryLineHidden(body.text);
  return { ...body, echo: { ...body.echo, mayWarn: action.kind === "initiative" }, speaker };
}
