import type { ProseRoll } from "./rolls";

// Which of the amounts after "Hit:" every hit deals. What is not plainly so is set apart, never dropped.

export interface HitPart {
  roll: ProseRoll;
  /** An alternative takes the place of a sure part, and an extra is added in some cases. */
  standing: "sure" | "alternative" | "extra";
  /** Alternatives have the place of the part that they replace. */
  place: number;
  /** The words after it that say when it applies. */
  condition: string;
  /** For a part of an alternative with several, the first of them. */
  leader?: HitPart;
}

/** "Hit:" in any language, or where a source has left it out, the end of the attack's own sentence. */
const opening =
  /(?:Hit\.|\p{L}(?<!Fail(?:ure|ed Save)|Success|Miss) ?:|^ ?,|(?:ft|feet|target|creature)\.) *(?:(?:the (?:target|creature)|it) takes )?(?:\d+ ?)?\(?$/iu;
const connector =
  /(?:(?<or>\bor)|(?<and>\bplus|\band|\bas well as|\+|, and (?:the (?:target|creature)|it) (?:also )?takes)|(?<comma>,))(?: an? (?:extra|additional))? ?(?:\d+ ?)?\(?$/i;
const endOfSentence = /(?<!\bft)[.;](?: |$)|\.\p{Lu}/u;
/** Words that say more of the same damage, or go on to something that is no damage. */
const harmless =
  /^(?:$|and\b|\([^)]*(?:choice|magical|included)[^)]*\)|of (?:the|a|one) (?:\w+ )?type|of \w+(?:['’]s)? choice|to the target$)/i;
const conditional = /^(?:if|when|while|against|unless|on a|at the|each|every|per|for (?:each|every))\b/i;
const save = /\b(saving throw|save|must)\b/i;

function conditionIn(words: string): string {
  const [sentence = ""] = words.split(endOfSentence, 1);
  const trimmed = sentence.replace(/^[\s,—–]+|[\s,—–(]+$/g, "");
  return harmless.test(trimmed) ? "" : trimmed;
}

interface Link {
  roll: ProseRoll;
  joiner: "first" | "or" | "and" | "comma";
  condition: string;
}

/** The run of amounts that one sentence joins, from the first after "Hit:". */
function chainOf(text: string, from: number, rolls: ProseRoll[]): Link[] {
  const chain: Link[] = [];
  let joiner: Link["joiner"] = "first";
  const lead = text.slice(from, rolls[0]?.start);
  if (
    !opening.test(lead.slice(-60)) ||
    save.test(lead) ||
    /\bHit ?:.{25}/i.test(lead.replace(/the (target|creature) takes/i, ""))
  )
    return [];
  for (const [index, roll] of rolls.entries()) {
    // An alternative need not say "damage" again.
    if (roll.kind !== "damage" && index > 0 && joiner !== "or") break;
    const next = rolls[index + 1];
    const between = text.slice(roll.wordsEnd, next?.start ?? roll.wordsEnd + 300).slice(0, 400);
    const found =
      next && !endOfSentence.test(between) && !save.test(between) ? connector.exec(between) : null;
    const words = found ? between.slice(0, found.index) : between;
    chain.push({ roll, joiner, condition: conditionIn(words) });
    // After ", and the target is grappled", what is joined on may belong to that.
    if (!found || /^[\s,]*and\b/i.test(words)) break;
    joiner = found.groups?.or ? "or" : found.groups?.and ? "and" : "comma";
  }
  return chain;
}

/** `from` is where the attack's own words end, and `rolls` are those after it. */
export function partsOfHit(text: string, from: number, rolls: ProseRoll[]): HitPart[] {
  const chain = chainOf(text, from, rolls);
  const parts: HitPart[] = [];
  let places = 0;
  chain.forEach(({ roll, joiner, condition }, index) => {
    const [previous, next] = [parts.at(-1), chain[index + 1]];
    // "A, B if two-handed, or C" lists alternatives, and "A, B and C" lists parts.
    const isChoice = joiner === "or" || (joiner === "comma" && (!!condition || next?.joiner === "or"));
    if (previous && isChoice) {
      const standing = previous.standing === "extra" ? "extra" : "alternative";
      parts.push({ roll, standing, place: previous.place, condition });
    } else if (previous?.standing === "alternative" && !previous.condition) {
      // "A, or B plus C if enlarged"
      parts.push({
        roll,
        standing: "alternative",
        place: previous.place + 1,
        condition,
        leader: previous.leader ?? previous,
      });
    } else {
      const hasChoice = next?.joiner === "or" || next?.joiner === "comma";
      const isSure = previous
        ? !condition || (hasChoice && !conditional.test(condition))
        : hasChoice || !conditional.test(condition);
      parts.push({ roll, standing: isSure ? "sure" : "extra", place: places++, condition });
    }
  });
  return parts;
}
