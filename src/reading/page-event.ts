import * as z from "zod/mini";
import { abilityNamed } from "../actions/abilities";
import type { Action, AnyRoll, RollAction, Source } from "../actions/action";
import { decidingDie, replaceDie } from "../actions/advantage";
import { saveField, siteField, spellField } from "../actions/fields";
import type { Field, Roll } from "../actions/parts";
import { card, deathSaveName, parseModifier, propertiesIn, subjects, type Subject } from "../actions/rolls";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { add, keepHighest, keepLowest, signed } from "../dice/build";
import { parseDice } from "../dice/parse";
import { leavesOf } from "../dice/walk";

// Roll requests in the format of Beyond20's page events. docs/reference/site-authors.md lists what is read.

const text = z.pipe(z.union([z.string(), z.number()]), z.transform(String));
const maybeText = z.nullish(text);
const maybeList = z.nullish(z.array(text).check(z.maxLength(limits.rollsPerAction)));
const maybeFlag = z.nullish(z.boolean());

const textFields = [
  ...([
    "name",
    "description",
    "message",
    "roll",
    "d20",
    "modifier",
    "initiative",
    "ability",
    "skill",
    "to-hit",
  ] as const),
  ...([
    "save-ability",
    "save-dc",
    "range",
    "level-school",
    "casting-time",
    "components",
    "duration",
    "cast-at",
  ] as const),
  ...(["class", "hit-dice", "formula", "attack-type"] as const),
];

const requestSchema = z.object({
  ...(Object.fromEntries(textFields.map((name) => [name, maybeText])) as Record<
    (typeof textFields)[number],
    typeof maybeText
  >),
  action: z.literal("roll"),
  type: z.string(),
  character: z.nullish(z.object({ name: maybeText, type: maybeText })),
  advantage: z.nullish(z.literal([0, 1, 2, 3, 4, 5, 6, 7])),
  whisper: z.nullish(z.literal([0, 1, 2, 3])),
  properties: z.catch(maybeList, undefined),
  damages: maybeList,
  "damage-types": maybeList,
  "critical-damages": maybeList,
  "critical-damage-types": maybeList,
  "critical-limit": z.nullish(z.int().check(z.gte(2), z.lte(20))),
  rollAttack: maybeFlag,
  rollDamage: maybeFlag,
  rollCritical: maybeFlag,
  concentration: maybeFlag,
  ritual: maybeFlag,
});

type PageRequest = z.infer<typeof requestSchema>;
type TextField = (typeof textFields)[number];

function needed(request: PageRequest, field: TextField): string {
  return request[field] || refuse(`The site's ${request.type} request has no "${field}".`);
}

function d20Roll(request: PageRequest, modifier: string): Roll[] {
  // A bonus may hold dice of its own, as in `+5 + 1d4`.
  const bonus = /d/i.test(modifier) ? parseDice(modifier) : signed(parseModifier(modifier));
  return [{ dice: add(parseDice(request.d20 || "1d20"), bonus) }];
}

function damageRolls(formulas: PageRequest["damages"], types: PageRequest["damages"]): Roll[] {
  if ((formulas ?? []).join("").length > limits.formulaLength)
    refuse(`The site sent more than ${limits.formulaLength} characters of damage formulas.`);
  return (formulas ?? []).map((formula, index) => ({
    dice: parseDice(formula),
    type: types?.[index]?.trim(),
  }));
}

function fieldsOf(request: PageRequest): Field[] {
  const spell = [
    request["level-school"],
    request.ritual && "ritual",
    request.concentration && "concentration",
  ];
  return [
    spellField(spell.filter(Boolean).join(", ")),
    siteField("Cast at", request["cast-at"] ?? ""),
    siteField("Casting Time", request["casting-time"] ?? ""),
    siteField("Range", request.range ?? ""),
    siteField("Components", request.components ?? ""),
    siteField("Duration", request.duration ?? ""),
    ...(request["save-dc"] ? [saveField(request["save-ability"] ?? "", request["save-dc"])] : []),
  ].filter(({ value }) => value);
}

function sourceOf(request: PageRequest): Source {
  if (request.type !== "attack") return request["to-hit"] ? "spellAttack" : "spell";
  if (!request["to-hit"] && request["save-dc"]) return "noAttack";
  const reach = request["attack-type"]?.toLowerCase();
  return reach === "melee" || reach === "ranged" ? reach : "weapon";
}

function attackOf(request: PageRequest, character: string): Action {
  const name = needed(request, "name");
  const common = {
    character,
    source: sourceOf(request),
    properties: request.properties ? propertiesIn(request.properties) : undefined,
    fields: fieldsOf(request),
    text: request.description ?? undefined,
  } as const;
  const damage = damageRolls(request.damages, request["damage-types"]);
  if (request.rollCritical)
    damage.push(...damageRolls(request["critical-damages"], request["critical-damage-types"]));
  const critical = request.rollCritical ?? undefined;
  if (request["to-hit"] && request.rollAttack !== false) {
    const rolls = d20Roll(request, request["to-hit"]);
    const criticalFrom = request["critical-limit"] ?? undefined;
    return {
      ...subjects.attack(name),
      ...common,
      rolls,
      damage,
      critical,
      criticalFrom,
      together: request.rollDamage ?? undefined,
    };
  }
  if (damage.length === 0 || request.rollDamage === false)
    return card(character, name, common.text ?? "", common.fields);
  const heals = damage.every(({ type }) => /heal/i.test(type ?? ""));
  return {
    ...(heals ? subjects.healing(name) : subjects.damage(name)),
    ...common,
    rolls: damage,
    critical,
    feature: name,
  };
}

function actionOf(request: PageRequest, character: string): Action {
  const d20Action = (subject: Subject, modifier: string): Action => ({
    ...subject,
    ability: subject.ability ?? abilityNamed(request.ability ?? ""),
    character,
    rolls: d20Roll(request, modifier),
  });
  const named = (name: string, kind: RollAction["kind"], formula: string): Action => ({
    kind,
    character,
    name,
    label: name,
    rolls: [{ dice: parseDice(formula) }],
  });
  switch (request.type) {
    case "ability":
      return d20Action(
        subjects.check(request.name || needed(request, "ability")),
        needed(request, "modifier"),
      );
    case "saving-throw":
      return d20Action(
        subjects.save(request.name || needed(request, "ability")),
        needed(request, "modifier"),
      );
    case "skill":
      return d20Action(subjects.check(needed(request, "skill")), needed(request, "modifier"));
    case "initiative":
      return d20Action(subjects.initiative(), needed(request, "initiative"));
    case "death-save":
      return d20Action(subjects.save(deathSaveName), request.modifier || "0");
    case "hit-dice":
      return named(
        `Hit die${request.class ? ` (${request.class})` : ""}`,
        "healing",
        needed(request, "hit-dice"),
      );
    case "attack":
    case "spell-attack":
      return attackOf(request, character);
    case "spell-card":
    case "trait":
    case "item":
      return card(character, needed(request, "name"), request.description ?? "", fieldsOf(request));
    case "chat-message":
      return card(character, request.name || "Message", needed(request, "message"));
    case "avatar":
    case "roll-table":
      return refuse(`Dicewire does not post ${request.type} requests.`);
    default: {
      const name = request.name || "Roll";
      const formula = request.modifier || needed(request, "roll");
      return /^\s*[+\-−]/.test(formula)
        ? d20Action({ kind: "roll", name, label: name }, formula)
        : named(name, "roll", formula);
    }
  }
}

/** 1 and 5 show two and three rolls; 2 asks, which here means the control on the page. */
function withAdvantage(action: AnyRoll, advantage: PageRequest["advantage"]): AnyRoll {
  const die = decidingDie(action);
  const [first, ...others] = action.rolls;
  if (!die || !first) return action;
  if (advantage === 3 || advantage === 4)
    return { ...action, mode: advantage === 3 ? "advantage" : "disadvantage" };
  if (advantage === 6 || advantage === 7) {
    return replaceDie(action, die, {
      ...die,
      count: 3,
      modifiers: [...die.modifiers, advantage === 6 ? keepHighest : keepLowest],
    });
  }
  const again = advantage === 1 ? ["Second roll"] : advantage === 5 ? ["Second roll", "Third roll"] : [];
  return { ...action, rolls: [first, ...again.map((name) => ({ ...first, name })), ...others] };
}

/** `json` comes from any script on a site that the user turned on, so nothing in it is trusted. */
export function readBeyond20Request(json: string): { action: Action; hidden: boolean } {
  const { data: request, error } = requestSchema.safeParse(JSON.parse(json));
  if (!request) refuse(`The site sent a roll with a bad "${error.issues[0]?.path.join(".")}".`);
  // 3 is public with names hidden. 2 would ask, and a secret is safer kept.
  const action = actionOf(request, request.character?.name ?? "");
  const rolls =
    action.kind === "card" ? [] : [...action.rolls, ...((action.kind === "attack" && action.damage) || [])];
  if (rolls.flatMap(({ dice }) => leavesOf(dice)).length > limits.pageEventTerms)
    refuse(`The site sent a roll of more than ${limits.pageEventTerms} terms.`);
  const monster = /monster/i.test(request.character?.type ?? "") && request.whisper !== 3;
  return {
    action: {
      ...(action.kind === "card" ? action : withAdvantage(action, request.advantage)),
      monster,
      anonymous: request.whisper === 3 || undefined,
    },
    hidden: request.whisper === 1 || request.whisper === 2,
  };
}
