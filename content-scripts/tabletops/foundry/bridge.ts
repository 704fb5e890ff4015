import type { Plan, Receipt } from "../../../src/tabletops/foundry/post-parts";

// Foundry's API is out of a content script's sight, so a script in the page calls it. The two talk in events, which
// are synchronous. Their details are JSON text, since Firefox lets no object cross.

export interface World {
  id: string;
  title: string;
  user: { id: string; name: string };
  connected: boolean;
  generation: number;
  system: string;
}

export interface StoredRoll {
  total: number;
  dice: { faces: number; number: number; fate: boolean; results: { face: number; rerolled: boolean }[] }[];
}

export type Verdict =
  | { state: "delivered"; rolls: StoredRoll[]; note?: string }
  | { state: "failed"; note?: string; said?: string }
  /** Nothing was sent that is not known to be stored. */
  | { state: "notSent" };

interface Details {
  // To the page.
  describe: null;
  post: { token: string; plan: Plan; sendBy: number };
  find: { token: string } & Receipt;
  // From the page.
  world: World;
  verdict: { token: string; verdict: Verdict };
  /** The game has started, lost or found its server, or got a message of ours. */
  news: null;
}

const eventName = (kind: string): string => `dicewire:foundry-${kind}`;

export function tell<Kind extends keyof Details>(kind: Kind, detail: Details[Kind]): void {
  document.dispatchEvent(new CustomEvent(eventName(kind), { detail: JSON.stringify(detail) }));
}

export function hear<Kind extends keyof Details>(
  kind: Kind,
  signal: AbortSignal,
  react: (detail: Details[Kind]) => void,
): void {
  const listener = (event: Event): void =>
    react(JSON.parse((event as CustomEvent<string>).detail) as Details[Kind]);
  document.addEventListener(eventName(kind), listener, { signal });
}
