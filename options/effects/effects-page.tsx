import type { JSX } from "preact";
import { sameName } from "../../src/base/text";
import type { Effect, Modifier } from "../../src/rules/effect";
import { describeEffect } from "../../src/rules/effect-words";
import { allEffects, presets } from "../../src/rules/presets";
import { ask } from "../../ui/extension";
import { NumberField, SelectField, TextField } from "../fields";
import { Library } from "../library";
import type { PageProps } from "../page-props";
import { ModifierFields } from "./modifier-fields";

const blankModifier: Modifier = { rolls: ["attack"], change: { type: "add" } };

function effectFields(
  { name, lasts, renews, rounds, amount, modifiers }: Effect,
  change: (change: Partial<Effect>) => void,
): JSX.Element {
  return (
    <>
      <div class="fields">
        <TextField label="Name" value={name} onChange={(text) => change({ name: text })} />
        <SelectField
          label="Lasts"
          options={{
            untilOff: "Until turned off",
            nextRoll: "For the next roll it touches",
            eachTurn: "For one roll each turn",
            oneSkill: "Until turned off, for one skill",
          }}
          value={renews && lasts === "nextRoll" ? "eachTurn" : lasts}
          onChange={(chosen) =>
            change(
              chosen === "eachTurn"
                ? { lasts: "nextRoll", renews: true }
                : { lasts: chosen, renews: undefined },
            )
          }
        />
        <NumberField
          label="At most so many rounds"
          value={rounds}
          onChange={(count) => change({ rounds: count })}
        />
        <TextField
          label="Amount, if it varies by level"
          hint="optional"
          value={amount ?? ""}
          onChange={(text) => change({ amount: text || undefined })}
        />
      </div>
      {amount && (
        <p class="muted">
          A modifier with no dice of its own adds this amount. Each character can have their own.
        </p>
      )}
      {modifiers.map((modifier, index) => (
        <fieldset class="part" key={index}>
          <legend>Modifier {index + 1}</legend>
          <ModifierFields
            modifier={modifier}
            onChange={(next) => change({ modifiers: modifiers.with(index, next) })}
          />
          {modifiers.length > 1 && (
            <button
              type="button"
              class="quiet"
              onClick={() => change({ modifiers: modifiers.toSpliced(index, 1) })}
            >
              Remove modifier {index + 1}
            </button>
          )}
        </fieldset>
      ))}
      <p>
        <button
          type="button"
          class="quiet"
          onClick={() => change({ modifiers: [...modifiers, blankModifier] })}
        >
          Add a modifier
        </button>
      </p>
    </>
  );
}

export function EffectsPage({ view: { effects, settings }, act }: PageProps): JSX.Element {
  const isPreset = ({ name }: Effect): boolean => presets.some((preset) => sameName(preset.name, name));
  return (
    <section>
      <h2>Effects</h2>
      <p class="lead">
        An effect changes a character's rolls while it is ticked, in the popup or under Tools on the sheet.
        Class features are found from the sheet; an effect of yours with the same name takes the place of one.
      </p>
      <Library<Effect>
        noun="effect"
        entries={allEffects({ effects, settings }).toSorted(
          (first, second) => Number(isPreset(first)) - Number(isPreset(second)),
        )}
        blank={{ name: "", lasts: "untilOff", modifiers: [blankModifier] }}
        describe={describeEffect}
        removal={(effect) => (!effects.includes(effect) ? undefined : isPreset(effect) ? "Reset" : "Delete")}
        fields={effectFields}
        save={(effect, replaces) => ask("saveEffect", { effect, replaces })}
        remove={(name) => void act("deleteEffect", { name })}
      />
    </section>
  );
}
