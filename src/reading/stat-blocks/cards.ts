import { card } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { oneLine, shorten } from "../../base/text";
import { isPartOfBlock } from "./creatures";
import type { Found } from "./page-text";
import { asName, paragraphsOf, type Paragraph } from "./paragraphs";
import type { Section } from "./section";

/** The labels of a block's numbers and lists, in each game. */
const statLabel =
  /^(?:Armou?r Class|[EK]?AC|Hit (?:Points|Dice)|HP|HD|Speed|Init(?:iative)?|Sav(?:ing Throws|es)|Skills|Senses|Perception|Languages|Challenge|CR|XP|Proficiency|Gear|Items|(?:Damage |Condition )?(?:Immun|Resist|Vulnerab|Weakness)\w*|Str|Dex|Con|Int|Wis|Cha|Fort|Ref|Will|Melee|Ranged|(?:Full |Base )?Attack|Base Atk|CM[BD]|Feats|SQ|Space|Reach|Size|Alignment|Environment|Organization|Treasure|Advancement|Source|Cantrips?|At will|Constant|Special (?:Attacks|Qualities)|Recall Knowledge|Level Adjustment|Racial Modifiers)(?:$|\/| Bonus| Rating| \()/i;
const hasSentence = /\b[a-z]+\s(?:\S+\s)*?[a-z]+\b[^]*[.:](?:\s|$)/;

const isHeading = ({ text }: Paragraph): boolean =>
  isPartOfBlock(oneLine(text)) && !/^Variant: ?\S/i.test(text);

/** A card for each of a creature's traits and actions, on its title. */
export function cardsIn(section: Section): Found[] {
  const paragraphs = section.isCreature ? paragraphsOf(section) : [];
  return paragraphs.flatMap(({ start, text, title = "", isEmphasised }, index) => {
    const name = asName(title);
    const at = name ? text.indexOf(name) : -1;
    const own = oneLine(text)
      .slice(title.length)
      .replace(/^[.:—\s]+/, "");
    if (at < 0 || name === section.title || statLabel.test(name) || (!own && !isEmphasised)) return [];
    const later = paragraphs.slice(index + 1, index + 30);
    const end = later.findIndex(
      (one) => (!!one.title && !/^(Cantrips|At will)/i.test(one.title)) || isHeading(one),
    );
    const lines = [own, ...later.slice(0, end < 0 ? undefined : end).map((one) => oneLine(one.text))].filter(
      Boolean,
    );
    if (!hasSentence.test(lines[0]?.slice(0, 1000) ?? "")) return [];
    const action = card(
      "",
      shorten(title.replace(/[\s.:]+$/, ""), limits.nameLength),
      shorten(lines.join("\n"), limits.textLength),
    );
    return { start: start + at, end: start + at + name.length, action };
  });
}
