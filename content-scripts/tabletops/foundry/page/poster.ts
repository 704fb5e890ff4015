import { reasonOf, Refusal, refuse } from "../../../../src/base/refusal";
import type { Plan, PlannedMessage } from "../../../../src/tabletops/foundry/post-parts";
import type { Verdict } from "../bridge";
import { api, type Roll } from "./api";
import { audienceOf, speakerOf } from "./audience";
import { enterInitiative } from "./initiative";
import { messageData, partsOf } from "./message";
import { asStored, isUnanswered, keepUntilAnswered, rollsFor } from "./rolls";

/** In the world's messages and never in the page, where Dice So Nice hides one until its dice stop. */
const stored = (id: string): Roll[] | undefined => {
  const message = api.game.messages.get(id);
  return message && (message.rolls ?? []);
};

export function find(planned: string[]): Verdict | undefined {
  const ids = planned.flatMap((id) => [id, api.game.messages.get(id)?.flags?.dicewire?.more ?? []].flat());
  if (!ids.every(stored)) return undefined;
  for (const id of ids) keepUntilAnswered(id, undefined);
  return { state: "delivered", rolls: ids.flatMap((id) => stored(id) ?? []).flatMap(asStored) };
}

/** Resolves to the message's rolls, or to why there are none. It never settles if the server's answer is lost. */
async function create(
  plan: Plan,
  message: PlannedMessage,
  sendBy: number,
): Promise<Roll[] | "notSent" | "unknown"> {
  const { id } = message;
  const audience = audienceOf(plan.to);
  const rolls = await rollsFor(message);
  const { data, type } = await messageData(message, rolls);
  const send = (more: object): Promise<unknown> =>
    api.ChatMessage.create(
      { ...data, ...audience.data, speaker: speakerOf(plan), ...more },
      { ...audience.options, keepId: true },
    );

  const found = stored(id);
  if (found) return found;
  // A request made while offline would go out at some later time.
  if (api.game.socket?.connected === false || Date.now() > sendBy) return "notSent";
  const wasSentBefore = isUnanswered(id);
  keepUntilAnswered(id, rolls);
  try {
    const created = (type && (await send({ type }))) ?? stored(id) ?? (await send({}));
    if (!created) refuse("Foundry did not create the message. A module may have stopped it.");
  } catch (error) {
    // The server may be refusing an id that it has from the first try, of which this page was never told.
    if (!stored(id) && wasSentBefore) return "unknown";
    if (!stored(id)) {
      keepUntilAnswered(id, undefined);
      throw error;
    }
  }
  return rolls;
}

/** Undefined when nothing can be said. */
export async function post(plan: Plan, sendBy: number): Promise<Verdict | undefined> {
  const posted: Roll[] = [];
  let count: number = 0;
  let note: string | undefined = undefined;
  try {
    for (const message of plan.messages.flatMap(partsOf)) {
      const rolls = stored(message.id) ?? (await create(plan, message, sendBy));
      if (typeof rolls === "string") return rolls === "notSent" ? { state: rolls } : undefined;
      keepUntilAnswered(message.id, undefined);
      posted.push(...rolls);
      count++;
      const initiative = rolls[message.initiative ?? -1];
      if (initiative && !message.forToken) note = await enterInitiative(plan.actor, initiative.total);
    }
  } catch (error) {
    const posts =
      plan.messages.length > 1 ? "attack was posted, not its damage" : "roll was posted, not its text";
    if (count > 0) note = `Only the ${posts}. ${reasonOf(error)}`;
    else
      return {
        state: "failed",
        ...(error instanceof Refusal ? { note: error.message } : { said: reasonOf(error) }),
      };
  }
  return { state: "delivered", rolls: posted.flatMap(asStored), note };
}
