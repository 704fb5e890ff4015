import { saveField, siteField, spellField } from "../../actions/fields";
import type { ChatButton } from "../../actions/prepared";
import { ifValid } from "../../base/validation";
import type { Proof } from "../../delivery/command";
import { groupOf, withNeverCritical } from "../../dice/idioms";
import { diceSchema } from "../../dice/schema";
import type { Dice } from "../../dice/types";
import { mapLeaves } from "../../dice/walk";
import { eachObject, ifObject, isObject, type Json } from "../json";
import { withCampaignKey } from "./campaign-key";
import { lineFromFormat1 } from "./lines";

// Format 1 told the parts of a command by their wording, and kept dice as Roll20 spells them.

function withMeaning(dice: Dice): Dice {
  switch (dice.type) {
    case "sum":
      return { ...dice, terms: dice.terms.map((term) => ({ ...term, dice: withMeaning(term.dice) })) };
    case "group":
      return groupOf(dice.members.map(withMeaning), dice.modifiers);
    default:
      return mapLeaves(dice, (leaf) =>
        leaf.type === "pool" ? { ...leaf, modifiers: withNeverCritical(leaf.modifiers) } : leaf,
      );
  }
}

function rolls(list: unknown): unknown {
  return eachObject(list, (roll) => {
    const dice = ifValid(diceSchema, roll.dice);
    return dice ? { ...roll, dice: withMeaning(dice) } : roll;
  });
}

const buttonRoles = new Map<unknown, ChatButton["role"]>([
  ["Damage", "damage"],
  ["Critical", "critical"],
  ["Extra on a critical", "critical"],
]);

function button(stored: Json): Json {
  const role = stored.kind === "damage" && !stored.section ? buttonRoles.get(stored.caption) : undefined;
  return { role, ...stored, rolls: rolls(stored.rolls) };
}

function field(stored: Json): Json {
  const { name, value } = stored;
  if (typeof name !== "string" || typeof value !== "string") return stored;
  const [, difficulty, ability = ""] = (name === "Save" && /^DC (\d+) ?(.*)/.exec(value)) || [];
  if (difficulty) return { ...saveField(ability, difficulty), value };
  if (name === "Spell") return spellField(value);
  return name === "Item" ? { ...stored, role: "item" } : siteField(name, value);
}

function action(stored: Json): Json {
  if (stored.kind === "line") return lineFromFormat1(stored);
  return {
    ...stored,
    rolls: rolls(stored.rolls),
    damage: rolls(stored.damage),
    buttons: eachObject(stored.buttons, button),
    fields: eachObject(stored.fields, field),
  };
}

function handover(stored: Json): Json {
  const { echo, after, ...rest } = stored;
  if (!isObject(echo)) return stored;
  const proof: Proof = {
    receipt: { echo, after },
    recognised: echo.kind === "nothing" ? "never" : echo.nonce ? "always" : "untilOvertaken",
    oneRollPerRow: echo.kind === "rollresult",
  };
  return { ...rest, proof };
}

export function commandFromFormat1(stored: unknown): unknown {
  return ifObject(stored, (command) => ({
    ...withCampaignKey(command),
    action: ifObject(command.action, action),
    handover: ifObject(command.handover, handover),
  }));
}
