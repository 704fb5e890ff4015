import { featureKey } from "../creatures/feature-key";

// What a magic weapon's powers add to its damage in Pathfinder 1e and D&D 3.5, where its file leaves that out.

const energy = (type: string): string => `1d6 ${type}`;
const burst = (type: string, times: number): string =>
  `${energy(type)} plus ${times - 1}d10 ${type} on a critical hit`;

/** Empty for a power that adds none, and undefined for one that is not known. `times` is the weapon's multiplier. */
export function damageOfPower(power: string, times: number): string | undefined {
  const known = new Map([
    ["flaming", energy("fire")],
    ["frost", energy("cold")],
    ["shock", energy("electricity")],
    ["corrosive", energy("acid")],
    ["flaming burst", burst("fire", times)],
    ["icy burst", burst("cold", times)],
    ["shocking burst", burst("electricity", times)],
    ["corrosive burst", burst("acid", times)],
    ["thundering", `${times - 1}d8 sonic on a critical hit`],
    ["holy", "2d6 vs. evil"],
    ["unholy", "2d6 vs. good"],
    ["axiomatic", "2d6 vs. chaotic"],
    ["anarchic", "2d6 vs. lawful"],
  ]);
  const addsNone =
    /^(brilliant energy|dancing|defending|distance|ghost touch|keen|returning|seeking|speed|throwing|vorpal)$/;
  return known.get(featureKey(power)) ?? (addsNone.test(featureKey(power)) ? "" : undefined);
}
