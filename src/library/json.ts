// A migration meets whatever is stored, damage included. What has not the expected shape passes unchanged, to be set aside later.

export type Json = Record<string, unknown>;

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function ifObject(value: unknown, change: (object: Json) => unknown): unknown {
  return isObject(value) ? change(value) : value;
}

export function eachObject(list: unknown, change: (object: Json) => unknown): unknown {
  return Array.isArray(list) ? list.map((entry) => ifObject(entry, change)) : list;
}
