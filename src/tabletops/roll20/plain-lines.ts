import type { Roll } from "../../actions/parts";
import { hasTotal, isTracked, rollsNow, type Prepared, type PreparedRoll } from "../../actions/prepared";
import { add } from "../../dice/build";
import { safeLabel } from "../../dice/parse";
import type { Dice } from "../../dice/types";
import { withLabel } from "../../dice/walk";
import { chat, escapeLine, escapeLines, formula, join, type ChatText } from "./chat-text";
import { buttonRow, toAudience } from "./default-template";
import { wordsOf } from "./echo";
import type { ChatBody } from "./post-parts";

/** One formula for each row of the card. Where there are several parts, labels tell them apart. */
function formulasOf(action: PreparedRoll): Dice[] {
  const rolls = rollsNow(action);
  const labelled = ({ dice, type, name }: Roll): Dice => {
    const label = rolls.length > 1 && safeLabel((action.lines ? name : type) ?? name ?? "");
    return label ? withLabel(dice, label) : dice;
  };
  // Only the first of several messages would be read, and none would hold the total.
  if (hasTotal(action)) return [add(...rolls.map(labelled))];
  return [...new Set(rolls.map(({ name }) => name))].map((row) =>
    add(...rolls.filter(({ name }) => name === row).map(labelled)),
  );
}

function openingWords(action: Prepared): string {
  if (action.kind === "card") return `uses ${action.label}`;
  const type = rollsNow(action).length === 1 ? action.rolls[0]?.type : undefined;
  const details = [
    type ?? (action.kind === "healing" && !/healing/i.test(action.label) && action.kind),
    action.mode,
    action.kind === "damage" && action.critical && "critical",
    ...(action.effects ?? []),
    action.note,
  ]
    .filter(Boolean)
    .join(", ");
  return `rolls ${action.label}${details && ` (${details})`}`;
}

function rollLines(action: PreparedRoll, hidden: boolean): ChatText[] {
  return formulasOf(action).map((dice, index) => {
    const tracker = index === 0 && isTracked(action) ? chat`&{tracker}` : undefined;
    return join([hidden ? chat`/gmroll` : chat`/roll`, formula(dice), tracker], " ");
  });
}

/** `/em` and `/roll`, or `/w gm` and `/gmroll` when hidden. */
export function plainLines(action: Prepared, hidden: boolean, asCharacter: boolean): ChatBody {
  const words = openingWords(action);
  const named = escapeLine(`${action.character} ${words}`);
  // An emote already starts with its speaker's name.
  const emote = asCharacter || !action.character ? chat`/em ${escapeLine(words)}` : chat`/em : ${named}`;
  const prose = [
    ...(action.fields ?? []).map(({ name, value }) => `${name}: ${value}`),
    action.text,
    action.kind === "card" ? action.note : "",
  ].join("\n");
  // Damage is rolled from the sheet here. Other dice have no button there, and nor has the rest of damage that is out.
  const buttons = buttonRow(
    action,
    hidden,
    ({ role }) => !role || (action.kind !== "card" && !!action.together),
  );
  const text = join(
    [
      hidden ? chat`/w gm ${named}` : emote,
      ...escapeLines(prose).map((line) => toAudience(line, hidden)),
      buttons && toAudience(buttons, hidden),
      ...(action.kind === "card" ? [] : rollLines(action, hidden)),
    ],
    "\n",
  );
  const [first] = action.kind === "card" ? [] : formulasOf(action);
  if (first) return { text, echo: { kind: "rollresult", words: wordsOf(formula(first)) } };
  const last = prose.split(/[\n-\r\u0085\u2028\u2029]/).findLast((line) => escapeLine(line));
  return {
    text,
    echo: { kind: hidden ? "whisper" : last ? "general" : "emote", words: wordsOf(last ?? words) },
  };
}

/** A typed `/r`, as Roll20 itself would show it. */
export function bareRoll(action: PreparedRoll, hidden: boolean): ChatBody {
  const words = wordsOf(formulasOf(action).map(formula).join());
  return {
    text: join([...rollLines(action, hidden), escapeLine(action.note ?? "")], " "),
    echo: { kind: "rollresult", words },
  };
}
