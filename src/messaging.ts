import type { Answer, Envelope, Reply, Request, RequestType } from "./messages";
import { Refusal, refuse } from "./refusal";

/** The part of `browser.runtime` that messaging needs; passed in, so that this module stays pure. */
export interface Runtime {
  /** Undefined in a script that an update has cut off. */
  id: string | undefined;
  sendMessage(message: unknown): Promise<unknown>;
}

/** A body that describes the present is given as a function, so that a retry does not repeat old news. */
type Body<Type extends RequestType> = Request<Type> | (() => Request<Type>);

export type Ask = <Type extends RequestType>(type: Type, body: Body<Type>) => Promise<Reply<Type>>;

/** The relay never answered, so the request may or may not have been carried out. */
export class NoAnswer extends Refusal {}

export const notAllowed = "This page may not ask Dicewire for that.";

const retryDelaysMs = [0, 50, 150, 400, 1000, 2000, 3000];

export function isCutOff(runtime: Runtime): boolean {
  try {
    return !runtime.id;
  } catch {
    return true;
  }
}

/** Asks the relay, and asks again if the browser stops it before it answers. */
export function connect(runtime: Runtime): Ask {
  const attempt = async (envelope: Envelope): Promise<Answer | undefined> => {
    try {
      return (await runtime.sendMessage(envelope)) as Answer | undefined;
    } catch {
      return undefined;
    }
  };
  return async <Type extends RequestType>(type: Type, body: Body<Type>) => {
    for (const [index, delay] of retryDelaysMs.entries()) {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      const answer = await attempt({
        type,
        body: typeof body === "function" ? body() : body,
        repeat: index > 0,
      });
      if (answer) return answer.ok ? (answer.value as Reply<Type>) : refuse(answer.reason);
      if (isCutOff(runtime)) break;
    }
    throw new NoAnswer("Dicewire's background did not answer. Reload this page.");
  };
}

/** The relay's only message to a tab: "something changed, ask me". It names the script it is for. */
export type Nudge = "sheet" | "tabletop";
