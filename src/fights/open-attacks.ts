import type { Prepared } from "../actions/prepared";
import type { Grounds } from "../delivery/audience";
import type { Fight } from "./fight";
import { fightOf, labelsOf, memberKey, memberOf } from "./members";
import { publicName } from "./turns";

/**
 * A roll of a fight's creature as the chat gets it. With the fight's switch on, an attack or its damage is `shown`, and
 * keeps only its dice. A hidden token's never is.
 */
export function asFightsRoll(
  fights: Fight[],
  action: Prepared,
): { action: Prepared; grounds: Partial<Grounds>; warning?: string } {
  const fight = fightOf(fights, action);
  const member = memberOf(fight, action);
  if (!fight || !member) return { action, grounds: {} };
  const [token, speaker] = [member.seat?.token, labelsOf(fight).get(memberKey(member))];
  const mayBeOpen = fight.isOpen && (action.kind === "attack" || action.kind === "damage");
  if (token?.hidden) {
    const warning = mayBeOpen ? "Its token is hidden, so only you see this." : undefined;
    return { action: { ...action, speaker }, grounds: { asked: true }, warning };
  }
  if (!mayBeOpen) return { action: { ...action, speaker }, grounds: {} };
  // The players read what the token or the tracker already tells them.
  const name = token ? (token.isNameHidden ? "" : token.name) : publicName(fight, member);
  const buttons = action.buttons?.flatMap((button) => (button.role ? { ...button, note: undefined } : []));
  return {
    action: { ...action, speaker: name, buttons, text: undefined, fields: undefined, note: undefined },
    grounds: { shown: true },
  };
}
