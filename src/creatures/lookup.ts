import { isInFight, keyOf, type Identity } from "../actions/identity";
import type { Game } from "../actions/parts";
import type { Creature } from "./creature";
import type { Sheet } from "./sheet";

// Finding stored creatures and sheets. Each is known by site and sheet id. Where either is missing, the name stands in.

type Stored = Omit<Identity, "character"> & { name: string };

export function identityOf({ name, site, sheetId, monster, owner, copy }: Stored): Identity {
  return { character: name, site, sheetId, monster, owner, copy };
}

/** Each lookup compares the key of every stored entry, and no entry is changed in place. */
const keys = new WeakMap<Stored, string>();

export function creatureKey(stored: Stored): string {
  const key = keys.get(stored) ?? keyOf(identityOf(stored));
  keys.set(stored, key);
  return key;
}

/** A monster or a companion may be an entry that was stored by its name alone, and never a character with an id. */
function mayBe(stored: Stored, who: Identity): boolean {
  if (stored.name !== who.character || stored.owner || (stored.copy ?? 1) !== (who.copy ?? 1)) return false;
  if (stored.monster && !who.monster) return false;
  return !stored.sheetId || !(who.sheetId ?? who.owner ?? (who.monster || undefined));
}

/** Those that `who` may mean, the likeliest first. */
export function candidatesFor<Entry extends Stored>(entries: Entry[], who: Identity): Entry[] {
  const key = keyOf(who);
  const exact = entries.find((one) => creatureKey(one) === key);
  if (exact) return [exact];
  const namesakes = isInFight(who) ? [] : entries.filter((one) => !isInFight(one) && mayBe(one, who));
  const onSite = namesakes.filter(({ site }) => site === (who.site ?? site));
  return onSite.length > 0 ? onSite : namesakes.filter(({ site }) => !site);
}

export const findCreature = (creatures: Creature[], who: Identity): Creature | undefined =>
  candidatesFor(creatures, who)[0];

export const isAmbiguous = (creatures: Creature[], who: Identity): boolean =>
  candidatesFor(creatures, who).length > 1;

/** Namesake monsters share one sheet. */
export const findSheet = (sheets: Sheet[], who: Identity): Sheet | undefined =>
  candidatesFor(sheets, { ...who, copy: undefined })[0];

/** The same object if the page says nothing new of whose it is. The stored name stays, since the page may be an old tab. */
function completed<Entry extends Stored>(stored: Entry, who: Identity): Entry {
  const { site = stored.site, sheetId = stored.sheetId, owner = stored.owner } = who;
  const monster = who.monster || stored.monster;
  const isSame =
    stored.site === site &&
    stored.sheetId === sheetId &&
    stored.monster === monster &&
    !!stored.owner === !!owner;
  return isSame ? stored : { ...stored, site, sheetId, monster, owner };
}

function newEntry({ character: name, site, sheetId, monster, owner }: Identity): Omit<Stored, "copy"> {
  return { name, site, sheetId, monster: monster || undefined, owner };
}

/** The stored creature, or a new one. */
export function creatureFor(creatures: Creature[], who: Identity): Creature {
  const stored = findCreature(creatures, who);
  const copy = who.copy === 1 ? undefined : who.copy;
  return stored
    ? completed(stored, who)
    : { ...newEntry(who), copy, campaign: null, effects: [], prompts: [] };
}

/** The stored sheet, or an empty one of `game`. */
export function sheetFor(sheets: Sheet[], who: Identity, game: Game = "dnd5e"): Sheet {
  const stored = findSheet(sheets, who);
  return stored ? completed(stored, who) : { ...newEntry(who), game, checks: [], weapons: [], seen: {} };
}

/** The list with `creature` changed in place, or added. One without a name is never stored. */
export function withCreature(creatures: Creature[], creature: Creature): Creature[] {
  const before = findCreature(creatures, identityOf(creature));
  if (before === creature || !creature.name) return creatures;
  if (before) return creatures.map((other) => (other === before ? creature : other));
  return [...creatures, creature];
}

/** The same list if `creature` already leads it, so that most clicks need not store it. */
export function withLatest(creatures: Creature[], creature: Creature): Creature[] {
  if (!creature.name || creatures[0] === creature) return creatures;
  return [creature, ...withCreature(creatures, creature).filter((other) => other !== creature)];
}

/** The list with `sheet` changed in place, or added. */
export function withSheet(sheets: Sheet[], sheet: Sheet): Sheet[] {
  const before = findSheet(sheets, identityOf(sheet));
  if (before === sheet || !sheet.name) return sheets;
  return before ? sheets.map((other) => (other === before ? sheet : other)) : [...sheets, sheet];
}
