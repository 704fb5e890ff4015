import type { JSX } from "preact";
import { limits } from "../../src/base/limits";
import { oneLine } from "../../src/base/text";
import type { Choices } from "../../src/fights/fight";
import { keepsHealth } from "../../src/fights/sync";
import type { FightView } from "../../src/protocol/deck-views";
import { Check } from "../../ui/check";
import { ConfirmButton } from "../../ui/confirm-button";
import { SettledSelect } from "../../ui/settled-choice";
import type { DeckLink } from "../link";

interface OptionsProps {
  link: DeckLink;
  view: FightView;
}

/** What "Roll initiative" does, and what is written to tokens from then on. */
export function StartChoices({ link, view: { fight, table } }: OptionsProps): JSX.Element {
  const { choices } = fight;
  const choose = (chosen: Partial<Choices>): void =>
    link.fight.change("The fight", { type: "choose", choices: chosen });
  const check = (
    key: "writesHealth" | "writesMarkers" | "showsNames" | "announcesTurns",
    caption: string,
  ): JSX.Element => (
    <Check checked={choices[key]} onChange={(on) => choose({ [key]: on })}>
      {caption}
    </Check>
  );
  const select = <Key extends "initiative" | "hitPoints">(
    key: Key,
    label: string,
    options: Partial<Record<Choices[Key], string>>,
  ): JSX.Element => (
    <label>
      {label}
      <select
        value={choices[key] in options ? choices[key] : "average"}
        onChange={({ currentTarget }) => choose({ [key]: currentTarget.value })}
      >
        {Object.entries<string | undefined>(options).map(([value, caption]) => (
          <option key={value} value={value}>
            {caption}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div class="choices">
      <div class="pairs">
        {select("initiative", "Initiative", { each: "For each creature", kind: "Once for each kind" })}
        {select("hitPoints", "Hit points", {
          average: "Average",
          rolled: "Rolled",
          ...(table && { token: "As on each token" }),
        })}
      </div>
      {table && (
        <div class="line">
          {choices.hitPoints === "token" ? (
            <span>Wounds are written to each token</span>
          ) : (
            check("writesHealth", "Write hit points to each token")
          )}
          {table.bars && keepsHealth(choices) && (
            <SettledSelect
              label="Bar for hit points"
              value={`${choices.bar}`}
              choose={(bar) => choose({ bar: Number(bar) })}
            >
              {table.bars.map((bar) => (
                <option key={bar} value={bar}>
                  Bar {bar}
                </option>
              ))}
            </SettledSelect>
          )}
        </div>
      )}
      {table && check("writesMarkers", "Show conditions on tokens")}
      {check(
        "showsNames",
        table ? "Players see the names of rows without a token" : "Players see the creatures' names",
      )}
      {!table && check("announcesTurns", "Announce each turn in the chat")}
    </div>
  );
}

export function FightOptions({ link, view }: OptionsProps): JSX.Element {
  const { id, name, run } = view.fight;

  return (
    <div class="menu choices">
      <label>
        Name
        <input
          key={name}
          defaultValue={name}
          maxLength={limits.titleLength}
          onChange={({ currentTarget }) =>
            link.fight.change("The fight", { type: "rename", name: oneLine(currentTarget.value) })
          }
        />
      </label>
      {run ? (
        <StartChoices link={link} view={view} />
      ) : (
        <div class="buttons">
          <ConfirmButton
            caption="Delete the fight"
            subject={name}
            onConfirm={() => link.set(name, "deleteFight", { fight: id })}
          />
        </div>
      )}
    </div>
  );
}
