import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { abilities, fifthEditionSkills } from "../../src/actions/abilities";
import { randomId } from "../../src/base/text";
import { classFacts } from "../../src/characters/classes";
import { fromPaper, newPaperId } from "../../src/characters/paper";
import type { Paper } from "../../src/creatures/paper";
import { editions } from "../../src/creatures/profile";
import type { Sheet } from "../../src/creatures/sheet";
import type { OptionsView } from "../../src/protocol/views";
import { Check } from "../../ui/check";
import { Choice } from "../../ui/choice";
import { asOptions, NumberField, SelectField, TextField } from "../fields";
import { Review } from "./review";

const firstClass = { name: "Fighter", level: 1, subclass: "" };

const blank: Paper = {
  name: "",
  species: "",
  edition: "2014",
  classes: [firstClass],
  scores: {},
  skills: {},
  weapons: "",
  spells: "",
  feats: "",
};

interface PartProps {
  paper: Paper;
  change: (change: Partial<Paper>) => void;
}

function Classes({ paper: { classes }, change }: PartProps): JSX.Element {
  const spare = Object.keys(classFacts).find((name) => classes.every((one) => one.name !== name)) ?? "";
  return (
    <>
      {classes.map((one, index) => {
        const set = (own: Partial<typeof one>): void =>
          change({ classes: classes.with(index, { ...one, ...own }) });
        const which = index > 0 ? ` ${index + 1}` : "";
        return (
          <div class="fields" key={index}>
            <SelectField
              label={`Class${which}`}
              options={asOptions(Object.keys(classFacts))}
              value={one.name}
              onChange={(name) => set({ name })}
            />
            <NumberField label={`Level${which}`} value={one.level} onChange={(level = 0) => set({ level })} />
            <TextField
              label={`Subclass${which} (optional)`}
              value={one.subclass}
              onChange={(subclass) => set({ subclass })}
            />
          </div>
        );
      })}
      <div class="actions spaced">
        {classes.length < 4 && (
          <button
            class="quiet"
            onClick={() => change({ classes: [...classes, { ...firstClass, name: spare }] })}
          >
            Add a class
          </button>
        )}
        {classes.length > 1 && (
          <button class="quiet" onClick={() => change({ classes: classes.slice(0, -1) })}>
            Remove the last class
          </button>
        )}
      </div>
    </>
  );
}

function Skills({ paper: { skills }, change }: PartProps): JSX.Element {
  const set = (skill: string, training: Paper["skills"][string] | undefined): void => {
    const others = Object.entries(skills).filter(([name]) => name !== skill);
    change({ skills: Object.fromEntries(training ? [...others, [skill, training]] : others) });
  };
  const trained = fifthEditionSkills.filter((skill) => skills[skill]);
  return (
    <>
      <fieldset class="ticks">
        <legend>Proficient in</legend>
        {fifthEditionSkills.map((skill) => (
          <Check
            key={skill}
            checked={!!skills[skill]}
            onChange={(isOn) => set(skill, isOn ? "proficient" : undefined)}
          >
            {skill}
          </Check>
        ))}
      </fieldset>
      {trained.length > 0 && (
        <fieldset class="ticks">
          <legend>With expertise in</legend>
          {trained.map((skill) => (
            <Check
              key={skill}
              checked={skills[skill] === "expert"}
              onChange={(isOn) => set(skill, isOn ? "expert" : "proficient")}
            >
              {skill}
            </Check>
          ))}
        </fieldset>
      )}
    </>
  );
}

interface PaperFormProps {
  /** The character that is edited. */
  original: OptionsView["sheets"][number] | undefined;
  keep: (sheet: Sheet) => void;
  cancel: (() => void) | undefined;
}

export function PaperForm({ original, keep, cancel }: PaperFormProps): JSX.Element {
  const [id] = useState(() => original?.id ?? newPaperId(randomId()));
  const [paper, setPaper] = useState(original?.paper ?? blank);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void (original && top.current?.querySelector("input")?.focus()), []);
  const change = (changed: Partial<Paper>): void => setPaper((before) => ({ ...before, ...changed }));
  const text = (
    key: "name" | "species" | "weapons" | "spells" | "feats",
    label: string,
    hint?: string,
  ): JSX.Element => (
    <TextField label={label} hint={hint} value={paper[key]} onChange={(value) => change({ [key]: value })} />
  );
  return (
    <div class="steps" ref={top}>
      <p class="muted">
        For D&amp;D 5e. Dicewire works out the saves, skills, attacks, slots and features. After a level,
        press Edit beside the character.
      </p>
      <div class="fields">
        {text("name", "Name")}
        {text("species", "Species (optional)")}
        <Choice
          legend="Rules"
          options={asOptions(editions)}
          value={paper.edition}
          onChange={(edition) => change({ edition })}
        />
      </div>
      <Classes paper={paper} change={change} />
      <div class="fields scores">
        {abilities.map((ability) => (
          <NumberField
            key={ability}
            label={ability}
            value={paper.scores[ability]}
            onChange={(score) => change({ scores: { ...paper.scores, [ability]: score } })}
          />
        ))}
      </div>
      <Skills paper={paper} change={change} />
      <div class="fields pairs">
        {text("weapons", "Weapons that you are proficient with", "Longsword +1, Shortbow")}
        {text("spells", "Spells", "Fire Bolt, Bless")}
        {text("feats", "Feats, fighting styles and invocations", "Archery, Alert")}
        <div class="fields scores">
          <NumberField
            label="Armour class"
            value={paper.armourClass}
            onChange={(armourClass) => change({ armourClass })}
          />
          <NumberField
            label="Hit points, if rolled"
            value={paper.hitPoints}
            onChange={(hitPoints) => change({ hitPoints })}
          />
        </div>
      </div>
      <Review read={(decisions) => fromPaper(paper, id, decisions)} keep={keep} cancel={cancel} isTyped />
    </div>
  );
}
