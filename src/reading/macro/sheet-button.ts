import type { Action } from "../../actions/action";
import type { Field, Roll } from "../../actions/parts";
import { card } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { oneLine, shorten } from "../../base/text";
import { parseDiceWithComment } from "../../dice/parse";
import { decodeEntities } from "./entities";
import { linesIn } from "./lines";
import { Interview, type Answers, type Question } from "./questions";
import { allTokens, scan, templateIn, type Token } from "./scan";
import { SheetReferences, type LookUp } from "./sheet-references";

// The value of a roll button on a home-made sheet, read into an Action. None of it reaches the chat as written.

const whisper = /(?:^|\s)\/w\s+("[^"]*"|[^\s&{]+)\s*/i;

class ButtonReader {
  label: string | undefined;
  hidden = false;
  tracker = false;
  readonly rolls: Roll[] = [];
  readonly rows: Field[] = [];
  readonly lines: string[] = [];

  constructor(private readonly references: SheetReferences) {}

  readLine(written: string): void {
    const line = this.withoutWhisper(this.references.withSwitchesSet(written));
    const [, command = "", rest = ""] = /^(?:\/(\w+)\s*)?([^]*)$/.exec(line) ?? [];
    if (line.startsWith("//")) return;
    if (/^(r|roll|gr|gmroll)$/i.test(command)) {
      this.hidden ||= /^g/i.test(command);
      return this.addRoll(scan(rest), undefined, false);
    }
    if (!/^(em?|me|desc|ooc)?$/.test(command) || /^[!/]/.test(rest))
      refuse(`Dicewire does not run “${shorten(line, 20)}” from a sheet.`);
    const tokens = scan(rest);
    const unclosed = allTokens(tokens).find(({ kind }) => kind === "unclosed");
    if (unclosed) refuse(`A “${unclosed.source.slice(0, 2)}” in it is not closed.`);
    const isField = (token: Token): token is Token & { inner: Token[] } =>
      token.kind === "field" && !!templateIn(tokens);
    // An unticked box that would have held a field leaves a 0.
    const text = this.readText(
      tokens.filter((token) => !isField(token)),
      undefined,
    ).replace(templateIn(tokens) ? /^[0 ]+$/ : /^$/, "");
    if (whisper.test(text)) this.hidden = true;
    if (text) this.lines.push(text);
    for (const { inner } of tokens.filter(isField)) this.readField(inner);
  }

  private withoutWhisper(line: string): string {
    const [, options = "", rest = ""] = /^((?:&\{[^{}]*\}\s*)*)([^]*)$/.exec(line) ?? [];
    const found = whisper.exec(rest);
    if (found?.index !== 0) return line;
    if (!/^"?gm"?$/i.test(this.references.inText(found[1] ?? "")))
      refuse("A sheet's button can whisper only to the GM.");
    this.hidden = true;
    return options + rest.slice(found[0].length);
  }

  private formulaOf(tokens: Token[]): string {
    return tokens
      .map((token) => {
        if (token.kind === "roll") return `(${this.formulaOf(token.inner)})`;
        if (token.kind === "reuse")
          refuse("It shows a roll twice, with “$[[…]]”, which Dicewire's own card cannot.");
        this.tracker ||= token.source === "&{tracker}";
        if (token.source.startsWith("&{tracker:"))
          refuse("It changes a value in the turn tracker, which Dicewire's own card cannot.");
        return token.kind === "option" ? "" : token.source;
      })
      .join("");
  }

  /** Rolls of one name are shown and added up as one total, so only those that a plus joins may share it. */
  private addRoll(tokens: Token[], name: string | undefined, joined: boolean): void {
    if (this.rolls.length >= limits.rollsPerAction)
      refuse(`A card holds at most ${limits.rollsPerAction} rolls.`);
    const { formula, words } = this.references.inFormula(this.formulaOf(tokens));
    const { dice, comment } = parseDiceWithComment(formula);
    let free = name;
    for (let count = 2; this.rolls.some((roll) => roll.name === free); count++)
      free = `${name ?? "Roll"} ${count}`;
    const type = oneLine(`${comment ?? ""} ${words}`);
    this.rolls.push({
      dice,
      name: joined ? this.rolls.at(-1)?.name : free,
      type: shorten(type, limits.nameLength) || undefined,
    });
  }

  /** Collects the inline rolls, and returns the text with a mark where each stood. */
  private readText(tokens: Token[], name: string | undefined): string {
    const pieces = tokens.map((token, index) => {
      if (token.kind === "roll") {
        this.addRoll(
          token.inner,
          name,
          tokens[index - 1]?.source.trim() === "+" && tokens[index - 2]?.kind === "roll",
        );
        return "…";
      }
      if (token.kind === "reuse" || token.kind === "option") return this.formulaOf([token]);
      if (token.kind === "field") return this.readText(token.inner, name);
      const text = this.references.inText(token.source);
      return token.kind === "translation"
        ? text.slice(2, -1)
        : token.kind === "text"
          ? decodeEntities(text)
          : text;
    });
    return oneLine(pieces.join("")).replace(/^…( \+ …)*$/, "");
  }

  private readField(tokens: Token[]): void {
    const at = tokens.findIndex(({ kind, source }) => kind === "text" && source.includes("="));
    const [key = "", ...value] = tokens[at]?.source.split("=") ?? [];
    const name = this.readText(
      at < 0 ? tokens : [...tokens.slice(0, at), { kind: "text", source: key }],
      undefined,
    );
    const text =
      at < 0 ? "" : this.readText([{ kind: "text", source: value.join("=") }, ...tokens.slice(at + 1)], name);
    if (name === "name") this.label = text;
    else if (text) this.rows.push({ name, value: text });
    else if (at < 0 && name) this.lines.push(name);
  }
}

/** Either what the button asks for, or the questions to be answered first. */
export interface SheetButton {
  action?: Action;
  hidden?: boolean;
  questions?: Question[];
}

export function readSheetButton(
  value: string,
  { name, character }: Pick<Action, "name" | "character">,
  lookUp: LookUp,
  answers: Answers = [],
): SheetButton {
  const references = new SheetReferences(lookUp, character);
  const macro = references.withMacrosFilledIn(value);
  const interview = new Interview(answers, true);
  // Some sheets write a line end as the two characters.
  const written = linesIn(macro.replaceAll("\\n", "\n"));
  if (written.length > limits.macroLines) refuse(`It has more than ${limits.macroLines} lines.`);
  const lines = written.flatMap((line) => linesIn(references.withMacrosFilledIn(interview.fill(line))));
  if (interview.open.length > 0) return { questions: interview.open };
  if (lines.some((line) => line.includes("%{")))
    refuse("It uses a Roll20 ability, which a sheet outside Roll20 cannot.");
  const reader = new ButtonReader(references);
  for (const line of lines) reader.readLine(line);

  const { rolls, rows, hidden } = reader;
  const label = reader.label || name;
  const text = reader.lines.join("\n");
  if (rolls.length === 0)
    return text || rows.length > 0 || reader.label
      ? { action: card(character, label, text, rows), hidden }
      : refuse("It has nothing to roll.");
  return {
    action: {
      kind: reader.tracker ? "initiative" : "roll",
      character,
      name: label,
      label,
      rolls,
      fields: rows,
      text,
    },
    hidden,
  };
}
