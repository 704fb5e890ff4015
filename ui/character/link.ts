import type { Reply, RequestOf, RequestType } from "../../src/protocol/messages";
import type { CreatureView } from "../../src/protocol/views";

/** The requests that queue a roll under the id that they are given. */
export type RollRequest = "answerPrompt" | "rollForHit";

/** How a screen lets the character's parts reach the relay. Requests go in the order in which they are made. */
export interface RelayLink {
  /** Rejects with the reason, for a part that shows that itself. */
  ask<Type extends RequestType>(type: Type, body: RequestOf<Type>): Promise<Reply<Type>>;
  /** The screen shows a refusal under `label`, and any news. */
  set<Type extends RequestType>(label: string, type: Type, body: RequestOf<Type>): void;
  /** The screen shows what becomes of the roll. With `altKey` it goes to the GM only. */
  roll<Type extends RollRequest>(
    label: string,
    type: Type,
    body: Omit<RequestOf<Type>, "id" | "hidden">,
    altKey: boolean,
  ): void;
}

export interface CharacterProps {
  character: CreatureView;
  link: RelayLink;
}
