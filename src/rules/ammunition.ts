import type { AnyRoll } from "../actions/action";
import type { Cost } from "../creatures/counter";
import { spentOf, type Counted } from "../creatures/counting";

/** Each kind, with the weapons that shoot it. */
export const ammunition: [name: string, weapons: RegExp][] = [
  ["Bolts", /crossbow|arbalest/i],
  ["Arrows", /bow\b|daikyu/i],
  ["Needles", /blowgun/i],
  ["Bullets", /\b(?:sling|pistol|musket)\b/i],
];

/** One piece for each attack, once the user has said how many they have. */
export function ammunitionFor(
  { kind, name, source }: Pick<AnyRoll, "name" | "source"> & { kind: string },
  creature: Counted,
): Cost[] {
  const [kindName] =
    (kind === "attack" && source !== "spellAttack" && ammunition.find(([, weapons]) => weapons.test(name))) ||
    [];
  const spent = kindName ? spentOf(creature, { name: kindName }) : undefined;
  return spent?.isUsers
    ? [{ counter: { name: spent.name, most: spent.most, renews: spent.renews, isUsers: true }, count: 1 }]
    : [];
}
