// A save or a check, by its name alone. A GM calls for one, and a card in the chat answers it.

import { abilities, skillNames } from "./abilities";

export interface Test {
  kind: "save" | "check";
  name: string;
}

const ownSaves = ["Fortitude", "Reflex", "Will"];

export const saveNames = [...abilities, ...ownSaves];

export const testLabel = ({ kind, name }: Test): string => `${name} ${kind}`;

/** Takes "dex" and "Dexterity" alike. */
export const saveNamed = (word: string): string | undefined =>
  word.length > 2 ? saveNames.find((name) => name.toLowerCase().startsWith(word.toLowerCase())) : undefined;

/** From a card's title, such as "DEXTERITY SAVE (+2)" or "Wisdom (Perception) Check". */
export function testIn(title: string): Test | undefined {
  const has = (word: string): boolean => new RegExp(`\\b${word}\\b`, "i").test(title);
  const isSave = /\bsav(?:e|ing)\b/i.test(title);
  const skill = !isSave && skillNames.find(has);
  if (skill) return { kind: "check", name: skill };
  const name = saveNames.find((one) => has(one) || has(one.slice(0, one === "Fortitude" ? 4 : 3)));
  return name ? { kind: isSave || ownSaves.includes(name) ? "save" : "check", name } : undefined;
}

/** All that a GM may mean by the start of a name. An ability is a save unless "check" follows. */
export function testsLike(typed: string): Test[] {
  const [, start = "", kind] = /^(.*?)(?: (sav\w*(?: throw)?|check))?$/.exec(typed.toLowerCase()) ?? [];
  const all: Test[] = [
    ...saveNames.map((name): Test => ({ kind: "save", name })),
    ...[...abilities, ...skillNames].map((name): Test => ({ kind: "check", name })),
  ];
  return all.filter(
    (test) => test.name.toLowerCase().startsWith(start) && (!kind || test.kind[0] === kind[0]),
  );
}
