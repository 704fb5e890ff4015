import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { oneLine } from "../../../base/text";
import type { ReadDice } from "../../../rules/shown-dice";
import { dayOf, type RollRecord } from "../../../statistics/tally";
import { diceDrawn, diceInTooltip } from "../shown-dice";
import { timeOfId } from "./stored-messages";
import type { Attributes } from "./tag-stream";

/** A message as the complete page draws it. */
export interface DrawnMessage extends RollRecord {
  id: string;
  own: boolean;
  avatar: string;
  /** For an emote, which starts with its speaker's name. */
  opening?: string;
}

type Captured = "by" | "stamp" | "formula" | "face";

interface Reading extends Record<Captured, string> {
  depth: number;
  id: string;
  classes: string;
  avatar: string;
  opening: string;
  dice: { classes: string; face: string }[];
  inline: ReadDice[];
}

/** Stands for the unnamed sender of a whisper that the archive's owner sent. */
export const sentWhisper = "You, in whispers";

/** The classes that matter, in one search, since this runs for every element of a large file. */
const partPattern = /(?:^|\s)(message|inlinerollresult|diceroll|didroll|by|tstamp|formula)(?=\s|$)/;

/** Only these hold what we read, and they always have an end tag, so they alone give the depth. */
const isCounted = (tag: string): boolean => tag === "div" || tag === "span";

/** Follows the HTML parser's events, and hands on each chat message as it closes. */
export class DrawnMessages {
  private depth = 0;
  private inChat = false;
  private message: Reading | undefined;
  private capture: { part: Captured; depth: number } | undefined;
  /** Roll20 leaves these out while the same speaker continues. */
  private previous = { speaker: "", avatar: "", day: "" };

  constructor(private readonly found: (message: DrawnMessage) => void) {}

  open(tag: string, attributes: Attributes): void {
    const { class: classes, id, src, title, "data-messageid": messageId } = attributes;
    if (tag === "img" && this.message && !this.message.by && !this.message.opening)
      this.message.avatar ||= src;
    if (!isCounted(tag)) return;
    const part = classes && partPattern.exec(classes)?.[1];
    const depth = ++this.depth;
    this.inChat ||= id === "textchat";
    if (part === "message" && (messageId || this.inChat)) {
      this.finish();
      this.message = {
        depth,
        id: messageId,
        classes,
        by: "",
        stamp: "",
        formula: "",
        face: "",
        avatar: "",
        opening: "",
        dice: [],
        inline: [],
      };
    }
    const { message } = this;
    if (!message) return;

    if (part === "inlinerollresult")
      message.inline.push(diceInTooltip(decodeHTMLAttribute(title || attributes["original-title"])));
    else if (part === "diceroll") message.dice.push({ classes, face: "" });
    else if (part === "didroll") this.capture = { part: "face", depth };
    else if (part === "by") this.capture = { part: "by", depth };
    else if (part === "tstamp") this.capture = { part: "stamp", depth };
    else if (part === "formula" && !message.formula) this.capture = { part: "formula", depth };
  }

  text(text: string): void {
    const { message, capture } = this;
    if (!message) return;
    const die = capture?.part === "face" && message.dice.at(-1);
    if (die) die.face += text;
    else if (capture) message[capture.part] += text;
    else if (message.opening.length < 200 && text.trim()) message.opening += text;
  }

  close(tag: string): void {
    if (!isCounted(tag)) return;
    if (this.capture?.depth === this.depth) this.capture = undefined;
    if (this.message?.depth === this.depth--) this.finish();
  }

  private speakerOf({ by }: Reading): string {
    const name = oneLine(decodeHTML(by)).replace(/\s*:$/, "");
    return name.startsWith("(To ") ? sentWhisper : (/^\(From (.*)\)$/.exec(name)?.[1] ?? name);
  }

  finish(): void {
    const { message } = this;
    if (!message) return;
    this.message = this.capture = undefined;
    const { id, classes, dice, inline } = message;
    const kinds = classes.split(" ");
    const unnamed = kinds.includes("emote") || kinds.includes("desc");
    const named = !!message.by.trim();
    // A recent stamp has only the time of day.
    const stamped = dayOf(Date.parse(/[a-z]+\s+\d+,\s+\d{4}/i.exec(message.stamp)?.[0] ?? ""));
    const day = stamped || dayOf(timeOfId(id)) || (named ? "" : this.previous.day);
    if (named) this.previous = { speaker: this.speakerOf(message), avatar: message.avatar, day };

    const rolls = kinds.includes("rollresult")
      ? [
          message.formula
            ? diceDrawn(decodeHTML(message.formula), dice)
            : { ...diceDrawn("", dice), incomplete: dice.length === 0 },
        ]
      : inline;
    this.found({
      id,
      day,
      own: kinds.includes("you"),
      ...(unnamed
        ? { speaker: "", avatar: message.avatar }
        : { speaker: this.previous.speaker, avatar: this.previous.avatar }),
      opening: kinds.includes("emote") ? oneLine(decodeHTML(message.opening)) : undefined,
      pools: rolls.flatMap(({ pools }) => pools),
      unread: rolls.filter(({ incomplete }) => incomplete).length,
    });
  }
}
