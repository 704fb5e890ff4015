// The chat's latest messages, as far as a spell's DC and damage go.

import { everyDamageType } from "../../../../src/actions/damage-types";
import { limits } from "../../../../src/base/limits";
import { oneLine, truncate } from "../../../../src/base/text";
import { postsSearched, type ChatPost } from "../../../../src/tokens/spell-card";
import { asName } from "../../shared/board-page";
import { api, type Roll, type StoredMessage } from "./api";

/** A parsed document is inert: it runs no script and loads no picture. */
const parsedHtml = (html = ""): HTMLElement =>
  new DOMParser().parseFromString(html.replaceAll("<", " <"), "text/html").body;

function damageOf({ total, options, instances, formula }: Roll): ChatPost["damage"] {
  const parts = instances
    ?.filter(({ persistent }) => !persistent)
    .map((one) => ({ amount: one.total, type: one.type }));
  const type = options?.type ?? everyDamageType.find((one) => formula.endsWith(`[${one}]`));
  return (parts ?? [{ amount: total, type }]).flatMap(({ amount, type: name = "" }) =>
    typeof amount === "number" && everyDamageType.includes(name) ? { amount, type: name } : [],
  );
}

const known = new WeakMap<StoredMessage, ChatPost>();

function postOf(message: StoredMessage): ChatPost {
  const flavor = parsedHtml(message.flavor);
  const content = parsedHtml(message.content);
  const heading = flavor.querySelector("strong, h3, h4") ?? content.querySelector(".title, h3") ?? flavor;
  return {
    by: asName(message.speaker?.alias),
    title: asName(heading.textContent),
    text: truncate(oneLine(`${flavor.textContent} ${content.textContent}`), limits.textLength),
    damage: (message.rolls ?? []).flatMap(damageOf),
  };
}

export function latestPosts(): ChatPost[] {
  return [...(api.game.messages.values?.() ?? [])].slice(-postsSearched).flatMap((message) => {
    // What the GM has whispered to themselves is a monster's.
    if (message.isAuthor && message.whisper?.length) return [];
    if (!known.has(message)) known.set(message, postOf(message));
    return known.get(message) ?? [];
  });
}
