import type { Plan, Receipt } from "../../../src/tabletops/foundry/post-parts";
import { bridgeNamed } from "../shared/bridge";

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

export const { tell, hear } = bridgeNamed<Details>("foundry");
