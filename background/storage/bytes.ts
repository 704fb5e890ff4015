const sizes = new WeakMap<object, number>();

/** As Chrome counts it. Stored values are never changed in place, so each is measured once. */
export function bytesOf(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const known = sizes.get(value);
  if (known !== undefined) return known;
  // Chrome writes `<` as six characters.
  const bytes = new TextEncoder().encode(JSON.stringify(value).replaceAll("<", "\\u003C")).length;
  sizes.set(value, bytes);
  return bytes;
}
