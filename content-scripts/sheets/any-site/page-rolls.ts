import { limits } from "../../../src/base/limits";
import { RateLimits, tooFast } from "../../../src/base/rate-limits";
import { ask, cutOff } from "../../../ui/extension";
import type { SheetRunner } from "../shared/runner";
import type { PageEvent } from "./meeting";

const label = "Roll from this site";

/** Returns what passes a site's own roll requests to the relay, which checks every field. */
export function pageRollSender(runner: SheetRunner): (event: PageEvent) => void {
  const { outbox } = runner;
  // The relay counts too, across frames. This spares it a flood.
  const rate = new RateLimits();
  let flooded = false;

  return ({ request, format }) => {
    if (runner.isPaused) return;
    if (cutOff()) return void runner.standDown(label);
    if (!rate.mayPass("", Date.now())) {
      if (!flooded) outbox.fail("Rolls from this site", tooFast);
      flooded = true;
      return;
    }
    flooded = false;
    if (!request) return outbox.fail(label, "The site sent something that is not a roll request.");
    if (request.length > limits.pageEventLength)
      return outbox.fail(label, `The site sent more than ${limits.pageEventLength} characters.`);
    // Whose roll it is, is not known yet, so the last roll's being a monster's must not hide it.
    const hidden = outbox.view?.audience === "gm";
    const mode = runner.control.pageMode;
    runner.control.alwaysShown = true;
    outbox.track(label, hidden, async (id) => {
      outbox.roller = await ask("pageEvent", { id, request, hidden, mode, format });
      outbox.refresh();
    });
  };
}
