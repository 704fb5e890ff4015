import type { Action, Field, Roll } from "../action";
import { parseDice, parseDiceWithComment } from "../dice/parse";
import { limits } from "../limits";
import { refuse } from "../refusal";
import { card } from "../rolls";
import { oneLine, shorten } from "../text";

// The value of a roll button on a home-made sheet, read into an Action. None of it reaches the chat as written.

export interface SheetFields {
  /** Fills in the `@{name}` references of a formula. */
  inFormula(text: string): string;
  /** Fills them in where they are only shown. */
  inText(text: string): string;
}

const inlineRoll = /\[\[((?:\[\[[^[\]]*\]\]|\[[^[\]]*\]|[^[\]])*)\]\]/g;
const templateField = /\{\{((?:@\{[^}]*\}|\[\[.*?\]\]|[^])*?)\}\}/g;

class MacroReader {
  label: string | undefined;
  hidden = false;
  tracker = false;
  readonly rolls: Roll[] = [];
  readonly rows: Field[] = [];
  readonly lines: string[] = [];

  constructor(private readonly fields: SheetFields) {}

  readLine(written: string): void {
    const line = this.withoutWhisper(written.trim());
    const [, command = "", rest = ""] = /^(?:\/(\w+)\s*)?([^]*)$/.exec(line) ?? [];
    if (/^(r|roll|gr|gmroll)$/i.test(command)) {
      this.hidden ||= /^g/i.test(command);
      const { dice, comment } = parseDiceWithComment(this.formula(rest));
      this.rolls.push({ dice, type: comment });
    } else if (!/^(em?|me)?$/.test(command) || /^[!/]/.test(rest)) {
      refuse(`Dicewire does not run “${shorten(line, 20)}” from a sheet.`);
    } else if (line.includes("&{template:")) {
      for (const [, field = ""] of rest.matchAll(templateField)) this.readField(field);
    } else {
      const text = this.readRolls(rest, undefined);
      if (text) this.lines.push(text);
    }
  }

  /** Sheets often keep `/w gm` in a field, as a switch. Missing that would make a secret public. */
  private withoutWhisper(line: string): string {
    const expanded = line.replace(/^(@\{[^}]*\}\s*)+/, (references) => {
      const value = this.fields.inText(references).trim();
      return /^(\/|0?$)/.test(value) ? `${value.replace(/^0$/, "")} ` : references;
    });
    const [whisper, reader] = /^\s*\/w\s+("[^"]*"|[^\s&]+)\s*/i.exec(expanded) ?? [];
    if (!whisper) return expanded.trim();
    if (!/^"?gm"?$/i.test(reader ?? "")) refuse("A sheet's button can whisper only to the GM.");
    this.hidden = true;
    return expanded.slice(whisper.length);
  }

  private formula(written: string): string {
    const filled = this.fields.inFormula(written);
    this.tracker ||= filled.includes("&{tracker}");
    return filled.replace("&{tracker}", "").replace(inlineRoll, "($1)");
  }

  /** Collects the inline rolls, and returns the text with a mark where each stood. */
  private readRolls(written: string, name: string | undefined): string {
    const text = written.replace(inlineRoll, (_, formula: string) => {
      this.rolls.push({ dice: parseDice(this.formula(formula)), name });
      return "…";
    });
    return oneLine(this.fields.inText(text)).replace(/^…$/, "");
  }

  private readField(field: string): void {
    const [key = "", ...value] = field.split("=");
    const name = this.fields.inText(key).trim();
    const text = this.readRolls(value.join("="), name);
    if (name === "name") this.label = text;
    else if (text) this.rows.push({ name, value: text });
  }
}

export function readSheetMacro(
  value: string,
  { name, character }: Pick<Action, "name" | "character">,
  fields: SheetFields,
): { action: Action; hidden: boolean } {
  if (value.length > limits.fieldLength * 2)
    refuse(`Its value is longer than ${limits.fieldLength * 2} characters.`);
  if (/[%?]\{/.test(value))
    refuse("It uses a Roll20 ability or question, which a sheet outside Roll20 cannot.");
  const reader = new MacroReader(fields);
  const lines = value.replace(templateField, (field) => field.replace(/\s+/g, " ")).split("\n");
  for (const line of lines) reader.readLine(line);

  const { rolls, rows, hidden } = reader;
  const label = reader.label || name;
  const text = reader.lines.join("\n");
  if (rolls.length === 0)
    return text || rows.length > 0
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
