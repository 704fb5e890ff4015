import { render } from "preact";
import type { Action } from "../../../src/actions/action";
import { isEqual } from "../../../src/base/equal";
import { oneAtATime } from "../../../src/base/one-at-a-time";
import { reasonOf } from "../../../src/base/refusal";
import type { Health } from "../../../src/creatures/health";
import { identityOf } from "../../../src/creatures/lookup";
import { actionsOf } from "../../../src/deck/requests";
import type { Reply } from "../../../src/protocol/messages";
import { guardPresses } from "../../../ui/presses";
import { ask, onMessage } from "../../shared/extension";
import type { SheetAdapter } from "../shared/adapter";
import { modeOfKeys } from "../shared/keys";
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
    const [loaded, choice] = [shown, choicesDrawn.get(target.closest("button") ?? target)];
    if (!loaded || !choice || isCast(choice)) return undefined;
    return {
      label: choice.play.label,
      action: () => actionsOf(choice, loaded.sheet, loaded.slotsUsed)[0] as Action,
    };
  },
};

function show({ outbox, control }: SheetRunner, { sheet, health, slotsUsed }: Reply<"fileSheet">): void {
  const who = identityOf(sheet);
  const tell = (now: Health): void =>
    outbox.set("Hit points", "noteHealth", { ...who, health: { ...now, page: outbox.page } });
  if (!shown) document.title = sheet.name;
  if (!shown && health) tell(health);
  // An equal sheet keeps its rows, which need not be worked out again.
  shown = { sheet: shown && isEqual(shown.sheet, sheet) ? shown.sheet : sheet, slotsUsed };
  render(
    <SheetPage
      sheet={shown.sheet}
      health={health}
      setHealth={tell}
      slotsUsed={slotsUsed}
      setSlotsUsed={(used) => outbox.set("Spell slots", "setSlotsUsed", { ...who, used })}
      save={(own) => outbox.ask("changeOwn", { ...who, own })}
      cast={(choice, event) =>
        outbox.play(
          actionsOf(choice, sheet, slotsUsed),
          choice.slot,
          event.altKey,
          modeOfKeys(event, control.shift),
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
