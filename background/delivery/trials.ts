// "Check this page" in a game: one post of each kind, whispered to the user alone.
import type { Roll } from "../../src/actions/parts";
import { refuse } from "../../src/base/refusal";
import type { Command } from "../../src/delivery/command";
import { parseDice } from "../../src/dice/parse";
import type { Handler } from "../context";
import { enqueue, numbered } from "./enqueue";

const common = { character: "", game: "dnd5e", name: "Dicewire's trial", toSelf: true } as const;
const rolls = (formula: string, type?: string): Roll[] => [{ dice: parseDice(formula), type }];

function trialPosts(player: string): [what: string, action: Command["action"]][] {
  const damage = [...rolls("2d6+1", "slashing"), ...rolls("1d4", "fire")];
  const button = {
    caption: "Damage",
    kind: "damage",
    label: "Trial damage",
    role: "damage",
    rolls: damage,
  } as const;
  const fields = [{ name: "Range", value: "30 feet" }];
  return [
    ["a check", { ...common, kind: "check", label: "Trial check", rolls: rolls("1d20+3") }],
    [
      "a save with advantage",
      { ...common, kind: "save", label: "Trial save", mode: "advantage", rolls: rolls("2d20kh1+2") },
    ],
    [
      "an attack with its button",
      { ...common, kind: "attack", label: "Trial attack", rolls: rolls("1d20+5"), damage, buttons: [button] },
    ],
    ["damage of two types", { ...common, kind: "damage", label: "Trial damage", rolls: damage }],
    ["healing", { ...common, kind: "healing", label: "Trial healing", rolls: rolls("2d4+2") }],
    [
      "a card",
      {
        ...common,
        kind: "card",
        label: "Trial card",
        fields,
        text: "One line.\nAnd another, with [[brackets]] that stay text.",
      },
    ],
    [
      "a typed whisper",
      {
        kind: "line",
        character: "",
        label: "Trial whisper",
        channel: "whisper",
        reader: { name: player, quoted: true },
        text: "This is Dicewire's trial.",
      },
    ],
  ];
}

export const tryChat: Handler<"tryChat"> = async (context, { id, tab }, { repeat }) => {
  const { campaign, ready, player } = context.tabs.tables.find((table) => table.tab === tab) ?? {};
  if (!ready || !player) refuse("The game's chat is not ready, or does not say who you are.");
  const posts = trialPosts(player).map(([what, action], index) => ({
    id: numbered(id, index),
    what,
    action,
  }));
  // Hidden as well, so that the attack's button rolls for no one but the GM.
  const drafts = posts.map((post) => ({
    id: post.id,
    action: post.action,
    campaign,
    fromTrigger: true,
    secrecy: { asked: true },
  }));
  await enqueue(context, id, repeat, () => ({ drafts }));
  return posts.map(({ action, ...post }) => ({ ...post, hasDice: "rolls" in action }));
};
