// Which reader a message is for.

import type { Labelled } from "../../../../../src/chat/amounts";
import type { Content } from "../../../../../src/chat/card";
import { contentOfRows } from "../../../../../src/chat/rows";
import { demandIn, plainRoll } from "../../../../../src/chat/wording";
import { selectors } from "../../selectors";
import { monstersCard, numbersIn, playersCard } from "./sheet-2014";
import { cardOf2024, contentOf2024 } from "./sheet-2024";
import { rollsIn, within, wordsIn } from "./shown";

const templateIn = (message: Element): Element | null =>
  message.querySelector("[class*=sheet-rolltemplate-]");
const nameOf = (template: Element | null): string =>
  /sheet-rolltemplate-(?!darkmode)(\w+)/.exec(template?.className ?? "")?.[1] ?? "";

function defaultCard(template: Element): Content {
  const rows = within(template, "tr").flatMap(({ children: [label, value] }) =>
    value ? { label: wordsIn(label), text: wordsIn(value), rolls: rollsIn(value) } : [],
  );
  return contentOfRows(wordsIn(template.querySelector("caption")), rows);
}

function rollCommand(message: Element, total: Element, before: Element[]): Content {
  const formula = (message.querySelector(selectors.formula)?.textContent ?? "").replace(/^.*?rolling /, "");
  const faces = within(message, `${selectors.die}.d20:not(.dropped) ${selectors.face}`).map(
    ({ textContent }) => Number(textContent),
  );
  const shown = { total: Number(total.textContent), formula, faces };
  // In its plain style, Dicewire says what a roll is in the messages before it.
  const lines = before.map(wordsIn);
  const [, by, label, details = ""] =
    lines.map((line) => /(?:^|: )([^:]+?) rolls (.+?)(?: \((.*)\))?$/.exec(line)).find(Boolean) ?? [];
  if (!label) return plainRoll(shown, formula);
  return {
    ...plainRoll(shown, `${formula} ${label} ${details}`),
    by,
    title: label,
    demand: demandIn(lines.join(" ")),
  };
}

/** Beyond20 sends the damage that one card has no room for in further ones, with labels such as "Fire Damage". */
export function furtherDamageIn(message: Element): Labelled[] | undefined {
  const template = templateIn(message);
  const numbers = template && /^(?:atk)?dmg$/.test(nameOf(template)) ? numbersIn(template) : [];
  return numbers.length > 0 &&
    numbers.every(({ label }) => /\w.* (?:Damage|Healing)\b|^(?:Healing|Total|Combined)/.test(label))
    ? numbers
    : undefined;
}

export const mayContinue = (message: Element): boolean =>
  nameOf(templateIn(message)) === "dmg" &&
  !wordsIn(message.querySelector(".sheet-damagetemplate > .sheet-label"));

/** `before` are the messages that were sent with it, nearest first. */
export function contentOf(message: Element, more: Labelled[], before: Element[]): Content {
  const revised = message.querySelector(cardOf2024);
  if (revised) return contentOf2024(revised);
  const total = message.querySelector(selectors.total);
  if (total) return rollCommand(message, total, before);
  const template = templateIn(message);
  const name = nameOf(template);
  if (template && name === "default") return defaultCard(template);
  if (template && /^(?:atk|dmg|atkdmg|simple|skill)$/.test(name)) return playersCard(template, name, more);
  if (template && /^(?:npc\w*|dmgaction)$/.test(name)) return monstersCard(template, name);
  const [only, other] = rollsIn(message);
  const words = wordsIn(message);
  if (template)
    return { title: wordsIn(template.querySelector(".sheet-title, .sheet-header")), demand: demandIn(words) };
  return only && !other ? { ...plainRoll(only, words), demand: demandIn(words) } : {};
}
