import type { JSX } from "preact";
import type { PopupView } from "../src/protocol/views";
import type { Site } from "../src/sites/site";
import type { Live } from "../ui/relay";
import { Access } from "./access";

export function Alerts({
  view,
  problem,
  act,
  blocked,
}: Pick<Live<PopupView>, "view" | "problem" | "act"> & { blocked: Site[] }): JSX.Element {
  const trouble = problem ?? view?.storageProblem;
  return (
    <div role="alert">
      {trouble && <p class="banner bad">{trouble}</p>}
      {view?.consent === "inherited" && (
        <p class="banner">
          Dicewire looks for calls and hits in the chat once you have{" "}
          <a href="options.html#welcome" target="_blank">
            agreed to what it reads
          </a>
          .
        </p>
      )}
      <Access blocked={blocked} />
      {view && view.damaged.length > 0 && (
        <div class="banner bad">
          <p>
            Some saved data could not be read ({view.damaged.slice(0, 5).join(", ")}). It was set aside, not
            deleted, and is under Options → Settings. Check your campaign and who sees rolls before you go on.
          </p>
          <button onClick={() => void act("dismissDamage", {})}>I have checked</button>
        </div>
      )}
    </div>
  );
}
