import { whatWasFound } from "../../../src/protocol/messaging";
import { onMessage } from "../../../ui/extension";
import { SheetRunner } from "../shared/runner";
import { attachTextRolls } from "../text/attach";
import type { TextRolls } from "../text/text-rolls";
import { anySiteAdapter } from "./adapter";
import { world, type Detector, type Reader } from "./meeting";
import { pageRollSender } from "./page-rolls";
import { presence } from "./selectors";

function startReader({ life, roots }: Detector): Reader {
  let text: TextRolls | undefined;
  const adapter = anySiteAdapter(() => text);
  const runner = new SheetRunner(adapter, life);
  const showsSheet = (): boolean => !!document.querySelector(presence);
  runner.start();
  onMessage(whatWasFound, life.signal, () =>
    showsSheet()
      ? { creatures: [], rolls: document.querySelectorAll(adapter.rollButtons).length }
      : undefined,
  );
  return {
    // A page that is no sheet is read by its wording.
    pageChanged: () => void (showsSheet() || (text ??= attachTextRolls(runner, roots)).readAgain()),
    clicked: (event, target) => runner.clicked(event, target),
    received: pageRollSender(runner),
    rivalFound: () =>
      runner.outbox.fail(
        "Beyond20 is on here too",
        "Each roll would be posted twice. Turn one of the two off for this site.",
      ),
  };
}

const detector = world.dicewireDetector;
if (detector && !detector.reader && !detector.life.signal.aborted) {
  const reader = (detector.reader = startReader(detector));
  for (const task of detector.waiting.splice(0)) task(reader);
}
