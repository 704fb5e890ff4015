import { render } from "preact";
import { oneAtATime } from "../../../src/base/one-at-a-time";
import { reasonOf } from "../../../src/base/refusal";
import type { Health } from "../../../src/creatures/health";
import type { Sheet } from "../../../src/creatures/sheet";
import { ask, onMessage } from "../../shared/extension";
import type { SheetAdapter } from "../shared/adapter";
import { runSheet } from "../shared/runner";
import { buttonsDrawn, SheetPage } from "./sheet";

// The extension's own page for a character that came from a file. It is a sheet like any site's.

const id = new URLSearchParams(location.search).get("id") ?? "";
const main = document.querySelector("main") as Element;
let shown: Sheet | undefined;

const adapter: SheetAdapter = {
  site: "file",
  selectors: {},
  pathWords: [],
  presence: "header h1",
  rollButtons: "main button",
  sheets: "main",
  monsters: ":not(*)",
  shift: "disadvantage",
  roller: () => ({ character: shown?.name ?? "" }),
  identify: () => ({ sheetId: id }),
  offerRules: [],
  read(target) {
    const [sheet, button] = [shown, buttonsDrawn.get(target.closest("button") ?? target)];
    return (
      sheet &&
      button && {
        label: button.action.label,
        action: () => ({ ...button.action, character: sheet.name, game: sheet.game }),
      }
    );
  },
};

const runner = runSheet(adapter);

function tell(health: Health): void {
  if (shown)
    runner?.outbox.set("Hit points", "noteHealth", {
      character: shown.name,
      sheetId: id,
      health: { ...health, page: runner.outbox.page },
    });
}

const load = oneAtATime(async () => {
  try {
    const { sheet, health } = await ask("fileSheet", { id });
    const isFirst = !shown;
    shown = sheet;
    if (isFirst) document.title = sheet.name;
    if (isFirst && health) tell(health);
    render(<SheetPage sheet={sheet} health={health} setHealth={tell} />, main);
  } catch (error) {
    shown = undefined;
    render(<h1 class="banner">{reasonOf(error)}</h1>, main);
  }
});

load();
if (runner) onMessage("sheet", runner.life.signal, load);
