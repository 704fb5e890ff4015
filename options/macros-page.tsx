import type { JSX } from "preact";
import { shorten } from "../src/base/text";
import type { Macro } from "../src/typed/macro-schema";
import type { Trigger } from "../src/typed/trigger";
import { Check } from "../ui/check";
import { ask } from "../ui/extension";
import { TextArea, TextField } from "./fields";
import { Library } from "./library";
import type { PageProps } from "./page-props";
import { describeTrigger, triggerFields } from "./trigger-fields";

function macroFields(macro: Macro, change: (change: Partial<Macro>) => void): JSX.Element {
  return (
    <>
      <div class="fields">
        <TextField label="Name" value={macro.name} onChange={(name) => change({ name })} />
        <TextField
          label="Arguments"
          hint="target dice=2d8"
          value={macro.arguments}
          onChange={(text) => change({ arguments: text })}
        />
      </div>
      <TextArea
        label="Lines"
        hint={"/em smites $target\n/r $dice + ?{Bonus|0}"}
        value={macro.lines}
        onChange={(lines) => change({ lines })}
      />
      <p class="muted">
        Each line is what you could type in the popup, another macro's name included. <code>$target</code> is
        an argument, <code>{"?{Bonus|0}"}</code> asks first, and <code>{"?{Hand|One,1d8|Two,1d10}"}</code>{" "}
        offers a choice.
      </p>
      <Check checked={macro.pinned} onChange={(pinned) => change({ pinned })}>
        Pin to the popup and the sheet
      </Check>
    </>
  );
}

export function MacrosPage({ view: { macros, triggers }, act }: PageProps): JSX.Element {
  return (
    <>
      <section>
        <h2>Macros</h2>
        <p class="lead">Type a macro's name in the popup to run it, or pin it for a button.</p>
        <Library<Macro>
          noun="macro"
          entries={macros}
          blank={{ name: "", arguments: "", lines: "", pinned: false }}
          describe={({ lines, pinned }) =>
            `${pinned ? "Pinned · " : ""}${shorten(lines.replace(/\n+/g, " ⏎ "), 140)}`
          }
          fields={macroFields}
          save={(macro, replaces) => ask("saveMacro", { macro, replaces })}
          remove={(name) => void act("deleteMacro", { name })}
        />
      </section>
      <section>
        <h2>Triggers</h2>
        <p class="lead">
          A trigger runs a macro after one of your own rolls, or when something happens at the table. If the
          roll was hidden, so is the macro.
        </p>
        <Library<Trigger>
          noun="trigger"
          entries={triggers}
          blank={{ name: "", macro: "", on: true }}
          describe={describeTrigger}
          fields={(trigger, change) => triggerFields(trigger, change, macros)}
          save={(trigger, replaces) => ask("saveTrigger", { trigger, replaces })}
          remove={(name) => void act("deleteTrigger", { name })}
        />
      </section>
    </>
  );
}
