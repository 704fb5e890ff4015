import { render } from "preact";
import type { Action } from "../../../src/actions/action";
import { isEqual } from "../../../src/base/equal";
import { oneAtATime } from "../../../src/base/one-at-a-time";
import { reasonOf } from "../../../src/base/refusal";
import { randomId } from "../../../src/base/text";
import { identityOf } from "../../../src/creatures/lookup";
import { actionsOf } from "../../../src/deck/requests";
import type { Reply } from "../../../src/protocol/messages";
import { guardPresses } from "../../../ui/presses";
import { ask, onMessage } from "../../../ui/extension";
import type { SheetAdapter } from "../shared/adapter";
import { modeOfKeys } from "../../../ui/keys";
import { runSheet, type SheetRunner } from "../shared/runner";
import { SheetPage } from "./sheet";
import { choicesDrawn, isCast } from "./tiles";

// The extension's own page for a character that came from a file. It is a sheet like any site's.

const id = new URLSearchParams(location.search).get("id") ?? "";
const main = document.querySelector("main") as Element;
let shown: Reply<"fileSheet"> | undefined;

const adapter: SheetAdapter = {
  site: "file",
  topics: {},
  pathWords: [],
  presence: "header h1",
  rollButtons: "main button",
  sheets: "main",
  monsters: ":not(*)",
  shift: "disadvantage",
  roller: () => ({ character: shown?.sheet.name ?? "" }),
  identify: () => ({ sheetId: id }),
  offerRules: [],
  creatures: {},
  read(target) {
    const loaded = shown;
    const choice = choicesDrawn.get(target.closest("button") ?? target);
    if (!loaded || !choice || isCast(choice)) return undefined;
    return {
      label: choice.play.label,
      action: () => actionsOf(choice, loaded.sheet, loaded)[0] as Action,
    };
  },
};

function show({ outbox, control }: SheetRunner, { sheet, health, counters }: Reply<"fileSheet">): void {
  const who = identityOf(sheet);
  if (!shown) document.title = sheet.name;
  // An equal sheet keeps its rows, which need not be worked out again.
  shown = { sheet: shown && isEqual(shown.sheet, sheet) ? shown.sheet : sheet, counters };
  render(
    <SheetPage
      sheet={shown.sheet}
      health={health}
      changeHealth={(typed, part) => outbox.ask("changeHealth", { ...who, id: randomId(), typed, part })}
      creature={{ counters }}
      setCounters={(used) => outbox.set("Spell slots", "setCounters", { ...who, counters: used })}
      save={(own) => outbox.ask("changeOwn", { ...who, own })}
      cast={(choice, event) =>
        outbox.play(
          actionsOf(choice, sheet, { counters }),
          { slot: choice.slot, isCast: choice.isCast, keyMode: modeOfKeys(event, control.shift) },
          event.altKey,
        )
      }
    />,
    main,
  );
}

guardPresses(window);
const runner = runSheet(adapter);
if (runner) {
  const load = oneAtATime(async () => {
    try {
      show(runner, await ask("fileSheet", { id }));
    } catch (error) {
      shown = undefined;
      render(<h1 class="banner">{reasonOf(error)}</h1>, main);
    }
  });
  load();
  onMessage("sheet", runner.life.signal, load);
}
