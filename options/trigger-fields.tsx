import type { JSX } from "preact";
import type { Macro } from "../src/typed/macro-schema";
import type { Trigger } from "../src/typed/trigger";
import { Check } from "../ui/check";
import { NumberField, SelectField, TextField, asOptions } from "./fields";

const kinds = {
  "": "Any",
  ...asOptions(["attack", "damage", "healing", "check", "save", "initiative"] as const),
  roll: "other",
};

const moments = { turn: "At the start of my turn", down: "At 0 hit points", moved: "When a token is moved" };

export function describeTrigger({
  on,
  when,
  token,
  kind,
  label,
  die,
  atLeast,
  atMost,
  macro,
}: Trigger): string {
  const conditions = [
    die,
    kind !== "roll" && kind,
    "roll",
    label && `named “${label}”`,
    atLeast !== undefined && `of at least ${atLeast}`,
    atMost !== undefined && `of at most ${atMost}`,
  ];
  const moment =
    when === "moved"
      ? `When “${token}” is moved`
      : when
        ? moments[when]
        : `After any ${conditions.filter(Boolean).join(" ")}`;
  return `${on ? "" : "Off. "}${moment}, runs ${macro}`;
}

function rollFields(trigger: Trigger, change: (change: Partial<Trigger>) => void): JSX.Element {
  return (
    <>
      <div class="fields">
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
    </>
  );
}

export function triggerFields(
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
          label="When"
          options={{ "": "After a roll", ...moments }}
          value={trigger.when ?? ""}
          onChange={(when) => change({ when: when || undefined })}
        />
        {trigger.when === "moved" && (
          <TextField
            label="The token's name"
            value={trigger.token ?? ""}
            onChange={(token) => change({ token })}
          />
        )}
      </div>
      {!trigger.when && rollFields(trigger, change)}
      <Check checked={trigger.on} onChange={(on) => change({ on })}>
        Turned on
      </Check>
    </>
  );
}
