import { attempt } from "../shared/board-page";
import { bridgeNamed } from "../shared/bridge";

interface Details {
  // To the page.
  check: string[];
  // From the page.
  checking: null;
  checked: { unsafe: string | null };
}

export const { tell, hear } = bridgeNamed<Details>("roll20-references");

/** Leaves time to post before the command's deadline. */
export const checkWithinMs = 1500;

/** The first of a secret's references whose value would end its whisper. Only the script in the page can see values. */
export async function unsafeAmong(references: string[]): Promise<string | null> {
  const asking = new AbortController();
  let isHeard = false;
  hear("checking", asking.signal, () => (isHeard = true));
  const answer = new Promise<string | null>((resolve) =>
    hear("checked", asking.signal, ({ unsafe }) => resolve(unsafe)),
  );
  tell("check", references);
  const unsafe = isHeard ? await attempt(() => answer, 2 * checkWithinMs) : null;
  asking.abort();
  return unsafe ?? null;
}
