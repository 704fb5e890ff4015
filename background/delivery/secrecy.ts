// Gathers what the relay knows that bears on a roll's audience. Screens get the result, and decide nothing.

import type { Identity } from "../../src/actions/identity";
import type { Prepared } from "../../src/actions/prepared";
import { audienceAt, decideAudience, type Audience, type SecrecyReasons } from "../../src/delivery/audience";
import { encounterOf, fightOf, labelsOf, memberOf } from "../../src/fights/members";
import { exposureOf, isOpenAttack, withDiceOnly } from "../../src/fights/open-attacks";
import { memberKey } from "../../src/tokens/tracker";
import type { Context } from "../context";
import { liveBoard } from "../creatures/boards";
import { destinationAt } from "../pages/games";

export interface Addressed {
  action: Prepared;
  secrecy: SecrecyReasons;
  to: Audience["to"];
  warning?: string;
}

/** Who will see the roll in `campaign`, and the roll as they may see it. */
export function addressed(
  context: Context,
  action: Prepared,
  given: SecrecyReasons,
  campaign: string | null,
): Addressed {
  const { fights, settings } = context.store.documents;
  const audienceFor = (secrecy: SecrecyReasons): Audience["to"] =>
    audienceAt(decideAudience(action, secrecy, settings).audience, destinationAt(context, campaign)).to;
  const stored = fightOf(fights, action);
  const fight = stored && encounterOf(stored, context.store.documents);
  const member = fight && memberOf(fight, action);
  if (!fight || !member) return { action, secrecy: given, to: audienceFor(given) };

  const board = liveBoard(context, campaign);
  const exposure = exposureOf(fight, member, board && !board.trouble ? board.tokens : []);
  const isOpen = isOpenAttack(fight, action);
  const forGm = { ...action, speaker: labelsOf(fight).get(memberKey(member)) };
  if ("secretBecause" in exposure) {
    const secrecy = { ...given, asked: true };
    const warning = isOpen ? `${exposure.secretBecause}, so only you see this.` : undefined;
    return { action: forGm, secrecy, to: audienceFor(secrecy), warning };
  }
  const secrecy = { ...given, shown: isOpen };
  const to = audienceFor(secrecy);
  const forPlayers = { ...(isOpen ? withDiceOnly(action) : action), speaker: exposure.name };
  return { action: to === "everyone" ? forPlayers : forGm, secrecy, to };
}

/** Who would see a plain roll of `who` now. In a fight it is an attack, the one kind that may be open. */
export function usualAudience(context: Context, who: Identity, campaign: string | null): Audience["to"] {
  const kind = fightOf(context.store.documents.fights, who) ? "attack" : "roll";
  const action: Prepared = { ...who, kind, game: "other", name: "", label: "", rolls: [] };
  return addressed(context, action, { asked: false }, campaign).to;
}
