import type { JSX } from "preact";
import { shorten } from "../src/base/text";
import type { Macro } from "../src/typed/macro-schema";
import type { Trigger } from "../src/typed/trigger";
import { Check } from "../ui/check";
import { ask } from "../ui/relay";
import { NumberField, SelectField, TextArea, TextField, asOptions } from "./fields";
import { Library } from "./library";
import type { PageProps } from "./page-props";

const kinds = {
  "": "Any",
  ...asOptions(["attack", "damage", "healing", "check", "save", "initiative"] as const),
  roll: "other",
};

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

function describeTrigger({ on, kind, label, die, atLeast, atMost, macro }: Trigger): string {
  const conditions = [
    die,
    kind !== "roll" && kind,
    "roll",
    label && `named “${label}”`,
    atLeast !== undefined && `of at least ${atLeast}`,
    atMost !== undefined && `of at most ${atMost}`,
  ];
  return `${on ? "" : "Off. "}After any ${conditions.filter(Boolean).join(" ")}, runs ${macro}`;
}

function triggerFields(
  trigger: Trigger,
  change: (change: Partial<Trigger>) => void,
  macros: Macro[],
): JSX.Element {
  return (
    <>
      <div class="fields">
        <TextField label="Name" value={trigger.name} onChange={(name) => change({ name })} />
        <TextField
          label="Macro to run"
          hint="its name, then any arguments"
          suggestions={macros.map(({ name }) => name)}
          value={trigger.macro}
          onChange={(macro) => change({ macro })}
        />
        <SelectField
          label="Kind of roll"
          options={kinds}
          value={trigger.kind ?? ""}
          onChange={(kind) => change({ kind: kind || undefined })}
        />
        <TextField
          label="Label contains"
          hint="Longsword"
          value={trigger.label ?? ""}
          onChange={(label) => change({ label: label || undefined })}
        />
        <SelectField
          label="The d20 shows"
          options={{ "": "Anything", critical: "A critical", fumble: "A fumble" }}
          value={trigger.die ?? ""}
          onChange={(die) => change({ die: die || undefined })}
        />
        <NumberField
          label="Total at or above"
          value={trigger.atLeast}
          onChange={(atLeast) => change({ atLeast })}
        />
        <NumberField
          label="Total at or below"
          value={trigger.atMost}
          onChange={(atMost) => change({ atMost })}
        />
      </div>
      <Check
        checked={!!trigger.pageEvents}
        onChange={(allowed) => change({ pageEvents: allowed || undefined })}
      >
        Also after rolls that a site sends by itself, without a click
      </Check>
      <Check checked={trigger.on} onChange={(on) => change({ on })}>
        Turned on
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
          A trigger runs a macro after one of your own rolls. If the roll was hidden, so is the macro.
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
