import { limits } from "../../../../src/base/limits";
import type { Reading, Write } from "../../../../src/tokens/reading";
import { asName } from "../../shared/board-page";
import { parsed, textOf, type Campaign, type TokenModel } from "./api";

const builtIn = ["red", "blue", "green", "brown", "purple", "pink", "yellow", "dead"];

/** The rest are a set that the GM can change or remove. */
export function knownMarkers(campaign: Campaign): Reading["markers"] {
  const listed = parsed(campaign.get("token_markers"));
  const icons = (
    Array.isArray(listed) ? (listed as ({ tag?: unknown; name?: unknown } | null)[]) : []
  ).flatMap((icon) =>
    typeof icon?.tag === "string" && /^[^,@]{1,200}$/.test(icon.tag)
      ? { tag: icon.tag, name: asName(icon.name) || icon.tag }
      : [],
  );
  return [...builtIn.map((tag) => ({ tag, name: tag })), ...icons]
    .slice(0, limits.tableNames)
    .map((marker) => ({ ...marker, numbered: marker.tag !== "dead" }));
}

const entriesOf = (token: TokenModel): string[] => textOf(token, "statusmarkers").split(",").filter(Boolean);
const tagOf = (entry: string): string => entry.replace(/@.*/, "");

/** A tag may be there several times, and then its numbers are read together. */
export function markersOn(token: TokenModel): Record<string, string> {
  const numbers = new Map<string, string[]>();
  for (const entry of entriesOf(token))
    numbers.set(tagOf(entry), [...(numbers.get(tagOf(entry)) ?? []), entry.split("@")[1] ?? ""]);
  return Object.fromEntries([...numbers].map(([tag, all]) => [tag, all.join()]));
}

export function writeMarkers(token: TokenModel, markers: NonNullable<Write["markers"]>): void {
  let entries = entriesOf(token);
  for (const [tag, number] of Object.entries(markers)) {
    const place = entries.findIndex((entry) => tagOf(entry) === tag);
    entries = entries.filter((entry) => tagOf(entry) !== tag);
    if (number !== null)
      entries.splice(place < 0 ? entries.length : place, 0, number ? `${tag}@${number}` : tag);
  }
  token.save?.({ statusmarkers: entries.join() });
}
