import type { Game } from "../../actions/parts";
import { hasTotal, type ChatButton, type PreparedRoll } from "../../actions/prepared";
import { subjects } from "../../actions/rolls";
import type { Command } from "../../delivery/command";
import { safeLabel } from "../../dice/parse";
import { inWords, outlineOf, rowsOf, withoutLabels, type Message, type Passage } from "../shared/message";
import { messageOf } from "../shared/typed-message";
import type { Post, Tabletop, WriteOptions } from "../tabletop";
import { printFormula } from "./formula";
import { asAlias, asHtml, joined, tags, type Html } from "./html";
import { damageTypeOf, hasOneTotal, nativeKind, nativeRoll } from "./native";
import { pathfinderDamage } from "./pathfinder-damage";
import type { Block, Plan, PlannedMessage, Receipt } from "./post-parts";

/** Sixteen letters and digits. */
function messageId(command: string, part: number | string): string {
  return `${command.slice(-15).padStart(15, "X")}${part}`;
}

const emphasis = { bold: [tags`</b>`, tags`<b>`], italic: [tags`</i>`, tags`<i>`] };

function paragraph(...blocks: Block[]): Block[] {
  return [tags`<p>`, ...blocks, tags`</p>`];
}

function buttonsOf(button: ChatButton, hidden: boolean, game: Game | undefined): Block[] {
  return rowsOf(button.rolls).flatMap(({ name, parts }) => {
    const typed = parts.map((part) => {
      const formula = printFormula(withoutLabels(part.dice));
      const type = damageTypeOf(button.kind, part);
      return type ? `(${formula})[${type}]` : formula;
    });
    const formula = (game === "pathfinder2" && pathfinderDamage(button.kind, parts)) || typed.join("+");
    // Foundry later uses these two as HTML.
    const [flavor, caption] = [button.label, button.caption].map((text) =>
      safeLabel(`${text} ${name ?? ""}`.replaceAll("×", "x")),
    );
    return [
      {
        button: `[[${hidden ? "/gmr" : "/r"} ${formula} #  ${flavor}]]{${caption || "Roll"}}`,
        mark: button.mark,
        otherwise: asHtml(`${button.caption}: ${inWords(parts)}.`),
      },
      tags` `,
    ];
  });
}

function buttonRows({ buttons, game }: Message, hidden: boolean): Block[] {
  return [...new Set(buttons.map(({ section }) => section))].flatMap((section) =>
    paragraph(
      section ? tags`<strong>${asHtml(section)}</strong><br>` : tags``,
      ...buttons
        .filter((button) => button.section === section)
        .flatMap((button) => buttonsOf(button, hidden, game)),
    ),
  );
}

function drawnRolls(action: PreparedRoll): Block[] {
  const { rolls } = action;
  const rows = rowsOf(rolls.map((roll, index) => ({ ...roll, index }))).flatMap(({ name, parts }) => [
    ...parts.map(({ type, index }) => ({
      drawn: index,
      caption: rolls.length > 1 ? asHtml([name, type].filter(Boolean).join(", ")) : tags``,
    })),
    ...(parts.length > 1
      ? [{ sumOf: parts.map(({ index }) => index), caption: asHtml(name ?? "Total") }]
      : []),
  ]);
  return hasTotal(action) ? [...rows, { sumOf: [...rolls.keys()], caption: asHtml("Total") }] : rows;
}

function flavorOf({ title = "", remarks, roll }: Message): Html {
  const type = roll?.rolls.length === 1 ? (roll.rolls[0]?.type ?? "") : "";
  return joined(
    [title && tags`<strong>${asHtml(title)}</strong>`, ...[type, ...remarks].map(asHtml)] as Html[],
    " · ",
  );
}

function planned(message: Message, command: string, part: number, hidden: boolean): PlannedMessage {
  const { roll, manner, speaker } = message;
  const rolls = (roll?.rolls ?? []).map((one) => ({
    formula: printFormula(one.dice),
    native: roll && nativeRoll(one, roll),
  }));
  let initiative = roll?.kind === "initiative" ? 0 : undefined;
  const blocksOf = (passage: Passage): Block[] =>
    passage.map((piece) => {
      if (typeof piece === "string") return asHtml(piece);
      if ("style" in piece) return emphasis[piece.style][Number(piece.starts)] ?? tags``;
      if (piece.tracked) initiative ??= rolls.length;
      return { inline: rolls.push({ formula: printFormula(piece.dice), native: undefined }) - 1 };
    });
  const fields = message.fields.flatMap(({ name, value }) =>
    paragraph(name ? tags`<strong>${asHtml(name)}:</strong> ` : tags``, ...blocksOf(value)),
  );
  const words = blocksOf(manner === "emote" && speaker ? [`${speaker} `, ...message.text] : message.text);
  const text =
    words.length === 0
      ? []
      : manner === "speech"
        ? paragraph(...words)
        : paragraph(tags`<em>`, ...words, tags`</em>`);
  return {
    id: messageId(command, part),
    flavor: flavorOf(message),
    rolls,
    pathfinderDamage: roll && hasOneTotal(roll.rolls) ? pathfinderDamage(roll.kind, roll.rolls) : undefined,
    drawn: roll ? drawnRolls(roll) : [],
    extras: [...buttonRows(message, hidden), ...fields, ...text],
    extrasId: messageId(command, "ab".charAt(part)),
    roll: roll && {
      kind: roll.kind,
      parts: roll.rolls.map(({ name, type }) => ({ name, type })),
      hasTotal: hasTotal(roll),
    },
    kind: roll && nativeKind(roll),
    initiative,
    forToken: roll?.forToken,
    rollsUnlisted: !roll && message.to !== "everyone",
  };
}

/** dnd5e removes every other roll from a card that has damage, so damage is a message of its own. */
function damageOf(message: Message): Message[] {
  const { roll } = message;
  if (!roll?.together || !roll.damage?.length) return [];
  const damage: PreparedRoll = {
    ...subjects.damage(roll.name),
    character: roll.character,
    game: roll.game,
    rolls: roll.damage,
    critical: roll.critical,
  };
  return [{ ...message, roll: damage, title: damage.label, remarks: [], fields: [], text: [], buttons: [] }];
}

export function writePost(action: Command["action"], { hidden, id }: WriteOptions, tabletop: Tabletop): Post {
  const message = messageOf(action, hidden, tabletop);
  const messages = [message, ...damageOf(message)].map((one, part) => planned(one, id, part, hidden));
  const data: Plan = { to: message.to, actor: message.speaker, alias: asAlias(message.speaker), messages };
  const receipt: Receipt = { ids: messages.map((one) => one.id) };
  return {
    text: outlineOf(message),
    data,
    proof: { receipt, recognised: "always", oneRollPerRow: false, repeatable: true },
  };
}
