import { isInFight, numberedName } from "../../src/actions/identity";
import { ordinal } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { encounterOf, fightOf, labelsOf } from "../../src/fights/members";
import type { Documents } from "../../src/library/documents";
import { sheetOf } from "../../src/rules/creature-effects";
import { sheetSites } from "../../src/sites/list";
import { memberKey } from "../../src/tokens/tracker";

/** Namesakes are told apart by their owner or their site, and on one site by their classes or their order. */
export function shownAs(creature: Creature, documents: Documents): string {
  const { creatures, fights } = documents;
  const fight = fightOf(fights, creature);
  const label = fight && labelsOf(encounterOf(fight, { creatures })).get(memberKey(creature));
  if (label) return label;
  const { name, site, sheetId, owner, copy } = creature;
  const namesakes = creatures.filter((other) => other.name === name && !other.copy && !isInFight(other));
  if (copy ?? (namesakes.length < 2 || !site || isInFight(creature)))
    return numberedName(identityOf(creature));
  if (owner) return `${name} (${owner.character}'s)`;
  const onSite = namesakes.filter((other) => other.site === site);
  if (onSite.length < 2) return `${name} (${sheetSites.find(({ id }) => id === site)?.name ?? site})`;
  const classes = onSite.map((other) => sheetOf(other, documents).profile?.classes);
  const place = onSite.findIndex((other) => other.sheetId === sheetId);
  const isTelling = classes[place] && new Set(classes).size === classes.length;
  return `${name} (${
    isTelling
      ? classes[place]
      : `${ordinal(
          onSite
            .map((other) => other.sheetId)
            .sort()
            .indexOf(sheetId) + 1,
        )} sheet`
  })`;
}
