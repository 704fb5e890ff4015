import type { Documents } from "../library/documents";

/** What the relay knows of the games in the browser, by campaign id. */
export interface Presence {
  open: Set<string>;
  ready: Set<string>;
  /** Left their tab a moment ago. */
  reloading: Set<string>;
}

/** Where a character's next roll goes: its tie, else the chosen campaign, else the only open game. */
export function routeFor(
  character: string,
  documents: Documents,
  { open, reloading }: Presence,
): string | null {
  const tie = documents.characters.find(({ name }) => name === character)?.campaign;
  const chosen = tie ?? documents.settings.campaign;
  if (chosen) return chosen;
  // A game that is only reloading must not hand its rolls to the one left open.
  const [only] = open;
  return only && new Set([...open, ...reloading]).size === 1 ? only : null;
}

export function campaignName(id: string, { campaigns }: Documents): string {
  return campaigns.find((campaign) => campaign.id === id)?.name ?? `campaign ${id}`;
}

/** Why a roll for this campaign cannot be posted now. */
export function obstacleTo(
  campaign: string | null,
  documents: Documents,
  presence: Presence,
): string | undefined {
  if (campaign === null) {
    return presence.open.size > 0
      ? "Several games are open. Choose one in the Dicewire popup."
      : "No Roll20 game is open. Open or reload your game.";
  }
  if (presence.ready.has(campaign)) return undefined;
  const name = campaignName(campaign, documents);
  return presence.open.has(campaign)
    ? `The chat of ${name} is not ready yet.`
    : `${name} is not open. Open it in Roll20.`;
}
