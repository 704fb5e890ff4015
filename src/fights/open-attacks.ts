import type { Prepared } from "../actions/prepared";
import type { Creature } from "../creatures/creature";
import type { Token } from "../tokens/reading";
import type { Encounter } from "./fight";
import { linkOfMember } from "./members";
import { publicName } from "./turns";

// What the players may see of a fight's creature. What is not known to be public is secret.

/** Its name for the players, which may be empty, or why they must not learn of it at all. */
export type Exposure = { name: string } | { secretBecause: string };

/** `tokens` are those that the game shows now. */
export function exposureOf(fight: Encounter, member: Creature, tokens: Token[]): Exposure {
  if (member.initiative === undefined) return { secretBecause: "It has no initiative yet" };
  const id = linkOfMember(member)?.token;
  if (!id) return { name: publicName(fight, member) };
  const token = tokens.find((one) => one.id === id);
  if (!token) return { secretBecause: "Its token is not in view" };
  if (token.hidden) return { secretBecause: "Its token is hidden" };
  return { name: token.isNameHidden ? "" : token.name };
}

export const isOpenAttack = ({ isOpen }: Encounter, { kind }: Pick<Prepared, "kind">): boolean =>
  !!isOpen && (kind === "attack" || kind === "damage");

/** An open attack keeps only its dice. */
export function withDiceOnly(action: Prepared): Prepared {
  if (action.kind === "card") return action;
  const buttons = action.buttons?.flatMap((button) => (button.role ? { ...button, note: undefined } : []));
  return { ...action, buttons, text: undefined, fields: undefined, note: undefined };
}
