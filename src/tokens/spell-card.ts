// The latest save that the chat asks for. It is only offered: the GM sees every number, and can change it.
import { abilities } from "../actions/abilities";
import { saveField } from "../actions/fields";
import type { Field } from "../actions/parts";
import { limits } from "../base/limits";
import { nameKey, shorten } from "../base/text";
import { outcomeIn, savesIn } from "../reading/prose/saves";
import type { SpellCard } from "./reading";

/** A message of the chat, from any extension or sheet. */
export interface ChatPost {
  /** The same for the same speaker. */
  by: string;
  title: string;
  text: string;
  damage: { amount: number; type?: string }[];
}

/** How many of the latest messages are looked at. */
export const postsSearched = 20;

const saveWord = new RegExp(
  String.raw`\b(${[...abilities, "Fortitude", "Reflex", "Will"].join("|")})\b(?= ?(?:sav|DC\b|\d))|\bSave:? (STR|DEX|CON|INT|WIS|CHA)`,
  "i",
);

/** As on Dicewire's own cards. */
const saveRow = new RegExp(String.raw`\bSave:? DC (\d{1,2}) (${abilities.join("|")})\b`);

/** A sheet's card may have its DC in one box and its save in another. */
function saveIn(text: string): Field["save"] {
  const [worded] = savesIn(text);
  const [, difficulty] = /\bDC:? ?(\d{1,2})\b/.exec(text) ?? [];
  const [, long, short = long] = saveWord.exec(text) ?? [];
  const [, own = difficulty, ability = short] = saveRow.exec(text) ?? [];
  const save = worded?.field.save ?? (own && ability ? saveField(ability, own).save : undefined);
  return save && { ...save, outcome: save.outcome ?? (/\bbasic\b/i.test(text) ? "basic" : outcomeIn(text)) };
}

/** `posts` are oldest first. A card without damage takes that of its speaker's next message, if that is for the same spell. */
export function spellCardIn(posts: ChatPost[]): SpellCard | undefined {
  const place = posts.findLastIndex(({ text }) => saveIn(text));
  const post = posts[place];
  const save = post && saveIn(post.text);
  if (!post || !save) return undefined;
  const next = posts.slice(place + 1).find(({ by }) => by === post.by);
  const isItsDamage =
    next && post.title && nameKey(`${next.title} ${next.text}`).includes(nameKey(post.title));
  const parts = post.damage.length > 0 ? post.damage : isItsDamage ? next.damage : [];
  const damage = parts.map(({ amount, type }) => [amount, type].join(" ").trim()).join(" + ");
  return {
    title: shorten(post.title, limits.titleLength),
    save: save.ability,
    difficulty: save.difficulty,
    outcome: save.outcome,
    damage: damage.length > limits.nameLength ? "" : damage,
  };
}
