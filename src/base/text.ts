export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** At most `length` code units, cut between whole characters, since half an emoji is no valid text. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, new Intl.Segmenter().segment(text.slice(0, length + 2)).containing(length)?.index);
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${truncate(text, length - 1)}…` : text;
}

/** Equal for names that differ only in case and spacing. */
export function nameKey(name: string): string {
  return oneLine(name).toLowerCase();
}

export function sameName(first: string, second: string): boolean {
  return nameKey(first) === nameKey(second);
}

/** For whole numbers. The first call of `toLocaleString` loads the locale data, which would delay the worker's start by 20 ms. */
export function withCommas(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function ordinal(level: number): string {
  return `${level}${["th", "st", "nd", "rd"][level] ?? "th"}`;
}

/** Works on plain-http pages too, where `crypto.randomUUID` is missing. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join("");
}
