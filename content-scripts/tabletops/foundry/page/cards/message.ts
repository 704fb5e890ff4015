// What a message holds, by who wrote it: Dicewire, Beyond20, dnd5e, pf2e, or a plain roll.

import { saveNamed } from "../../../../../src/actions/d20-test";
import { limits } from "../../../../../src/base/limits";
import { oneLine, truncate } from "../../../../../src/base/text";
import { amountsOf } from "../../../../../src/chat/amounts";
import type { CardDemand, Content } from "../../../../../src/chat/card";
import { contentOfRows } from "../../../../../src/chat/rows";
import { d20Of, demandIn, isD20, outcomeOfText, plainRoll } from "../../../../../src/chat/wording";
import type { StoredMessage } from "../api";
import { numbersOf, shownOf } from "./rolls";

/** A parsed document is inert: it runs no script and loads no picture. */
export const parsedHtml = (html = ""): HTMLElement =>
  new DOMParser().parseFromString(html.replaceAll("<", " <"), "text/html").body;

export const wordsIn = (part: Element | null | undefined): string =>
  truncate(oneLine(part?.textContent ?? ""), limits.textLength);

/** Beyond20 sets no flags, and its rolls mix attacks with damage. */
function beyond20Card(content: Element): Content {
  const within = (selector: string): Element[] => [...content.querySelectorAll(selector)];
  const totalOf = (part: Element): number =>
    Number(wordsIn(part.querySelector(".beyond20-roll-value") ?? part));
  const title = wordsIn(content.querySelector(".beyond20-title, summary a, summary"));
  const kept = within(".beyond20-roll-cell .beyond20-roll-value").filter(
    (value) => !value.closest(".beyond20-roll-detail-discarded"),
  );
  const numbers = within(".beyond20-roll-damage:not(.beyond20-total-damage)").map((part) => ({
    amount: totalOf(part),
    label: `${wordsIn(part.querySelector("b"))}${part.matches(".beyond20-healing") ? " healing" : ""}${part.matches(".beyond20-conditional-damage") ? ", if it applies" : ""}`,
  }));
  const d20s = kept.map((value) => ({
    total: Number(wordsIn(value)),
    natural: value.closest(".beyond20-roll-detail-fail") ? 1 : undefined,
    isCritical: !!value.closest(".beyond20-roll-detail-crit") || undefined,
  }));
  // A check's title ends with its modifier.
  const isAttack = numbers.length > 0 || !/\([-+]?\d+\)$|\b(?:save|check|initiative)\b/i.test(title);
  const save = within(".beyond20-roll-result")
    .map(wordsIn)
    .find((words) => /^Save\b/.test(words));
  return {
    title,
    rolls: [{ name: title, isAttack, d20s }],
    amounts: amountsOf(numbers),
    demand: demandIn(save ?? ""),
  };
}

/** dnd5e 4 and 5 and pf2e have a button for the save in the card's content, and dnd5e 6 has it in the message's data. */
function demandOf({ system }: StoredMessage, content: Element): CardDemand | undefined {
  const { dataset } =
    content.querySelector<HTMLElement>(
      "[data-action=rollSave][data-dc], [data-action=spell-save][data-dc]",
    ) ?? {};
  const buttons = Array.isArray(system?.buttons) ? system.buttons : [];
  const button = buttons.find(({ action, dataset: data }) => (action ?? data?.action) === "rollSave");
  const { ability = "", save: word = ability, dc } = dataset ?? button?.dataset ?? {};
  const save = saveNamed(`${word}`);
  return save
    ? { save, difficulty: Number(dc), outcome: outcomeOfText(wordsIn(content)) }
    : demandIn(wordsIn(content));
}

function kindOf({ type, flags, system }: StoredMessage): string {
  const context = flags?.pf2e?.context ?? system?.context;
  return flags?.dnd5e?.roll?.type ?? context?.type?.replace(/-roll$/, "") ?? type ?? "";
}

function dicewireCard(title: string, { rolls = [], flags }: StoredMessage): Content | undefined {
  const { kind, parts } = flags?.dicewire?.roll ?? {};
  if (!Array.isArray(parts) || parts.length !== rolls.length || rolls.some(({ instances }) => instances))
    return undefined;
  const usual = kind === "damage" || kind === "healing" ? kind : kind === "attack" ? kind : "roll";
  const labels = [...new Set(parts.map(({ name = usual }) => name))];
  const rows = labels.map((label) => ({
    label,
    text: "",
    rolls: rolls.flatMap((roll, index) => {
      const { name = usual, type = "" } = parts[index] ?? {};
      return name === label ? { ...shownOf(roll), after: type } : [];
    }),
  }));
  const marks = [
    ...(flags?.dicewire?.roll?.hasTotal ? ["total"] : []),
    ...(kind === "attack" ? ["on a hit"] : []),
  ];
  return contentOfRows(title, [...rows, ...marks.map((label) => ({ label, text: "", rolls: [] }))]);
}

export function contentOf(message: StoredMessage, content: HTMLElement): Content {
  if (content.querySelector(".beyond20-message, .beyond20-roll-result, .beyond20-roll-cell"))
    return beyond20Card(content);
  const { rolls = [], flags, system } = message;
  const flavor = parsedHtml(message.flavor);
  const heading = flavor.querySelector("h3, h4, strong") ?? content.querySelector(".title, h3") ?? flavor;
  const title = wordsIn(heading);
  const demand = demandOf(message, content);
  const own = dicewireCard(title, message);
  if (own) return { ...own, demand };
  const [first, second] = rolls;
  const kind = kindOf(message);
  if (!first) return { title, demand };
  if (kind === "damage" || kind === "healing" || first.instances) {
    const numbers = rolls
      .flatMap(numbersOf)
      .map((one) => (kind === "healing" ? { ...one, label: `${one.label} healing` } : one));
    const onSave = flags?.dnd5e?.roll?.damageOnSave ?? system?.onSave;
    return {
      title,
      demand,
      amounts: amountsOf(numbers).map((one) => (onSave === "half" ? { ...one, outcome: onSave } : one)),
    };
  }
  const shown = shownOf(first);
  const { ability = system?.ability, abilityId = ability } = flags?.dnd5e?.roll ?? {};
  const save = kind === "save" && saveNamed(`${abilityId}`);
  if (kind === "attack" || save)
    return { title, rolls: [{ name: save ? `${save} save` : title, isAttack: !save, d20s: [d20Of(shown)] }] };
  return second
    ? { title, demand }
    : { ...plainRoll(shown, `${isD20(shown) ? "" : shown.formula} ${wordsIn(flavor)}`), title, demand };
}
