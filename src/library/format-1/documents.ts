import { patternFor } from "../../sites/site";
import type { Host } from "../host";
import { builtInPatterns } from "../hosts";
import { eachObject, ifObject, type Json } from "../json";
import { withCampaignKey } from "./campaign-key";

/** For the stored documents, and for a backup of version 1. Characters get their site and id when their sheet is next seen. */
export function documentsFromFormat1(items: Json): Json {
  const changed = {
    settings: ifObject(items.settings, withCampaignKey),
    campaigns: eachObject(items.campaigns, (campaign) => withCampaignKey(campaign, "id")),
    characters: eachObject(items.characters, withCampaignKey),
  };
  return { ...items, ...Object.fromEntries(Object.entries(changed).filter(([key]) => key in items)) };
}

export function historyFromFormat1(page: unknown): unknown {
  return eachObject(page, (entry) => ({
    ...withCampaignKey(entry),
    ...(typeof entry.note === "string" && entry.note.startsWith("Roll20 said: ") && { quotesTabletop: true }),
  }));
}

/** A host was on for sheets exactly when the browser granted it. */
export function hostsFromFormat1(granted: string[]): Host[] {
  return granted
    .filter((pattern) => patternFor(pattern) === pattern && !builtInPatterns.includes(pattern))
    .map((pattern) => ({ pattern, role: "sheet" }));
}
