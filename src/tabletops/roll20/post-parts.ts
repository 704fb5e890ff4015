import type { Post } from "../tabletop";
import type { ChatText } from "./chat-text";
import type { Echo } from "./echo";
import type { ChatStyle } from "./styles";

export interface PostOptions {
  hidden: boolean;
  style: ChatStyle;
  nonce: string;
  speakers: string[];
  player: string | undefined;
}

export interface ChatBody {
  text: ChatText;
  echo: Echo;
}

/** What one press of Send takes. */
export type ChatPost = ChatBody & Pick<Post, "speaker">;
