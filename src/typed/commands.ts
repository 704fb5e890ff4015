import type { RollAction } from "../action";
import { parseDiceWithComment } from "../dice/parse";
import { refuse } from "../refusal";
import { printFormula } from "../roll20/formula";
import { readerName } from "../roll20/readers";
import { shorten } from "../text";
import type { Line } from "./line";
import { formulaWithReferences, hasReference, messageOf, partsOf } from "./parts";
import { linesOfWhisper } from "./whisper";
import { parseWhisper } from "./whisper-syntax";

/** One command for the queue. */
export interface Send {
  action: RollAction | Line;
  hidden: boolean;
}

interface ChatCommand {
  names: string[];
  usage: string;
  summary: string;
  /** Missing for one that the popup answers itself. */
  run?(rest: string): Send[];
}

function line(
  channel: Line["channel"],
  label: string,
  more: Pick<Line, "parts"> & Partial<Line>,
  hidden = false,
): Send[] {
  return [{ action: { kind: "line", character: "", channel, label, ...more }, hidden }];
}

function roll(text: string, hidden: boolean): Send[] {
  if (hasReference(text) || text.includes("&{tracker")) {
    const { formula, comment = "" } = formulaWithReferences(text, true);
    return line(
      "roll",
      shorten(text, 60),
      { parts: [{ formula }, ...partsOf(comment && ` ${comment}`)] },
      hidden,
    );
  }
  const { dice, comment } = parseDiceWithComment(text);
  const label = shorten(comment ?? printFormula(dice), 60);
  return [
    {
      action: {
        kind: "roll",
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

function speech(text: string): Send[] {
  return line("speech", "Message", messageOf(text));
}

function whisper(text: string): Send[] {
  const [, quoted, word, message] =
    /^(?:"([^"]*)"|([^\s"]+))\s+(\S[^]*)$/.exec(text) ??
    refuse('Write /w Name text, or /w "Full Name" text.');
  const name = readerName(quoted ?? word ?? "");
  return line("whisper", `Whisper to ${name}`, {
    reader: { name, quoted: word === undefined },
    ...messageOf(message ?? ""),
  });
}

function modCommand(text: string): Send[] {
  if (text.includes("?{")) refuse("A question in it is not closed, and Roll20 would stall on it.");
  return line("mod", shorten(`!${text.split(/\s/)[0]}`, 60), { parts: [{ text }] });
}

/** Both runs the commands and is what /help lists. */
export const chatCommands: ChatCommand[] = [
  { names: ["/r", "/roll"], usage: "2d6+3 comment", summary: "Roll dice", run: (rest) => roll(rest, false) },
  {
    names: ["/gr", "/gmroll"],
    usage: "1d20+5",
    summary: "Roll for the GM only",
    run: (rest) => roll(rest, true),
  },
  {
    names: ["/em", "/me", "/e"],
    usage: "draws a sword",
    summary: "Emote",
    run: (rest) => line("emote", "Emote", { parts: partsOf(rest) }),
  },
  { names: ["/w"], usage: '"Full Name" text', summary: "Whisper to one reader", run: whisper },
  {
    names: ["!w", "!discrete", "!discretewhisper"],
    usage: "--Ash|Bryn --text {{aside|Bryn}}secret",
    summary: "Whisper to several, with asides; --title and --buttons may follow",
    run: (rest) => linesOfWhisper(parseWhisper(rest)).map((action) => ({ action, hidden: false })),
  },
  {
    names: ["/say"],
    usage: "text",
    summary: "Speak, even if the text starts like a command or a macro",
    run: speech,
  },
  { names: ["/help"], usage: "", summary: "List these commands" },
];

export function commandIn(text: string): ChatCommand | undefined {
  const [word = ""] = text.toLowerCase().split(/\s/);
  return chatCommands.find(({ names }) => names.includes(word));
}

export function sendsOf(text: string): Send[] {
  const command = commandIn(text);
  const [word = ""] = text.split(/\s/);
  const rest = text.slice(word.length).trim();
  if (command) {
    if (!command.run) refuse(`${word} works only by itself, in the popup.`);
    return rest ? command.run(rest) : refuse(`Write it like this: ${word} ${command.usage}`);
  }
  // A whisper with a slip in its first word must not fall through to a script or to the table.
  if (/^!(w|discrete|discretewhisper)--/i.test(word) || /\{\{\s*aside\s*\|/i.test(text))
    refuse("Asides work only in: !w --recipients --message");
  if (word.startsWith("/")) refuse(`There is no command ${shorten(word, 20)}. /help lists them.`);
  return word.startsWith("!") ? modCommand(text.slice(1)) : speech(text);
}
