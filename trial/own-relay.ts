import type { Items, Platform } from "../background/platform";
import { Relay } from "../background/relay/relay";
import { refuse } from "../src/base/refusal";
import type { Role } from "../src/protocol/messages";
import { serve, type Port } from "../src/protocol/messaging";

function memory(): Platform["local"] {
  const items: Items = {};
  return {
    get: (keys) =>
      Promise.resolve(Object.fromEntries(keys.flatMap((key) => (key in items ? [[key, items[key]]] : [])))),
    set: (changed) => Promise.resolve(void Object.assign(items, JSON.parse(JSON.stringify(changed)))),
    remove: (key) => Promise.resolve(void delete items[key]),
    keys: () => Promise.resolve(Object.keys(items)),
  };
}

function asPort(end: MessagePort): Port {
  return {
    postMessage: (message) => end.postMessage(JSON.stringify(message)),
    onMessage: {
      addListener: (listener) => (end.onmessage = ({ data }) => listener(JSON.parse(data as string))),
    },
    onDisconnect: { addListener: () => {} },
  };
}

/** A relay with no storage, no tabs and no network, so nothing that it rolls can reach a game or the statistics. */
export class OwnRelay {
  private readonly relay: Relay;
  private toDeck: Port | undefined;

  constructor(openOptions: Platform["openOptions"]) {
    this.relay = new Relay({
      local: memory(),
      session: memory(),
      now: Date.now,
      after(delayMs, task) {
        const timer = setTimeout(task, delayMs);
        return () => clearTimeout(timer);
      },
      nudge: (_tab, script) => Promise.resolve(this.toDeck?.postMessage(script)).then(() => true),
      grantedHosts: () => Promise.resolve([]),
      hostsChanged: () => {},
      startReader: () => {},
      openDeck: () => {},
      openOptions,
      mayReach: () => Promise.resolve(false),
      fetch: () => refuse("The sample deck sends nothing."),
      setBadge: () => {},
    });
  }

  connect(): Port {
    const { port1, port2 } = new MessageChannel();
    this.toDeck = asPort(port1);
    serve(this.toDeck, (request) => this.relay.receive(request, "deck", { tab: 1 }));
    return asPort(port2);
  }

  async ask(role: Role, type: string, body: object): Promise<void> {
    const answer = await this.relay.receive({ type, body, repeat: false }, role, { tab: 1 });
    if (!answer.ok) refuse(answer.reason);
  }
}
