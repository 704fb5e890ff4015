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
