import { reasonOf } from "../../../src/base/refusal";
import { Forbidden } from "../../../src/protocol/messaging";
import { showToast } from "../../../ui/toast";
import { answerDiagnostics } from "../../shared/diagnostics";
import { ask, cutOff } from "../../../ui/extension";
import { takeOver } from "../../shared/lifetime";
import { readTabValue } from "../../../ui/tab-storage";
import { selectors as vault } from "../dmv/selectors";
import { keepFromSite, onPersonsClick } from "../shared/presses";
import { Roots } from "../text/roots";
import { world, type Detector, type Reader } from "./meeting";
import { listenForPageEvents } from "./page-events";
import { diagnosed, presence, selectors } from "./selectors";
import { giveWayToTabletop } from "./tabletop";

// All that runs on a turned-on page until it shows a sheet or a stat block, or sends a roll.

const rollButtons = `${selectors.sheetButton}, ${vault.app} :is(${vault.rollButton})`;

function withReader(detector: Detector, task: (reader: Reader) => void): void {
  if (detector.reader) return task(detector.reader);
  if (detector.waiting.push(task) > 1) return;
  ask("startReader", {}).catch((error) => {
    detector.waiting = [];
    if (error instanceof Forbidden || cutOff()) detector.life.abort();
    if (!(error instanceof Forbidden)) showToast(`Dicewire cannot roll here. ${reasonOf(error)}`);
  });
}

function detect(life: AbortController): void {
  const { signal } = life;
  const roots = new Roots(signal, () => withReader(detector, (reader) => reader.pageChanged()), presence);
  const detector: Detector = (world.dicewireDetector = { life, roots, waiting: [] });
  onPersonsClick(signal, (event, target) => {
    if (detector.reader || cutOff() || readTabValue("paused") || !target.closest(rollButtons)) return;
    keepFromSite(event);
    withReader(detector, (reader) => reader.clicked(event, target));
  });
  listenForPageEvents(
    signal,
    (event) => withReader(detector, (reader) => reader.received(event)),
    () => withReader(detector, (reader) => reader.rivalFound()),
  );
  answerDiagnostics(diagnosed, signal, () =>
    detector.reader ? undefined : { facts: { sheetFound: false }, failures: [] },
  );
  giveWayToTabletop(life);
}

const life = takeOver();
if (life) detect(life);
