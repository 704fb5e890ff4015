import { pause } from "../base/pause";
import { Refusal } from "../base/refusal";
import type { Answer, Envelope, Reply, RequestOf, RequestType } from "./messages";

// Requests travel over a port, since opening a channel for each message is most of a roll's delay.
// An open port keeps no worker alive: it closes with the worker, and the next request opens another.

export interface Port {
  postMessage(message: unknown): void;
  onMessage: { addListener(listener: (message: unknown) => void): void };
  onDisconnect: { addListener(listener: () => void): void };
}

/** The part of `browser.runtime` that messaging needs; passed in, so that this module stays pure. */
export interface Runtime {
  /** Undefined in a script that an update has cut off. */
  id: string | undefined;
  lastError?: unknown;
  connect(): Port;
}

/** A body that describes the present is given as a function, so that a retry does not repeat old news. */
type Body<Type extends RequestType> = RequestOf<Type> | ((repeat: boolean) => RequestOf<Type>);

/** The relay never answered, so the request may or may not have been carried out. */
export class NoAnswer extends Refusal {}

/** The relay's only message to a tab: "something changed, ask me". It names the script it is for. */
export type Nudge = "sheet" | "tabletop" | "board" | "deck" | "dock";

export const deckPage = "deck.html";
/** The welcome page's deck, which has a relay of its own. */
export const trialPage = "trial.html";

/** The name of the port of the script that shows the deck on a site of the user's choice. */
export const dockPort = "dock";

/** For the shortcut: asks a game's page to open or close its deck, and the deck's window to come to the front. */
export const toggleDeck = "toggleDeck";
export const raiseDeck = "raiseDeck";

/** Asks a sheet whether the selected text is a monster's. */
export const isSelectionMonsters = "selection";

/** Asks a page what there is to roll on it. A frame with nothing does not answer. */
export const whatWasFound = "found";

export interface Findings {
  creatures: string[];
  rolls: number;
  /** The page has more text than is read. */
  isCut?: boolean;
}

export class Forbidden extends Refusal {
  constructor() {
    super("This page may not ask Dicewire for that.");
  }
}

const retryDelaysMs = [0, 20, 150, 400, 1000, 2000, 3000];

export class RelayClient {
  private port: Port | undefined;
  private readonly awaited = new Map<number, (answer: Answer | undefined) => void>();
  private serial = 0;
  /** Called for a nudge that comes over the port. */
  onNudge = (): void => {};

  constructor(private readonly runtime: Runtime) {}

  /** Opens the way to the relay. A page with a relay of its own puts another in its place. */
  connect = (): Port => this.runtime.connect();

  get cutOff(): boolean {
    try {
      return !this.runtime.id;
    } catch {
      return true;
    }
  }

  /** Asks the relay, and asks again if the browser stops it before it answers. */
  readonly ask = async <Type extends RequestType>(type: Type, body: Body<Type>): Promise<Reply<Type>> => {
    for (const [index, delay] of retryDelaysMs.entries()) {
      if (delay > 0) await pause(delay);
      const answer = await this.send({
        type,
        body: typeof body === "function" ? body(index > 0) : body,
        repeat: index > 0,
      });
      if (answer?.ok) return answer.value as Reply<Type>;
      if (answer) throw answer.cause === "forbidden" ? new Forbidden() : new Refusal(answer.reason);
      if (this.cutOff) break;
    }
    throw new NoAnswer("Dicewire's background did not answer. Reload this page.");
  };

  /** Starts a stopped worker, and has it get ready for a roll that is likely to come. */
  warmUp(): void {
    if (!this.port && !this.cutOff) void this.send({ type: "wake", body: {}, repeat: false });
  }

  /** Forgets the port, and has the requests on it sent again. */
  reset(): void {
    this.port = undefined;
    for (const resolve of this.awaited.values()) resolve(undefined);
    this.awaited.clear();
  }

  private send(envelope: Envelope): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      this.awaited.set(++this.serial, resolve);
      try {
        (this.port ??= this.open()).postMessage([this.serial, envelope]);
      } catch {
        this.reset();
      }
    });
  }

  private open(): Port {
    const port = this.connect();
    port.onMessage.addListener((message) => {
      if (!Array.isArray(message)) return this.onNudge();
      const [serial, answer] = message as [number, Answer];
      this.awaited.get(serial)?.(answer);
      this.awaited.delete(serial);
    });
    port.onDisconnect.addListener(() => {
      // Chrome logs an error that nobody has read.
      void this.runtime.lastError;
      if (this.port === port) this.reset();
    });
    return port;
  }
}

/** The relay's end of a port. */
export function serve(port: Port, answer: (request: unknown) => Promise<Answer>): void {
  port.onMessage.addListener((message) => {
    const [serial, request] = Array.isArray(message) ? (message as unknown[]) : [];
    answer(request)
      .then((result) => port.postMessage([serial, result]))
      // The page has gone, and needs no answer.
      .catch(() => {});
  });
}
