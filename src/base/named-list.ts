import { refuse } from "./refusal";
import { sameName } from "./text";

// Lists of things that the user names. Names ignore case.

interface Named {
  name: string;
}

export function withoutEntry<Entry extends Named>(list: Entry[], name: string): Entry[] {
  return list.filter((entry) => !sameName(entry.name, name));
}

/** Adds `entry`, or puts it in the place of the one named `replaces`. It never overwrites another. */
export function withEntry<Entry extends Named>(
  list: Entry[],
  entry: Entry,
  replaces: string | undefined,
  limit: number,
): Entry[] {
  const old = list.find(({ name }) => replaces !== undefined && sameName(name, replaces));
  const namesake = list.find((other) => other !== old && sameName(other.name, entry.name));
  // A repeated request finds its own work done.
  if (namesake && !old && JSON.stringify(namesake) === JSON.stringify(entry)) return list;
  if (namesake) refuse(`You already have one named “${namesake.name}”.`);
  if (old) return list.map((other) => (other === old ? entry : other));
  return list.length < limit ? [...list, entry] : refuse(`You can keep at most ${limit} of these.`);
}
