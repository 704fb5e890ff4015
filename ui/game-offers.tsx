import type { JSX } from "preact";
import type { Host } from "../src/library/host";
import { hostsTurnedOn } from "../src/library/hosts";
import { hostOf } from "../src/sites/site";
import { tabletops } from "../src/tabletops/list";
import type { Act } from "./relay";

interface OffersProps {
  hosts: Host[];
  granted: string[];
  /** The pattern of the site under the popup, which is offered even after the user has declined. */
  active?: string;
  act: Act;
}

/** Asks about each turned-on host that has looked like a game. */
export function GameOffers({ hosts, granted, active, act }: OffersProps): JSX.Element {
  const answer = (pattern: string, isGame: boolean): void => void act("useAsGame", { pattern, isGame });
  return (
    <>
      {hostsTurnedOn(hosts, granted).map(
        ({ pattern, looksLike }) =>
          looksLike &&
          (!looksLike.isDeclined || pattern === active) && (
            <div class="banner offer" key={pattern}>
              <p>
                <b>{hostOf(pattern)}</b> looks like a{" "}
                {tabletops.find(({ id }) => id === looksLike.tabletop)?.name} game. A game gets your rolls,
                secret ones too, so use only your own group's.
              </p>
              <div class="actions">
                <button
                  class="primary"
                  aria-description={hostOf(pattern)}
                  onClick={() => answer(pattern, true)}
                >
                  Use as a game
                </button>
                {!looksLike.isDeclined && (
                  <button aria-description={hostOf(pattern)} onClick={() => answer(pattern, false)}>
                    Not my game
                  </button>
                )}
              </div>
            </div>
          ),
      )}
    </>
  );
}
