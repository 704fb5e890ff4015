import type { Json } from "../json";

/** Format 1 knew one tabletop. Repeating it changes nothing. */
export function withCampaignKey(object: Json, field = "campaign"): Json {
  const id = object[field];
  return typeof id === "string" && !id.startsWith("roll20:")
    ? { ...object, [field]: `roll20:${id}` }
    : object;
}
