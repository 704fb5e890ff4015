// Takes the user's words out of a page's. What is kept is listed, so a new kind of private text is left out by itself.
import { knownWords } from "./known-words";

const stranger = "x";
const amount = String.raw`\d{0,3}d\d{1,3}`;
/** A modifier, a formula, a small number, "3/4", "5–6" or "2nd". */
const rollable = new RegExp(
  String.raw`^(?:[+\-−–]?(?:${amount}(?:[+\-−–](?:${amount}|\d{1,3})){0,4}|\d{1,3})|\d{1,3}/\d{1,3}|\d[–-]\d|\d(?:st|nd|rd|th)|[+\-−–/])$`,
);

/** Keeps the numbers that can be rolled, and the game's own words. Each run of anything else becomes one `x`. */
export function scrubText(text: string, isKnown: (word: string) => boolean): string {
  const chunks = text.replace(/\S+/g, (chunk) => {
    const [, before = "", core = "", after = ""] = /^([([]?)(.*?)([.,:;)\]]{0,3})$/s.exec(chunk) ?? [];
    const isKept =
      !core ||
      rollable.test(core) ||
      core.split(/[/-]/).every((word) => isKnown(word.toLowerCase()) || /^\d$/.test(word));
    if (isKept) return before + core + after;
    // A formula that is not quite one is often what a report is about.
    const terms = core
      .split("+")
      .map((term) => (term === "d" || rollable.test(term) || isKnown(term.toLowerCase()) ? term : stranger));
    return /^\d{0,3}d\d{0,3}\+/.test(core) ? before + terms.join("+") + after : stranger;
  });
  return chunks.replace(/\s+/g, " ").replace(/\bx(?: \d+(?= x\b))?(?: x\b(?: \d+(?= x\b))?)+/g, stranger);
}

/** For an id or another name in a site's code. Single letters and short numbers, as in `m-t-10`, say nothing of anyone. */
export function scrubName(name: string, isKnown: (word: string) => boolean): string {
  const isKept = (word: string): boolean => isKnown(word.toLowerCase()) || /^(?:[a-z]|\d{1,3})$/.test(word);
  return name.replace(/[^-_ ]+/g, (part) =>
    isKept(part) || part.split(/(?<=[a-z]{2})(?=[A-Z])/).every((word) => isKnown(word.toLowerCase()))
      ? part
      : stranger,
  );
}

/** A site's classes are its code, and a repair needs them. Only a part that may come from the user is taken out. */
export function scrubClasses(classes: string, isUsers: (word: string, isInCode: boolean) => boolean): string {
  return classes.replace(/\S+/g, (name) =>
    name.replace(/[^-_]+/g, (part) => {
      const isCodeLike = /^[a-z\d+]{1,24}$/i.test(part) && !/\d{4}/.test(part);
      return isCodeLike && !isUsers(part.toLowerCase(), /__|--/.test(name)) ? part : stranger;
    }),
  );
}

/** For one of Dicewire's own messages, which quotes whatever it could not read. */
export function withoutPrivateWords(reason: string): string {
  return reason.replace(
    /“[^]*”/,
    (quoted) => `“${scrubText(quoted.slice(1, -1), (word) => knownWords.has(word))}”`,
  );
}
