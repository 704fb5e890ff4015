/** How to recognise a send's own message in the log. */
export interface Echo {
  /** The kind of message to look for. A Mod command shows nothing. */
  kind: "general" | "whisper" | "emote" | "rollresult" | "desc" | "any" | "nothing";
  /** A label on the send's first inline roll. It shows only in the tooltip, and nobody else's message has it. */
  nonce?: string;
  /** Without a nonce, the message must be ours and contain this fingerprint. */
  words: string;
  /** Roll20 may show an error for this send and post it all the same. */
  mayWarn?: boolean;
  /** It uses a template that the game may lack, in which case Roll20 posts an empty message. */
  mayBeEmpty?: boolean;
}

export interface Receipt {
  echo: Echo;
  /** The newest message in the log at the hand-over; the echo comes after it. */
  after: string | null;
}

/** What is left of a text however Roll20 spaces, capitalises or decorates it. */
export function fingerprint(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function wordsOf(text: string): string {
  return fingerprint(text).slice(0, 200);
}
