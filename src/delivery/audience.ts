import type { Action } from "../actions/action";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Command } from "./command";
import { isOfKinds, type SecretKind } from "./secret-kinds";

// The one place that decides who sees a command. Every way into the queue states its grounds, and none decides.

interface Secrecy {
  audience: "everyone" | "gm";
  hideMonsters: boolean;
}

type Addressed = Pick<Command, "action" | "hidden">;

/** What a way into the queue knows that bears on the audience. */
export interface Grounds {
  /** By a key, a command, the sheet's button, or what the control showed at the click. */
  asked: boolean;
  /** It comes from a monster's page or rolls for one. */
  monster?: boolean;
  /** It follows from a hidden roll, of which nobody but the GM may learn. */
  followsHidden?: boolean;
}

/** Whether the settings alone keep a roll from the table. The sheet's control shows the same answer. */
export function isHiddenBy({ audience, hideMonsters }: Secrecy, monster = false): boolean {
  return audience === "gm" || (monster && hideMonsters);
}

/** A button posts to the audience of its card, so a public card has none for a secret kind of roll. */
function withoutSecretButtons(action: Action, kinds: SecretKind[]): Action {
  // A menu's button bears the name of its save.
  const buttons = action.buttons?.filter(({ kind, caption }) => !isOfKinds({ kind, name: caption }, kinds));
  if (buttons?.length === action.buttons?.length) return action;
  const note = `${action.note ?? ""} Rolls that go to the GM only have no button here.`.trim();
  return { ...action, buttons, note: shorten(note, limits.fieldLength) };
}

export function decideAudience(
  action: Command["action"],
  grounds: Grounds,
  settings: Secrecy & { secretKinds: SecretKind[] },
): Addressed {
  const isSecretKind =
    action.kind !== "line" &&
    !("toSelf" in action && action.toSelf) &&
    isOfKinds(action, settings.secretKinds);
  const monster = grounds.monster || (action.kind !== "line" && action.monster);
  const hidden = grounds.asked || isSecretKind || !!grounds.followsHidden || isHiddenBy(settings, monster);
  if (action.kind !== "line")
    return { action: hidden ? action : withoutSecretButtons(action, settings.secretKinds), hidden };
  if (!hidden) return { action, hidden };
  if (action.channel === "visualEffect") refuse("An effect on the map cannot be kept from the table.");
  if (action.channel === "mod" && grounds.followsHidden)
    refuse("The roll was hidden, and a Mod script's answer might not be.");
  if (action.channel !== "whisper") return { action, hidden };
  // A whisper names its own reader, unless it would tell them of a hidden roll.
  return grounds.followsHidden
    ? { action: { ...action, reader: { name: "GM", quoted: false } }, hidden }
    : { action, hidden: false };
}

/** Whether anyone at the table is meant not to see it. */
export function isPrivate({ action, hidden }: Addressed): boolean {
  if (hidden) return true;
  if (action.kind === "line") return ["whisper", "secretRoll", "blindRoll"].includes(action.channel);
  return action.kind === "card" && !!action.toSelf;
}
