import type { PreparedRoll } from "../actions/prepared";
import { ifReadable, refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Die } from "../dice/fair-die";
import { parseDice } from "../dice/parse";
import { printDice } from "../dice/print";
import { fixedValue } from "../dice/walk";
import { asEntities } from "../reading/macro/entities";
import { readFormula } from "../reading/macro/formula";
import { unquoted, wordsIn } from "../reading/macro/lines";
import { scan, type Token } from "../reading/macro/scan";
import type { Line } from "./line";
import { elevationOrder, statusOrder, type Order } from "./orders";
import { readerName } from "./readers";
import { linesOfWhisper } from "./whisper";
import { parseWhisper } from "./whisper-syntax";

/** One command for the queue. */
export interface Send {
  action: PreparedRoll | Line;
  hidden: boolean;
}

interface ChatCommand {
  names: string[];
  usage: string;
  summary: string;
  /** It may stand alone. */
  bare?: boolean;
  /** Missing for one that the popup answers itself. */
  run?(rest: string, die?: Die): Send[];
  /** For one that changes the character instead. */
  order?(rest: string): Order;
}

function line(
  channel: Line["channel"],
  label: string,
  text: string,
  more?: Partial<Line>,
  hidden = false,
): Send[] {
  return [{ action: { kind: "line", character: "", channel, label, text, ...more }, hidden }];
}

/** `[[2+1]]d8` is 3d8. */
function workedOut(token: Token): Token {
  const value = token.kind === "roll" && ifReadable(() => fixedValue(parseDice(token.source.slice(2, -2))));
  return Number.isInteger(value) ? { kind: "text", source: `(${value})` } : token;
}

function roll(text: string, hidden: boolean): Send[] {
  const tokens = scan(text).map(workedOut);
  const read = readFormula(tokens);
  if (!read || tokens.some(({ kind }) => kind === "option"))
    return line("roll", shorten(text, 60), text, {}, hidden);
  const { dice, comment } = read;
  const label = shorten(comment ?? printDice(dice), 60);
  return [
    {
      action: {
        kind: "roll",
        game: "dnd5e",
        character: "",
        name: label,
        label,
        rolls: [{ dice }],
        note: comment,
        bare: true,
      },
      hidden,
    },
  ];
}

/** `Name text` or `"Full Name" text`. */
function addressed(text: string, command: string): { name: string; quoted: boolean; message: string } {
  const [word = ""] = wordsIn(text);
  const name = unquoted(word);
  const message = text.slice(word.length).trim();
  if (!message || name.includes('"')) refuse(`Write ${command} Name text, or ${command} "Full Name" text.`);
  return { name, quoted: name !== word, message };
}

function whisper(text: string): Send[] {
  // The space before a template is easily lost, and Roll20 does without it.
  const { name: written, quoted, message } = addressed(text.replace(/^([^\s&]+)(?=&\{)/, "$1 "), "/w");
  const name = readerName(written);
  return line("whisper", `Whisper to ${name}`, message, { reader: { name, quoted } });
}

function inNameOf(channel: "speechAs" | "emoteAs", command: string, text: string): Send[] {
  const { name, message } = addressed(text, command);
  return line(channel, `As ${shorten(name, 60)}`, message, { speaker: name });
}

function say(text: string): Send[] {
  return line("speech", "Message", text.replace(/^[/!#`]/, asEntities));
}

function plain(
  names: string[],
  usage: string,
  summary: string,
  channel: Line["channel"],
  label: string,
): ChatCommand {
  return { names, usage, summary, run: (rest) => line(channel, label, rest) };
}

const whisperToSeveral: ChatCommand = {
  names: ["!w", "!discrete", "!discretewhisper"],
  usage: "--Ash|Bryn --text {{aside|Bryn}}secret",
  summary: "Whisper to several, with asides; --title and --buttons may follow",
  run: (rest, die) => linesOfWhisper(parseWhisper(rest), die).map((action) => ({ action, hidden: false })),
};

/** Both runs the commands and is what /help lists. */
export const chatCommands: ChatCommand[] = [
  { names: ["/r", "/roll"], usage: "2d6+3 comment", summary: "Roll dice", run: (rest) => roll(rest, false) },
  {
    names: ["/gr", "/gmroll"],
    usage: "1d20+5",
    summary: "Roll for the GM only",
    run: (rest) => roll(rest, true),
  },
  plain(["/sr", "/secretroll"], "1d20+5", "Roll for the GM, unseen by you", "secretRoll", "Secret roll"),
  plain(["/ssr", "/supersecretroll"], "1d20+5", "The same, with no confirmation", "blindRoll", "Secret roll"),
  plain(["/em", "/me", "/e"], "draws a sword", "Emote", "emote", "Emote"),
  { names: ["/w"], usage: '"Full Name" text', summary: "Whisper to one reader", run: whisper },
  whisperToSeveral,
  plain(["/ooc", "/o"], "text", "Speak as yourself", "outOfCharacter", "Message"),
  plain(["/desc"], "The door creaks", "Describe, as the GM", "description", "Description"),
  {
    names: ["/as"],
    usage: '"Name" text',
    summary: "Speak as anyone, as the GM",
    run: (rest) => inNameOf("speechAs", "/as", rest),
  },
  {
    names: ["/emas"],
    usage: '"Name" text',
    summary: "Emote as anyone, as the GM",
    run: (rest) => inNameOf("emoteAs", "/emas", rest),
  },
  plain(["/fx"], "burst-fire", "Play an effect on the map", "visualEffect", "Effect"),
  {
    ...plain(["/talktomyself"], "on", "Stop or resume sharing your chat", "talkToSelf", "Talk to myself"),
    bare: true,
  },
  {
    names: ["/say"],
    usage: "text",
    summary: "Speak, even if the text starts like a command or a macro",
    run: say,
  },
  {
    names: ["/status"],
    usage: "Haste 10",
    summary: "Count down anything for so many rounds; /status off Haste ends it",
    order: statusOrder,
  },
  { names: ["/elevation"], usage: "30", summary: "Set your token's elevation", order: elevationOrder },
  { names: ["/help"], usage: "", summary: "List these commands" },
];

export function commandIn(text: string): ChatCommand | undefined {
  const word = firstWord(text).toLowerCase();
  return chatCommands.find(({ names }) => names.includes(word));
}

const firstWord = (text: string): string => /^\S*/.exec(text)?.[0] ?? "";

export function orderIn(text: string): Order | undefined {
  return commandIn(text)?.order?.(text.slice(firstWord(text).length).trim());
}

/** Options may stand before a command, which the tabletop takes out before it looks at the line. */
function commandFirst(text: string): string {
  const [, options = "", whisperOrCommand = "", rest] =
    /^((?:&\{[^{}]*\})+) ?(\/w (?:"[^"]*"|\S+) |\/\w+ )([^]*)$/.exec(text) ?? [];
  return rest === undefined ? text : `${whisperOrCommand}${options}${rest}`;
}

export function sendsOf(written: string, die?: Die): Send[] {
  const text = commandFirst(written);
  const command = commandIn(text);
  const word = firstWord(text);
  const rest = text.slice(word.length).trim();
  // A whisper with a slip in it must not fall through to a script or to the table.
  const hasAside = /(?<![@%?])\{\s*aside\s*[|}]|\{\{\s*aside\s+[^\s=]/i.test(text);
  if (command !== whisperToSeveral && (hasAside || /^!(w|discrete|discretewhisper)--/i.test(word)))
    refuse("Asides work only in: !w --recipients --message");
  if (command) {
    if (!command.run) refuse(`${word} works only by itself, in the popup.`);
    return rest || command.bare
      ? command.run(rest, die)
      : refuse(`Write it like this: ${word} ${command.usage}`);
  }
  if (text.startsWith("//")) return [];
  if (word.startsWith("/")) refuse(`There is no command ${shorten(word, 20)}. /help lists them.`);
  if (/^(<[^<>]*>\s*)+\/(w|gr|gmroll) /.test(text)) refuse("A command must be the first thing on its line.");
  if (word.startsWith("!")) return line("mod", shorten(word, 60), text.slice(1));
  // A first backtick turns off all syntax but Markdown.
  const literal = /^`(?!`)/.test(text) && text.slice(1).replace(/[[@%?&#{]|^[/!]/g, asEntities);
  return line("speech", "Message", literal || text);
}
