import { refuse } from "../../base/refusal";
import { shorten, withCommas } from "../../base/text";
import type { Command } from "../../delivery/command";
import { outlineOf } from "../shared/message";
import { messageOf } from "../shared/typed-message";
import type { Post, Tabletop, WriteOptions } from "../tabletop";
import { cardOf, type Card } from "./card";
import { storedChannel, webhookFor, type Readers } from "./channel";
import { cut, escaped } from "./markdown";
import { patienceMs } from "./request";

export interface Plan {
  readers: Readers;
  body: object;
  /** In the message, so that a repeat is plainly the same roll. */
  shortId: string;
  note?: string;
}

/** Discord refuses a message that exceeds any of these. */
const most = {
  content: 2000,
  title: 256,
  author: 256,
  description: 4096,
  fields: 25,
  fieldName: 256,
  fieldValue: 1024,
  embed: 6000,
};
const colours = { good: 0x2f9e44, bad: 0xe03131, plain: 0x7467f0 };
const suppressLinkPreviews = 4;

interface Heading {
  author: string;
  title: string;
  footer: string;
}

/** The rolls, and as much of `text` as fits. Each die is shown unless that alone is too long. */
function fitted(card: Card, text: string, room: number): { markdown: string; whole: boolean } {
  const [withFaces = "", without = ""] = [true, false].map((faces) => card.lines(faces).join("\n"));
  const rolls = withFaces.length <= room - 2 ? withFaces : without;
  if (rolls.length > room - 2) refuse("The rolls are too long for one message in Discord.");
  const rest = cut(text, room - rolls.length - 1);
  return { markdown: [rolls, rest].filter(Boolean).join("\n"), whole: rolls === withFaces && rest === text };
}

const asLines = (fields: Card["fields"]): string[] =>
  fields.map(({ name, value }) => (name ? `**${name}:** ${value}` : value));

function asText(card: Card, { author, title, footer }: Heading): { body: object; whole: boolean } {
  const heading = [escaped(author), title].filter(Boolean).join(": ");
  const start = heading && `**${heading}**\n`;
  const end = `\n-# ${footer}`;
  const text = [...asLines(card.fields), card.text].filter(Boolean).join("\n");
  const { markdown, whole } = fitted(card, text, most.content - start.length - end.length);
  return { body: { content: start + markdown + end, flags: suppressLinkPreviews }, whole };
}

function asEmbed(card: Card, { author, title, footer }: Heading): { body: object; whole: boolean } {
  const fieldsLength = card.fields.reduce(
    (length, { name, value }) => length + name.length + value.length,
    0,
  );
  const fieldsFit =
    card.fields.length <= most.fields &&
    fieldsLength <= most.embed / 2 &&
    card.fields.every(
      ({ name, value }) =>
        name.trim() && name.length <= most.fieldName && value && value.length <= most.fieldValue,
    );
  const text = [...(fieldsFit ? [] : asLines(card.fields)), card.text].filter(Boolean).join("\n");
  const taken = author.length + title.length + footer.length + (fieldsFit ? fieldsLength : 0);
  const { markdown, whole } = fitted(card, text, Math.min(most.description, most.embed - taken));
  const embed = {
    author: author ? { name: author } : undefined,
    title: title || undefined,
    description: markdown || undefined,
    fields: fieldsFit ? card.fields.map((field) => ({ ...field, inline: field.value.length <= 40 })) : [],
    color: colours[card.luck ?? "plain"],
    footer: { text: footer },
  };
  return { body: { embeds: [embed] }, whole };
}

export function writePost(action: Command["action"], options: WriteOptions, tabletop: Tabletop): Post {
  const message = messageOf(action, options.hidden, tabletop);
  const readers = message.to === "everyone" ? "everyone" : "gm";
  const channel = storedChannel(options.connection);
  webhookFor(channel, readers);

  const card = cardOf(message, options.die);
  const shortId = options.id.slice(-6);
  const heading = {
    author: shorten(message.speaker.trim() || (channel?.player ?? ""), most.author).toWellFormed(),
    title: cut(escaped(message.title ?? "").trim(), most.title),
    footer: `Dicewire ${shortId}`,
  };
  const { body, whole } = (options.plain ? asText : asEmbed)(card, heading);
  if (!whole && action.kind === "line")
    refuse(
      `It is too long for Discord, which takes about ${withCommas(options.plain ? most.content : most.description)} characters.`,
    );
  const data: Plan = {
    readers,
    body: { ...body, allowed_mentions: { parse: [] } },
    shortId,
    note: whole
      ? undefined
      : "It was too long for Discord, so some of its text or its single dice are not shown.",
  };
  return {
    text: outlineOf(message),
    data,
    thrown: card.rolls,
    proof: { receipt: null, recognised: "never", oneRollPerRow: false, withinMs: patienceMs + 2000 },
  };
}
