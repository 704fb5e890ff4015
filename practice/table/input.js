// What Roll20 does with the text in its chat box, step by step. docs/reference/roll20.md lists the steps.
import { DiceSyntaxError, roll } from "./dice.js";
import { decodeEntities } from "./markdown.js";

/** Nothing of the send is posted. */
export class Rejected extends Error {}

function expandReferences(text, game, warn) {
  const lookUp = (kind) => (_, reference) => {
    const [owner, name] = reference.includes("|") ? reference.split("|") : ["selected", reference];
    if (owner === "selected" && !game.tokenSelected) {
      throw new Rejected("You attempted to use a roll command looking for the value of a selected token.");
    }
    const isToken = owner === "selected" || owner === "target";
    const character = isToken ? game.characters[0] : game.characters.find((one) => one.name === owner);
    const own = character && {
      character_name: character.name,
      token_name: character.name,
      token_id: "-token",
    };
    const value = { ...own, ...character?.[kind] }[name];
    if (value === undefined) warn(`No ${character ? kind : "character"} was found for ${reference}`);
    return value ?? reference;
  };
  for (let round = 0, before; round < 100 && before !== text; round++) {
    before = text;
    text = text
      .replaceAll("&{noerror}", "")
      .replace(/%\{([^}]+)\}/g, lookUp("ability"))
      .replace(/#([^ \n]+)/g, (whole, name) => (Object.hasOwn(game.macros, name) ? game.macros[name] : whole))
      .replace(/@\{([^}]+)\}/g, lookUp("attribute"));
  }
  return text;
}

function rollOrReject(expression, game, wording) {
  try {
    return roll(expression, game.die);
  } catch (error) {
    if (!(error instanceof DiceSyntaxError)) throw error;
    throw new Rejected(wording && !error.message.startsWith("Cannot") ? wording : error.message);
  }
}

function noteTracker(text, game, warn) {
  if (!text.includes("&{tracker")) return false;
  if (!game.tokenSelected) {
    warn("You wanted to send the result of this roll to the turn tracker, but no valid token was selected!");
  }
  return game.tokenSelected;
}

function rollInline(line, game, warn) {
  const rolls = [];
  const open = [];
  let inLabel = false;
  let out = "";
  for (let at = 0; at < line.length; at++) {
    const pair = line.slice(at, at + 2);
    if (inLabel) {
      inLabel = line[at] !== "]";
      out += line[at];
    } else if (pair === "[[") {
      open.push(out.length);
      out += line.slice(at, ++at + 1);
    } else if (pair === "]]") {
      if (open.length === 0) throw new Rejected("SyntaxError: Expected a roll before ]].");
      const start = open.pop();
      const expression = out.slice(start + 2);
      const result = rollOrReject(expression.replace(/&\{.*?\}/, ""), game);
      result.tracked = noteTracker(expression, game, warn);
      // A nested roll takes a number too, though only its total is left in the text.
      const number = rolls.push(result) - 1;
      out = out.slice(0, start) + (open.length > 0 ? result.total : `$[[${number}]]`);
      at++;
    } else if (/^\$\[\[\d+\]\]/.test(line.slice(at, at + 9))) {
      const end = line.indexOf("]]", at) + 2;
      out += line.slice(at, end);
      at = end - 1;
    } else {
      inLabel = line[at] === "[";
      out += line[at];
    }
  }
  return { line: out, rolls };
}

function findReader(name, quoted, game) {
  if (name.toLowerCase() === "gm") return "GM";
  const fits = (whole) => (quoted ? whole : whole.split(" ")[0]).toLowerCase() === name.toLowerCase();
  const reader = game.players.findLast(fits) ?? game.characters.map((one) => one.name).findLast(fits);
  if (!reader) throw new Rejected(`Unable to find a player or character with name: ${name}`);
  return reader;
}

function readCommand(line, options, rolls, game, warn) {
  // Roll20's test for a roll is not anchored.
  const [, rollCommand] = /\/(roll|r|gmroll|gr) /i.exec(line) ?? /^\/(s?sr) /.exec(line) ?? [];
  if (rollCommand) {
    const wording = "There was an error with your formula. Please try again.";
    const formula = line
      .slice(line.indexOf(" ") + 1)
      .replace(/\$\[\[(\d+)\]\]/g, (_, index) => rolls[index]?.total);
    const result = rollOrReject(formula, game, wording);
    if (rollCommand.endsWith("sr")) return { type: "secretrollresult", result };
    result.tracked = noteTracker(options, game, warn);
    return { type: /^g/i.test(rollCommand) ? "gmrollresult" : "rollresult", result };
  }
  const whisper = /^\/w (?:"([^"]+)"|(\S+)) ?([^]*)$/.exec(line);
  if (whisper) {
    return {
      type: "whisper",
      target: findReader(whisper[1] ?? whisper[2], !!whisper[1], game),
      content: whisper[3],
    };
  }
  const [, command, content] = /^\/(\w*) ?([^]*)$/.exec(line);
  if (command === "talktomyself") return { type: "talktomyself", content };
  if (["em", "e", "me"].includes(command) && content) return { type: "emote", content };
  if (["ooc", "o"].includes(command) && content) return { type: "general", content, asPlayer: true };
  if (command === "desc" && game.isGm) return { type: "desc", content };
  const [, quoted, word, said] = /^(?:"([^"]+)"|(\w+))([^]*)$/.exec(content) ?? [];
  if (["as", "emas"].includes(command) && game.isGm && said)
    return { type: command === "as" ? "general" : "emote", content: said, as: quoted ?? word };
  if (command === "fx" && content) return { type: "fx", content };
  throw new Rejected(`Unrecognized command: ${line}`);
}

function readLine(raw, game, warn) {
  const { line: rolled, rolls } = rollInline(raw, game, warn);
  const [options = ""] = /&\{.*?\}/.exec(rolled) ?? [];
  const line = rolled.replace(options, "");
  if (line.startsWith("//")) return [];
  const template = /^&\{template:(.*)\}/.exec(options)?.[1];
  const message = line.startsWith("/")
    ? readCommand(line, options, rolls, game, warn)
    : { type: line.startsWith("!") ? "api" : "general", content: line };
  return { ...message, rolls, template };
}

/** One at a time, each up to the first closing brace. What is picked from a list is decoded, and may hold the next. */
function askQuestions(text, game) {
  const answers = new Map();
  for (let round = 0, found; round < 100 && (found = /\?\{([^}]+)\}/.exec(text)); round++) {
    const [question, ...options] = found[1].trim().split("|");
    const [label, value] = options[0]?.split(",") ?? [];
    const preset = options.length > 1 ? decodeEntities(value || label) : (options[0] ?? "");
    if (!answers.has(question)) answers.set(question, game.ask(question, preset));
    if (answers.get(question) === null) return undefined;
    text = text.replace(found[0], () => answers.get(question));
  }
  return text;
}

/** The messages that one press of Send becomes. Throws Rejected; `warn` is for errors that stop nothing. */
export function readInput(input, game, warn) {
  let text = input.replace(/<!--[^]*?-->|<\/?[a-z][^>]*>/gi, "").trim();
  if (!text) return [];
  if (text.startsWith("`"))
    return text
      .slice(1)
      .split("\n")
      .map((content) => ({ type: "general", content, rolls: [] }));
  text = askQuestions(expandReferences(text, game, warn), game);
  if (text === undefined) return [];
  return text
    .replace(/\{\{[^]*?\}\}/g, (field) => field.replaceAll("\n", "<br/>"))
    .replaceAll("%NEWLINE%", "<br/>")
    .split("\n")
    .flatMap((line) => readLine(line, game, warn));
}
