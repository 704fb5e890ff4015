import { isInFight, numberedName } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { encounterOf, fightOf, labelsOf } from "../../src/fights/members";
import type { Documents } from "../../src/library/documents";
import { sheetSites } from "../../src/sites/list";
import { memberKey } from "../../src/tokens/tracker";

/** Namesakes are told apart by their owner or their site, and on one site by its id for them. */
export function shownAs(
  creature: Creature,
  { creatures, fights }: Pick<Documents, "creatures" | "fights">,
): string {
  const fight = fightOf(fights, creature);
  const label = fight && labelsOf(encounterOf(fight, { creatures })).get(memberKey(creature));
  if (label) return label;
  const { name, site, sheetId, owner, copy } = creature;
  const namesakes = creatures.filter((other) => other.name === name && !other.copy && !isInFight(other));
  if (copy ?? (namesakes.length < 2 || !site || isInFight(creature)))
    return numberedName(identityOf(creature));
  if (owner) return `${name} (${owner.character}'s)`;
  const isShared = namesakes.filter((other) => other.site === site).length > 1;
  return `${name} (${isShared && sheetId ? `sheet ${sheetId}` : (sheetSites.find(({ id }) => id === site)?.name ?? site)})`;
}
