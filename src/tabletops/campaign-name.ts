import type { Campaign } from "../delivery/campaign";
import { gameIdOf, justMe } from "../delivery/campaign-key";
import { tabletopName } from "./lookup";

/** Games of one name are told apart by their tabletop, and on one tabletop by their ids. */
export function campaignName(id: string, campaigns: Campaign[]): string {
  if (id === justMe.id) return justMe.name;
  const { name } = campaigns.find((campaign) => campaign.id === id) ?? {};
  if (name === undefined) return `campaign ${gameIdOf(id)}`;
  const others = campaigns.filter((other) => other.name === name && other.id !== id);
  if (others.length === 0) return name;
  const sharesTabletop = others.some((other) => tabletopName(other.id) === tabletopName(id));
  return `${name} (${sharesTabletop ? gameIdOf(id).replace(/^https?:\/\//, "") : tabletopName(id)})`;
}
