import { limits } from "../../../src/base/limits";
import { oneLine, shorten } from "../../../src/base/text";
import { answer, question, type PageFacts } from "./page-questions";
import { selectors } from "./selectors";

export interface Game {
  id: string;
  name: string;
  hasFifthEdition: boolean;
}

function askPage(): Partial<Record<keyof PageFacts, unknown>> {
  let facts = {};
  const listener = (event: Event): void => {
    facts = { ...(JSON.parse((event as CustomEvent<string>).detail) as object) };
  };
  document.addEventListener(answer, listener);
  document.dispatchEvent(new Event(question));
  document.removeEventListener(answer, listener);
  return facts;
}

export function identifyGame(chatReady: boolean): Game | undefined {
  const { id, title, hasFifthEdition: named } = askPage();
  if (typeof title !== "string") return undefined;
  const name = shorten(oneLine(title.replace(/(^|\|)\s*Roll20\s*$/, "")), limits.nameLength);
  const hasFifthEdition = named === true || !!document.querySelector(selectors.fifthEditionCard);
  if (typeof id === "string" && /^[\w-]{1,40}$/.test(id))
    return { id, name: name || `Campaign ${id}`, hasFifthEdition };
  // The id is an undocumented global. If a running game has none, its name is the next best thing.
  return chatReady && name ? { id: `name:${name}`, name, hasFifthEdition } : undefined;
}
