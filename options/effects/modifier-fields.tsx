import type { JSX } from "preact";
import { abilities } from "../../src/actions/abilities";
import type { Change, Modifier } from "../../src/rules/effect";
import { restrictions, touchedKinds } from "../../src/rules/effect-choices";
import { Check } from "../../ui/check";
import { NumberField, SelectField, TextField, asOptions } from "../fields";

const changes: Record<Change["type"], { caption: string; start: Change }> = {
  add: { caption: "Add dice or a number", start: { type: "add" } },
  advantage: { caption: "Advantage", start: { type: "advantage" } },
  disadvantage: { caption: "Disadvantage", start: { type: "disadvantage" } },
  forgoAdvantage: { caption: "Give up advantage", start: { type: "forgoAdvantage" } },
  reroll: { caption: "Reroll once", start: { type: "reroll", value: 1 } },
  minimum: { caption: "Minimum on each die", start: { type: "minimum", value: 10 } },
  critical: { caption: "Wider critical range", start: { type: "critical", value: 19 } },
  thirdDie: { caption: "A third d20 with advantage", start: { type: "thirdDie" } },
  twice: { caption: "Roll damage twice, keep the higher", start: { type: "twice" } },
  onCritical: { caption: "Dice on a critical hit only", start: { type: "onCritical", value: 1 } },
  trade: { caption: "Trade to-hit for damage", start: { type: "trade", toHit: 5, damage: 10 } },
  maximum: { caption: "Maximum on each die", start: { type: "maximum" } },
  remind: { caption: "A reminder on the card", start: { type: "remind", text: "" } },
};

/** The rolls that a part starts with, where it means nothing on others. */
const onlyFor: Partial<Record<Change["type"], Modifier["rolls"]>> = {
  forgoAdvantage: ["attack"],
  twice: ["damage"],
  onCritical: ["damage"],
  trade: ["attack", "damage"],
  maximum: ["healing"],
};

const valueLabels = {
  reroll: "At or below",
  minimum: "Minimum",
  critical: "Critical from",
  onCritical: "More of the weapon's dice",
};

function ChangeFields({
  change,
  onChange,
}: {
  change: Change;
  onChange: (change: Change) => void;
}): JSX.Element {
  const captions = Object.fromEntries(
    Object.entries(changes).map(([type, { caption }]) => [type, caption]),
  ) as Record<Change["type"], string>;
  return (
    <div class="fields">
      <SelectField
        label="What it does"
        options={captions}
        value={change.type}
        onChange={(type) => onChange(changes[type].start)}
      />
      {change.type === "add" && (
        <>
          <TextField
            label="Dice or number"
            hint="1d4, 2 or -1"
            value={change.formula ?? ""}
            onChange={(formula) => onChange({ ...change, formula: formula || undefined })}
          />
          <TextField
            label="Damage type"
            hint="optional"
            value={change.damageType ?? ""}
            onChange={(type) => onChange({ ...change, damageType: type || undefined })}
          />
        </>
      )}
      {"value" in change && (
        <NumberField
          key={change.type}
          label={valueLabels[change.type]}
          value={change.value}
          onChange={(value = 0) => onChange({ ...change, value })}
        />
      )}
      {change.type === "onCritical" && (
        <TextField
          label="Or these dice"
          hint="optional"
          value={change.formula ?? ""}
          onChange={(formula) => onChange({ ...change, formula: formula || undefined })}
        />
      )}
      {change.type === "trade" && (
        <>
          <NumberField
            label="Less to hit"
            value={change.toHit}
            onChange={(toHit = 0) => onChange({ ...change, toHit })}
          />
          <NumberField
            label="More damage"
            value={change.damage}
            onChange={(damage = 0) => onChange({ ...change, damage })}
          />
        </>
      )}
      {change.type === "remind" && (
        <TextField label="Reminder" value={change.text} onChange={(text) => onChange({ ...change, text })} />
      )}
    </div>
  );
}

export function ModifierFields({
  modifier,
  onChange,
}: {
  modifier: Modifier;
  onChange: (modifier: Modifier) => void;
}): JSX.Element {
  const { rolls, ability, label, only } = modifier;
  const set = (change: Partial<Modifier>): void => onChange({ ...modifier, ...change });
  return (
    <>
      <ChangeFields
        change={modifier.change}
        onChange={(change) =>
          set({
            change,
            ...(change.type !== modifier.change.type && { rolls: onlyFor[change.type] ?? rolls }),
          })
        }
      />
      <div class="actions" role="group" aria-label="Rolls it touches">
        On
        {touchedKinds.map((kind) => (
          <Check
            key={kind}
            checked={rolls.includes(kind)}
            onChange={(on) =>
              set({ rolls: touchedKinds.filter((other) => (other === kind ? on : rolls.includes(other))) })
            }
          >
            {kind}
          </Check>
        ))}
      </div>
      <div class="fields">
        <SelectField
          label="Only this ability"
          options={{ "": "Any", ...asOptions(abilities) }}
          value={ability ?? ""}
          onChange={(chosen) => set({ ability: chosen || undefined })}
        />
        <TextField
          label="Only if the label contains"
          hint="Stealth, Longbow"
          value={label ?? ""}
          onChange={(text) => set({ label: text || undefined })}
        />
        <SelectField
          label="Only"
          options={{ "": "Always", ...restrictions }}
          value={only ?? ""}
          onChange={(chosen) => set({ only: chosen || undefined })}
        />
      </div>
    </>
  );
}
