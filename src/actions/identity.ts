import type * as z from "zod/mini";
import type { identitySchema } from "./identity-schema";

// Apart from its schema, so that a sheet's script needs no validator.

export type Identity = z.infer<typeof identitySchema>;

/** A page does not say which site it is. The relay knows. */
export type Roller = Omit<Identity, "site">;

/** Takes the identity out of an action, a request or anything else that has one. */
export function whoOf({ character, sheetId, site, monster, owner, copy }: Identity): Identity {
  return { character, sheetId, site, monster, owner, copy };
}

export function ownerOf({ owner, site }: Identity): Identity | undefined {
  return owner && { ...owner, site };
}

/** Equal for the same creature. A goblin stays the same one when a second joins it. */
export function keyOf(who: Identity): string {
  const { character, site = "", sheetId, copy = 1 } = who;
  const owner = ownerOf(who);
  if (sheetId) return `${site}/${sheetId}`;
  return `${owner ? keyOf(owner) : site}/name:${character}${copy > 1 ? `#${copy}` : ""}`;
}

/** Stands for the site of a fight's creatures. No host has a slash. */
export const fightSite = (id: string): string => `fight/${id}`;
export const isInFight = ({ site }: Pick<Identity, "site">): boolean => !!site?.startsWith(fightSite(""));

/** "Goblin (2)" */
export function numberedName({ character, copy = 1 }: Identity): string {
  return copy > 1 ? `${character} (${copy})` : character;
}
