import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import type { Command } from "../../delivery/command";
import { decodeEntities } from "../../reading/macro/entities";
import { readFormula } from "../../reading/macro/formula";
import { scan, sourceOf, templateIn, type Token } from "../../reading/macro/scan";
import type { Line } from "../../typed/line";
import type { Tabletop } from "../tabletop";
import { withEmphasis } from "./emphasis";
import { messageOfAction, type InlineRoll, type Message, type Passage } from "./message";

type Target = Pick<Tabletop, "name" | "can">;

const onlyInRoll20: Partial<Record<Line["channel"], string>> = {
  mod: "Mod scripts",
  visualEffect: "effects on the map",
  talkToSelf: "“Talk to myself”",
};

const manners: Partial<Record<Line["channel"], Message["manner"]>> = {
  emote: "emote",
  emoteAs: "emote",
  description: "description",
};

const syntaxNames: Partial<Record<Token["kind"], string>> = {
  reference: "references",
  option: "options",
  translation: "translated words",
  reuse: "reused rolls",
  field: "fields outside the default template",
};

/** Reads the user's macro text. Whatever only Roll20 could fill in or run is refused, never passed on as text. */
class LineReader {
  constructor(private readonly tabletop: Target) {}

  read(line: Line, hidden: boolean): Message {
    const { channel, reader, title } = line;
    const lack =
      onlyInRoll20[channel] ?? (line.buttons?.length ? "buttons that run Roll20's commands" : undefined);
    if (lack) this.lacks(lack);
    if (/^#\S/.test(line.text) && channel === "speech") this.lacks("Roll20 macros", line.text.split(" ")[0]);
    const isBlind = channel === "secretRoll" || channel === "blindRoll";
    const to = isBlind
      ? "gmAlone"
      : reader && reader.name !== "GM"
        ? { name: this.literal(reader.name) }
        : reader || hidden
          ? "gm"
          : "everyone";
    const speaker = channel === "outOfCharacter" ? "" : this.literal(line.speaker ?? "") || line.character;
    const message: Message = {
      to,
      speaker,
      manner: manners[channel] ?? "speech",
      title,
      remarks: [],
      fields: [],
      text: [],
      buttons: [],
    };
    const tokens = scan(line.text).filter(({ source }) => source !== "&{noerror}");
    if (isBlind || channel === "roll") {
      const { dice, tracked, comment } = this.roll(tokens);
      const kind = tracked ? "initiative" : "roll";
      return {
        ...message,
        title: comment,
        roll: {
          kind,
          game: "dnd5e",
          character: speaker,
          name: line.label,
          label: line.label,
          rolls: [{ dice }],
        },
      };
    }
    return templateIn(tokens) === undefined
      ? { ...message, text: this.passage(tokens) }
      : this.card(message, tokens);
  }

  private lacks(what: string, source?: string): never {
    return refuse(
      `${this.tabletop.name} has no ${what}${source ? `, such as “${shorten(source, 40)}”` : ""}.`,
    );
  }

  private literal(text: string): string {
    const syntax = scan(text).find(({ kind }) => kind === "reference");
    return syntax ? this.lacks("references", syntax.source) : text;
  }

  private card(message: Message, tokens: Token[]): Message {
    const template = templateIn(tokens);
    if (template !== "default") this.lacks("templates of Roll20's sheets", template);
    const fields = tokens.flatMap((token) => {
      if (token.kind !== "field") return [];
      const [first, ...rest] = token.inner;
      const [, name = "", start = ""] =
        /^([^=]*)=?([^]*)$/.exec(first?.kind === "text" ? first.source : "") ?? [];
      const value = first?.kind === "text" ? [{ ...first, source: start }, ...rest] : token.inner;
      return { name: decodeEntities(name).trim(), value: this.passage(value) };
    });
    const heading = fields.find(
      ({ name, value }) =>
        name === "name" && value.every((piece) => typeof piece === "string" || "style" in piece),
    );
    const outside = tokens.filter(({ kind, source }) => kind !== "field" && source !== "&{template:default}");
    return {
      ...message,
      title: heading?.value.filter((piece) => typeof piece === "string").join("") ?? message.title,
      fields: fields.filter((field) => field !== heading),
      text: sourceOf(outside).trim() ? this.passage(outside) : [],
    };
  }

  private passage(tokens: Token[]): Passage {
    const [button] = /\[[^[\]]*\]\(\s*[!~`#]/.exec(sourceOf(tokens)) ?? [];
    if (button) this.lacks("buttons that run Roll20's commands", button.replace(/\(.*$/s, ""));
    const pieces = tokens.map((token) => {
      if (token.kind === "roll") return this.roll(token.inner);
      const syntax = syntaxNames[token.kind];
      return syntax ? this.lacks(syntax, token.source) : token.source.replaceAll("%NEWLINE%", "\n");
    });
    return withEmphasis(pieces).map((piece) => (typeof piece === "string" ? decodeEntities(piece) : piece));
  }

  private roll(tokens: Token[]): InlineRoll & { comment: string | undefined } {
    const tracked = tokens.some(({ source }) => source === "&{tracker}");
    if (tracked && !this.tabletop.can.tracker) this.lacks("turn tracker");
    const source = this.flattened(tokens.filter((token) => token.source !== "&{tracker}"));
    const read =
      readFormula([{ kind: "text", source }]) ??
      this.lacks("rollable tables, matching dice or Roll20 macros", source);
    return { ...read, tracked };
  }

  /** A roll inside a roll is a bracket. */
  private flattened(tokens: Token[]): string {
    return tokens
      .map((token) => {
        if (token.kind === "roll") return `(${this.flattened(token.inner)})`;
        const syntax = syntaxNames[token.kind];
        return syntax ? this.lacks(syntax, token.source) : token.source;
      })
      .join("");
  }
}

export function messageOf(action: Command["action"], hidden: boolean, tabletop: Target): Message {
  return action.kind === "line"
    ? new LineReader(tabletop).read(action, hidden)
    : messageOfAction(action, hidden);
}
