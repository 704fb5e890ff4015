import * as z from "zod/mini";
import type { Prepared } from "../actions/prepared";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import type { Line } from "../typed/line";
import { isOfKinds, type SecretKind } from "./secret-kinds";

// The one place that decides who sees a command: from who rolls, what the post reveals, and where it will land.

export const audienceSchema = z.object({
  /** `me` is rolled by Dicewire and never posted. `undecided` waits for the user. A whisper names its reader itself. */
  to: z.enum(["everyone", "gm", "me", "undecided"]),
  /** It is a monster's. Where a campaign can keep no secret, that is a question and not a refusal. */
  forMonster: z.optional(z.boolean()),
  /** There is another reason for secrecy besides, so a standing answer does not open it. */
  asked: z.optional(z.boolean()),
});

export type Audience = z.infer<typeof audienceSchema>;

/** What the user may choose for a monster's roll in a campaign that can keep no secret. */
export const openOrPrivateSchema = z.enum(["everyone", "me"]);
export type OpenOrPrivate = z.infer<typeof openOrPrivateSchema>;

interface Secrecy {
  audience: "everyone" | "gm";
  hideMonsters: boolean;
  secretKinds: SecretKind[];
}

/** What a way into the queue knows that bears on the audience. */
export interface SecrecyReasons {
  /** By a key, a command, the sheet's button, or what the control showed at the click. */
  asked: boolean;
  /** It comes from a monster's page or rolls for one. */
  monster?: boolean;
  /** It follows from a hidden roll, of which nobody but the GM may learn. */
  followsHidden?: boolean;
  /** It is a monster's attack, in a fight whose attacks the GM has made open. */
  shown?: boolean;
  /** It is a call or an offer, which the user has made to the whole table. */
  isForTable?: boolean;
}

/** What bears on the audience in the campaign where a post will land. */
export interface Destination {
  keepsSecrets: boolean;
  /** The user's standing answer, if it keeps none. */
  monstersGoTo?: OpenOrPrivate;
}

export const isHidden = ({ to }: Audience): boolean => to !== "everyone";

/** A spell's roll with the spell's text reveals as much as its card does. */
function revealsSecretKind(action: Prepared, kinds: SecretKind[]): boolean {
  if (action.kind === "card") return !action.toSelf && kinds.includes("card");
  return (
    isOfKinds({ kind: action.group?.kind ?? action.kind, name: action.name }, kinds) ||
    (!!action.text && kinds.includes("card"))
  );
}

/** A button posts to the audience of its card, so a public card has none for a secret kind of roll. */
function withoutSecretButtons(action: Prepared, kinds: SecretKind[]): Prepared {
  // A menu's button bears the name of its save.
  const buttons = action.buttons?.filter(({ kind, caption }) => !isOfKinds({ kind, name: caption }, kinds));
  if (buttons?.length === action.buttons?.length) return action;
  const note = `${action.note ?? ""} Rolls that go to the GM only have no button here.`.trim();
  return { ...action, buttons, note: shorten(note, limits.fieldLength) };
}

function addressedLine(
  line: Line,
  hidden: boolean,
  { followsHidden }: SecrecyReasons,
): { action: Line; audience: Audience } {
  if (!hidden) return { action: line, audience: { to: "everyone" } };
  if (line.channel === "visualEffect") refuse("An effect on the map cannot be kept from the table.");
  if (line.channel === "mod" && followsHidden)
    refuse("The roll was hidden, and a Mod script's answer might not be.");
  if (line.channel !== "whisper") return { action: line, audience: { to: "gm" } };
  // A whisper keeps its own reader, unless it would tell them of a hidden roll.
  return followsHidden
    ? { action: { ...line, reader: { name: "GM", quoted: false } }, audience: { to: "gm" } }
    : { action: line, audience: { to: "everyone" } };
}

export function decideAudience(
  action: Prepared | Line,
  secrecy: SecrecyReasons,
  settings: Secrecy,
): { action: Prepared | Line; audience: Audience } {
  const forMonster = settings.hideMonsters && !secrecy.shown && !!(secrecy.monster || action.monster);
  const isAsked =
    secrecy.asked || !!secrecy.followsHidden || (settings.audience === "gm" && !secrecy.isForTable);
  if (action.kind === "line") return addressedLine(action, isAsked || forMonster, secrecy);
  const asked = isAsked || revealsSecretKind(action, settings.secretKinds);
  if (asked || forMonster)
    return { action, audience: { to: "gm", ...(forMonster && { forMonster, asked }) } };
  return { action: withoutSecretButtons(action, settings.secretKinds), audience: { to: "everyone" } };
}

/** The audience once its campaign is known. Only the user's word makes a secret public, and never one that was asked for. */
export function audienceAt(audience: Audience, { keepsSecrets, monstersGoTo }: Destination): Audience {
  if (!audience.forMonster || (audience.to !== "gm" && audience.to !== "undecided")) return audience;
  const standing = audience.asked && monstersGoTo === "everyone" ? undefined : monstersGoTo;
  return { ...audience, to: keepsSecrets ? "gm" : (standing ?? "undecided") };
}

/** Whether anyone at the table is meant not to see it. */
export function isPrivate(action: Prepared | Line, hidden: boolean): boolean {
  if (hidden) return true;
  if (action.kind === "line") return ["whisper", "secretRoll", "blindRoll"].includes(action.channel);
  return !!action.toSelf;
}
