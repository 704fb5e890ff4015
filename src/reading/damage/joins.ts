import { oneLine } from "../../base/text";

// What the words between two amounts say. Only words that are known here join them.

export interface Join {
  /** The words that belong to the amount before. */
  trailing: string;
  /** Missing if the next amount is not joined on. */
  joiner?: "and" | "or" | "comma";
  /** A condition in front of the next amount, as in "or, if it is prone, 12 (2d8 + 3)". */
  leading: string;
}

export const conditional =
  /^(?:if|when|whenever|while|against|vs\b|versus|unless|on an?\b|on critical|critical|at the|each|every|per|for (?:each|every)|once|after|until)\b/i;
export const endOfSentence = /(?<!\b(?:ft|vs))[.;](?: |$)|\.\p{Lu}/u;

const joiningWord = /\b(?:or|plus|and|as well as)\b|[+&]/gi;
const opensAmount = String.raw`(?:(?:(?:the (?:target|creature)|it) )?(?:also )?(?:takes?|deals?) )?(?:an? )?(?:extra |additional |another )?\+?(?:\d+ ?)?\(?$`;
const onlyOpens = new RegExp(String.raw`^[\s,—–(]*${opensAmount}`, "i");
const opensWithCondition = new RegExp(
  String.raw`^[\s,—–(]*((?:if|when|while|against|vs\.?|versus|unless|on|in|with|once)\b.*?)[\s,—–:]*(?<![\w+])${opensAmount}`,
  "i",
);

export const trimmed = (words: string): string => {
  const bare = oneLine(words).replace(/^[\s,;:—–/)]+|[\s,;—–(]+$/g, "");
  const opened = bare.split("(").length;
  const closed = bare.split(")").length;
  return closed > opened ? bare.replace(/\)(?=[^)]*$)/, "").trim() : bare;
};

/** `between` runs from the end of one amount's own words to the next amount. */
export function joinIn(between: string): Join {
  const [sentence = ""] = between.split(endOfSentence, 1);
  if (sentence !== between || /\b(saving throw|save|must)\b/i.test(between))
    return { trailing: sentence, leading: "" };
  for (const { 0: word, index } of [...between.matchAll(joiningWord)].reverse()) {
    const rest = between.slice(index + word.length);
    const leading = onlyOpens.test(rest) ? "" : opensWithCondition.exec(rest)?.[1];
    if (leading !== undefined)
      return {
        trailing: between.slice(0, index),
        joiner: /^or$/i.test(word) ? "or" : "and",
        leading,
      };
  }
  const comma = between.lastIndexOf(",");
  return comma >= 0 && onlyOpens.test(between.slice(comma))
    ? { trailing: between.slice(0, comma), joiner: "comma", leading: "" }
    : { trailing: between.replace(/\d* ?\(?$/, ""), leading: "" };
}
