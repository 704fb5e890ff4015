import type { Action } from "../action";
import { sameName } from "../text";
import { defaultTemplate } from "./default-template";
import type { Echo } from "./echo";
import { plainLines } from "./plain-lines";
import type { ChatText } from "./chat-text";

export const chatStyles = ["card", "plain"] as const;
export type ChatStyle = (typeof chatStyles)[number];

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

export function renderPost(action: Action, options: PostOptions): Post {
  // A hidden monster is never the speaker, wherever Roll20 may show that name.
  const mayName = !(action.monster && options.hidden);
  const speaker = (mayName && options.speakers.find((name) => sameName(name, action.character))) || null;
  const body =
    options.style === "plain"
      ? plainLines(action, options.hidden, speaker !== null)
      : defaultTemplate(action, options);
  if (options.hidden) assertEveryLineHidden(body.text);
  return { ...body, echo: { ...body.echo, mayWarn: action.kind === "initiative" }, speaker };
}
