import { levelsIn, type Profile } from "../../creatures/profile";
import { entriesOf } from "./listing";

const martial = ["barbarian", "fighter", "monk", "paladin", "ranger", "blood hunter"];
const granted: [feature: string, attacks: number][] = [
  ["extra attack", 2],
  ["thirsting blade", 2],
  ["devouring blade", 3],
];

/** In 5e. Extra Attack from two classes does not add up. */
export function attacksPerAction(profile: Profile | undefined): number {
  if (!profile) return 1;
  const levels = levelsIn(profile);
  const keys = entriesOf(profile).map(({ key }) => key);
  return Math.max(
    1 + [5, 11, 20].filter((from) => (levels.get("fighter") ?? 0) >= from).length,
    ...martial.map((name) => ((levels.get(name) ?? 0) >= 5 ? 2 : 1)),
    ...granted.map(([feature, attacks]) => (keys.includes(feature) ? attacks : 1)),
  );
}
