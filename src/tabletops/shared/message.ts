import type { Game, Roll } from "../../actions/parts";
import { rollsNow, type ChatButton, type Prepared, type PreparedRoll } from "../../actions/prepared";
import { speakerOf } from "../../delivery/transitions";
import { printDice } from "../../dice/print";
import type { Dice } from "../../dice/types";
import { mapLeaves } from "../../dice/walk";
import { readableDice } from "./readable-dice";

// A command as plain words and dice, for the tabletops that do not speak Roll20's macro language.

/** A roll inside a sentence. */
export interface InlineRoll {
  dice: Dice;
  /** It goes to the turn tracker. */
  tracked: boolean;
}

/** Where the user's bold or italics start or end. */
export interface Emphasis {
  style: "bold" | "italic";
  starts: boolean;
}

export type Passage = (string | InlineRoll | Emphasis)[];

export interface Message {
  /** `gmAlone` is not even shown to its sender. */
  to: "everyone" | "gm" | "gmAlone" | "self" | { name: string };
  /** Empty for the player. */
  speaker: string;
  manner: "speech" | "emote" | "description";
  title?: string;
  roll?: PreparedRoll;
  game?: Game;
  /** Advantage, effects and notes. */
  remarks: string[];
  fields: { name: string; value: Passage }[];
  text: Passage;
  buttons: ChatButton[];
}

export function messageOfAction(action: Prepared, hidden: boolean): Message {
  const roll = action.kind === "card" ? undefined : action;
  const remarks = [
    roll?.mode && `With ${roll.mode}`,
    roll?.kind === "damage" && roll.critical && "Critical damage",
    roll?.effects?.length && `Effects: ${roll.effects.join(", ")}`,
    !roll?.bare && action.note,
  ];
  return {
    to: action.toSelf ? "self" : hidden ? "gm" : "everyone",
    speaker: speakerOf(action),
    manner: "speech",
    title: roll?.bare ? roll.note : action.label,
    roll,
    game: roll?.game,
    remarks: remarks.filter((remark): remark is string => !!remark),
    fields: (action.fields ?? []).map(({ name, value }) => ({ name, value: [value] })),
    text: action.text ? [action.text] : [],
    buttons: action.buttons ?? [],
  };
}

/** The parts that add up to one total. */
export function rowsOf<Part extends Roll>(parts: Part[]): { name: string | undefined; parts: Part[] }[] {
  return [...new Set(parts.map(({ name }) => name))].map((name) => ({
    name,
    parts: parts.filter((part) => part.name === name),
  }));
}

export function withoutLabels(dice: Dice): Dice {
  return mapLeaves(dice, (leaf) => ({ ...leaf, label: undefined }));
}

/** "1d8+3 slashing + 1d6 fire" */
export function inWords(rolls: Roll[]): string {
  return rowsOf(rolls)
    .map(({ parts }) =>
      parts.map(({ dice, type = "" }) => `${readableDice(withoutLabels(dice))} ${type}`.trim()).join(" + "),
    )
    .join(", ");
}

/** Where nothing can be pressed, the dice that a card offers are named. The sheet rolls a critical hit's damage. */
export function buttonsAsFields({ buttons }: Message): Message["fields"] {
  return buttons
    .filter(({ role }) => role !== "critical")
    .map(({ caption, role, rolls }) => ({ name: role ? "On a hit" : caption, value: [inWords(rolls)] }));
}

export function rollsOf({ roll }: Message): Roll[] {
  return roll ? rollsNow(roll) : [];
}

/** For the queue's "Chat text". It holds no result. */
export function outlineOf(message: Message): string {
  const spelled = (passage: Passage): string =>
    passage
      .map((piece) => (typeof piece === "string" ? piece : "dice" in piece ? printDice(piece.dice) : ""))
      .join("");
  return [
    [message.speaker, message.title].filter(Boolean).join(": "),
    inWords(rollsOf(message)),
    ...message.remarks,
    ...message.fields.map(({ name, value }) => `${name}: ${spelled(value)}`),
    spelled(message.text),
  ]
    .filter(Boolean)
    .join("\n");
}
