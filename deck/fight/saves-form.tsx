import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { plural, shorten } from "../../src/base/text";
import { gameRules } from "../../src/rules/games/list";
import { describeDamage } from "../../src/chat/announcements";
import { outcomes } from "../../src/rules/games/saves";
import type { Demand } from "../../src/fights/saves";
import type { MemberView } from "../../src/protocol/deck-views";
import { Check } from "../../ui/check";
import { focusFirst } from "../editing/editing";
import type { DeckLink } from "../link";

interface FormProps {
  link: DeckLink;
  ticked: MemberView[];
  rolled: () => void;
  close: () => void;
}

/** What the chat's last spell asks for is filled in, until the GM types over it. */
export function SavesForm({ link, ticked, rolled, close }: FormProps): JSX.Element {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [isMagic, setMagic] = useState(true);
  const monsters = ticked.flatMap(({ member }) => link.fight.monsterOf(member) ?? []);
  const rules = monsters.map(({ block }) => gameRules[block.game].saves);
  const saves = [...new Set(rules.flatMap(({ names }) => names))];
  const isBasic = rules.some(({ usualOutcome }) => usualOutcome === "basic");
  const asked = link.view?.chat?.demand;
  const spell = saves.includes(asked?.save ?? "") ? asked : undefined;
  const values = {
    save: spell?.save ?? saves.find((name) => /Dex|Ref/.test(name)) ?? "",
    difficulty: `${spell?.difficulty ?? ""}`,
    damage: describeDamage(spell?.amount?.parts ?? []),
    outcome: spell?.outcome ?? (isBasic ? "basic" : "half"),
    ...typed,
  };
  // The first change keeps all as they are, so that a new card in the chat cannot mix with what was typed.
  const field = (name: keyof typeof values): { value: string; onInput: (event: Event) => void } => ({
    value: values[name],
    onInput: ({ currentTarget }) =>
      setTyped({ ...values, [name]: (currentTarget as HTMLInputElement).value }),
  });
  const resisters = [
    ...new Set(
      monsters.flatMap(({ hasMagicResistance, saveBonuses, block }) =>
        hasMagicResistance || saveBonuses.againstMagic ? block.name : [],
      ),
    ),
  ];
  const submit = (event: Event): void => {
    event.preventDefault();
    const { save, damage, difficulty, outcome } = values;
    const demand = {
      save,
      damage,
      isMagic,
      difficulty: Number(difficulty),
      outcome: outcome as Demand["outcome"],
    };
    link.fight.roll(
      `${save} saves`,
      "rollSaves",
      { ...demand, members: ticked.map(({ key }) => key) },
      rolled,
    );
  };
  if (ticked.length === 0)
    return (
      <div class="welcome">
        <p>Tick the creatures that must save, and then press Saves.</p>
        <button onClick={close}>Back to the list</button>
      </div>
    );
  return (
    <form class="editor" ref={focusFirst} aria-label="Saves" onSubmit={submit}>
      <p>
        For <b>{shorten(ticked.map(({ label }) => label).join(", "), 200)}</b>
      </p>
      <div class="pairs">
        <label>
          Save
          <select {...field("save")}>
            {saves.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          DC <input type="number" min="1" max="99" required {...field("difficulty")} />
        </label>
      </div>
      <div class="pairs">
        <label>
          Damage{" "}
          <input placeholder="28 fire, or 8d6 fire" maxLength={limits.nameLength} {...field("damage")} />
        </label>
        <label>
          On a success
          <select {...field("outcome")}>
            {Object.entries(outcomes).flatMap(([value, caption]) =>
              value === "basic" && !isBasic ? (
                []
              ) : (
                <option key={value} value={value}>
                  {caption}
                </option>
              ),
            )}
          </select>
        </label>
      </div>
      {resisters.length > 0 && (
        <Check checked={isMagic} onChange={setMagic}>
          It is magic, which these save better against: {resisters.join(", ")}
        </Check>
      )}
      {spell && Object.keys(typed).length === 0 && (
        <p class="muted">
          Filled in from {spell.title ? `“${spell.title}”` : "the last spell"} in the chat.
          {!spell.outcome && " It does not say what a success leaves."}
        </p>
      )}
      <div class="actions">
        <button class="primary">Roll {plural(ticked.length, "save")}</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
