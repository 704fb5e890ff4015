/** For data as it is stored: the order of keys does not count, and neither does a key whose value is undefined. */
export function isEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  const [one, other] = [first, second] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...one, ...other }).every((key) => isEqual(one[key], other[key]));
}
