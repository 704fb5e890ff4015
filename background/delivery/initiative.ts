import type { Identity } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, identityOf } from "../../src/creatures/lookup";
import { linkIn } from "../../src/creatures/token-link";
import { tabletopOf } from "../../src/tabletops/lookup";
import { tokensNamed } from "../../src/tokens/names";
import type { Context } from "../context";
import { boardOf } from "../creatures/boards";

/**
 * Whether Dicewire enters a creature's initiative under its token. Otherwise the tabletop's own way does. On Roll20 that
 * takes the selected token, which is safe only for a player who runs one creature.
 */
export function entersByToken(context: Context, who: Identity, campaign: string | null): boolean {
  const style = tabletopOf(campaign)?.tokens;
  const board = boardOf(context, campaign);
  if (!style || !who.character) return false;
  if (who.monster || who.owner) return true;
  if (!board || board.trouble) return false;
  const { creatures } = context.store.documents;
  const creature = creatureFor(creatures, who);
  const link = linkIn(creature, campaign);
  if (creature.isSynced && (link?.choices ?? (link?.label && link.token))) return true;
  const hasToken = (one: Creature): boolean =>
    !one.monster && tokensNamed(identityOf(one), board.tokens).length > 0;
  const runsSeveral =
    hasToken(creature) && creatures.some((other) => other.name !== creature.name && hasToken(other));
  return !!style.entersSelected && (!!board.isGm || runsSeveral);
}
