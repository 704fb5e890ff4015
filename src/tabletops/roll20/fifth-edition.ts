import type { Field, Roll } from "../../actions/parts";
import type { ChatButton, Prepared, PreparedCard, PreparedRoll } from "../../actions/prepared";
import { constant, termsOf } from "../../dice/build";
import type { Dice } from "../../dice/types";
import { higherLevelsHeading } from "../../reading/spells/sections";
import { actionOfButton, captionOf, chatButton } from "./buttons";
import { chat, escapeField, escapeLine, join, type ChatText } from "./chat-text";
import { buttonRow, defaultTemplate, toAudience } from "./default-template";
import { inlineRoll, leadingRoll } from "./inline-roll";

// The templates of the "D&D 5E by Roll20" sheet. Any value turns a flag on, so an unused field is left out.

type Fields = Record<string, ChatText | false | undefined>;
type Template = [name: "simple" | "atk" | "dmg" | "atkdmg" | "spell" | "traits", fields: Fields];

const on = chat`1`;

function fieldValue({ fields = [] }: Prepared, role: Field["role"]): string {
  return fields.find((field) => field.role === role)?.value ?? "";
}

function lines(fields: Field[], ...more: (string | undefined)[]): ChatText {
  return escapeField(
    [...fields.map(({ name, value }) => value && `${name}: ${value}`), ...more].filter(Boolean).join("\n"),
  );
}

function remarks({ mode, effects = [], note, critical, kind }: PreparedRoll): string {
  return [mode && `With ${mode}`, critical && kind === "damage" && "Critical", ...effects, note]
    .filter(Boolean)
    .join(", ");
}

function d20Fields(action: PreparedRoll, { dice }: Roll, nonce: string | undefined): Fields {
  const bonus = termsOf(dice).reduce(
    (sum, term) => sum + (term.dice.type === "constant" ? term.sign * term.dice.value : 0),
    0,
  );
  // Advantage is inside the one roll, so the template always shows a single number.
  return {
    mod: bonus < 0 ? chat`${bonus}` : chat`+${bonus}`,
    r1: leadingRoll(dice, action, nonce),
    normal: on,
  };
}

function damageFields(rolls: Roll[], first: (dice: Dice) => ChatText, critical: Roll[] | undefined): Fields {
  const slots = rolls.flatMap(({ dice, type = "" }, index): [string, ChatText | undefined][] => [
    [`dmg${index + 1}flag`, on],
    [`dmg${index + 1}`, index === 0 ? first(dice) : inlineRoll(dice)],
    [`dmg${index + 1}type`, escapeLine(type)],
    [`crit${index + 1}`, critical && inlineRoll(critical[index]?.dice ?? constant(0))],
  ]);
  return { damage: on, ...Object.fromEntries(slots) };
}

function detailFields(action: PreparedRoll, hidden: boolean): Fields {
  const { fields = [] } = action;
  // An attack's own card has no place for a save.
  const saving = action.kind !== "attack" || action.together ? fields.find(({ save }) => save) : undefined;
  const { save } = saving ?? {};
  const others = fields.filter((field) => field.role !== "range" && field !== saving);
  return {
    range: escapeLine(fieldValue(action, "range")),
    ...(save && {
      save: on,
      saveattr: escapeLine(save.ability),
      savedc: chat`${save.difficulty}`,
      savedesc: save.outcome === "half" && chat`Half damage on a success`,
    }),
    desc: join(
      [
        lines(
          [],
          remarks(action),
          ...others.map(({ name, value }) => value && `${name}: ${value}`),
          action.text,
        ),
        buttonRow(action, hidden, ({ role }) => !role),
      ],
      "\n",
    ),
  };
}

function attackTemplate(
  action: PreparedRoll,
  hit: Roll,
  hidden: boolean,
  nonce: string | undefined,
): Template | undefined {
  const { damage = [], buttons = [] } = action;
  const rname = escapeLine(action.label);
  const fields = { ...d20Fields(action, hit, nonce), ...detailFields(action, hidden) };
  const [normal, critical] = ["damage", "critical"].map((wanted) =>
    buttons.find(({ role }) => role === wanted),
  );
  if (action.together) {
    return damage.length > 2
      ? undefined
      : [
          "atkdmg",
          { rname, attack: on, ...fields, ...damageFields(damage, inlineRoll, critical?.rolls ?? []) },
        ];
  }
  const withButton = (button: ChatButton | undefined): ChatText => {
    if (!button) return rname;
    const follows = actionOfButton(button, action);
    const card =
      fifthEditionTemplate(follows, hidden, button.mark)?.text ??
      defaultTemplate(follows, hidden, button.mark);
    return chat`${rname} ${chatButton(captionOf(button), toAudience(card, hidden))}`;
  };
  // The template shows `rnamec` in place of `rname` on a critical hit.
  return ["atk", { rname: withButton(normal), rnamec: withButton(critical ?? normal), ...fields }];
}

function rollTemplate(
  action: PreparedRoll,
  hidden: boolean,
  nonce: string | undefined,
): Template | undefined {
  const { kind, rolls, label } = action;
  const [first] = rolls;
  if (!first || rolls.some(({ name }) => name)) return undefined;
  if (kind === "damage" || kind === "healing") {
    const typed = rolls.map((roll) => ({
      ...roll,
      type: roll.type ?? (kind === "healing" ? "healing" : undefined),
    }));
    const damage = damageFields(typed, (dice) => leadingRoll(dice, action, nonce), undefined);
    return rolls.length > 2
      ? undefined
      : ["dmg", { rname: escapeLine(label), ...damage, ...detailFields(action, hidden) }];
  }
  if (rolls.length > 1) return undefined;
  if (kind === "attack") return attackTemplate(action, first, hidden, nonce);
  if (action.fields?.length || action.text || first.type || action.buttons?.length) return undefined;
  return [
    "simple",
    {
      rname: escapeLine([label, remarks(action)].filter(Boolean).join(" · ")),
      ...d20Fields(action, first, nonce),
    },
  ];
}

function cardTemplate(action: PreparedCard, hidden: boolean): Template {
  const value = (role: Field["role"]): string => fieldValue(action, role);
  const name = escapeLine(action.label);
  const buttons = buttonRow(action, hidden);
  if (!value("spell")) {
    // The character is shown only beside a source.
    return [
      "traits",
      {
        name,
        source: escapeLine(value("item") || "Feature"),
        description: join(
          [
            lines(
              action.fields.filter((field) => field.role !== "item"),
              action.text,
              action.note,
            ),
            buttons,
          ],
          "\n",
        ),
      },
    ];
  }
  const [, letters = "", material = ""] = /^([^(]*)(?:\((.*)\))?/.exec(value("components")) ?? [];
  const [description, higher = ""] = action.text.split(higherLevelsHeading);
  const others = action.fields.filter(({ role }) => !role || role === "slotsLeft");
  return [
    "spell",
    {
      name,
      level: escapeLine(value("spell")),
      castingtime: escapeLine(value("castingTime")),
      range: escapeLine(value("range")),
      duration: escapeLine(value("duration")),
      ...Object.fromEntries(
        ["V", "S", "M"].map((letter) => [letter.toLowerCase(), letters.includes(letter) && on]),
      ),
      material: escapeLine(material),
      description: join([lines(others, description?.trim(), action.note), buttons], "\n"),
      athigherlevels: escapeField(higher),
    },
  ];
}

/** Undefined where no template has room for all of the action, so that the default card takes it. */
export function fifthEditionTemplate(
  action: Prepared,
  hidden: boolean,
  nonce?: string,
): { template: string; text: ChatText } | undefined {
  const [template, fields] =
    (action.kind === "card" ? cardTemplate(action, hidden) : rollTemplate(action, hidden, nonce)) ?? [];
  if (!template) return undefined;
  const all = Object.entries({ ...fields, charname: escapeLine(action.character) });
  const printed = all.map(([key, value]) => (value ? chat`{{${escapeLine(key)}=${value}}}` : undefined));
  return { template, text: join([chat`&{template:${escapeLine(template)}}`, ...printed], " ") };
}
