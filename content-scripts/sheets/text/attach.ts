import { whatWasFound } from "../../../src/protocol/messaging";
import { onMessage } from "../../../ui/extension";
import type { SheetRunner } from "../shared/runner";
import { SectionReader } from "./reading";
import type { Roots } from "./roots";
import { TextRolls } from "./text-rolls";

/** Joins the reader of stat blocks to a page's control. On a page `isForPlayers`, only creatures roll in secret. */
export function attachTextRolls(runner: SheetRunner, roots: Roots, isForPlayers = false): TextRolls {
  const { outbox, life } = runner;
  const rolls = new TextRolls(
    roots,
    {
      pressed: (event, mark) => runner.clicked(event, mark),
      failed: (reason) => outbox.fail("Reading this page", reason),
      found(first) {
        const { character = "", monster, copy } = first ?? {};
        const isStillThere = rolls.findings?.creatures.includes(outbox.roller.character);
        if (!isStillThere) outbox.roller = { character, monster, copy };
        runner.control.alwaysShown = !!first;
        outbox.refresh();
      },
    },
    life.signal,
    new SectionReader(isForPlayers),
  );
  runner.onPause = (isPaused) => rolls.pause(isPaused);
  if (runner.isPaused) {
    rolls.pause(true);
    runner.control.alwaysShown = true;
    outbox.refresh();
  }
  onMessage(whatWasFound, life.signal, () => rolls.findings);
  return rolls;
}
