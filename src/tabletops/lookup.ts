import { campaignKey } from "../delivery/campaign-key";
import type { Site } from "../sites/site";
import { tabletops } from "./list";
import type { Embedding, SelfHosted, Tabletop } from "./tabletop";

export const tabletopSites: Site[] = tabletops.flatMap(
  ({ transport }) => (transport.by === "tab" && transport.site) || [],
);

export const embeddings: (Embedding & { site: Site })[] = tabletops.flatMap(({ transport }) =>
  transport.by === "tab" && transport.site && transport.embedding
    ? { ...transport.embedding, site: transport.site }
    : [],
);

export const embeddingsOn = (granted: string[]): typeof embeddings =>
  embeddings.filter(({ frame, within }) => granted.includes(frame) && granted.includes(within));

/** For the role of a host. */
export function selfHostedAs(id: string): SelfHosted | undefined {
  const transport = tabletops.find((tabletop) => tabletop.id === id)?.transport;
  return transport?.by === "tab" ? transport.selfHosted : undefined;
}

/** Undefined for no campaign, and for one from a backup of a release with more tabletops. */
export function tabletopOf(campaign: string | null): Tabletop | undefined {
  return tabletops.find(({ id }) => campaign?.startsWith(campaignKey(id, "")));
}

export function tabletopName(campaign: string | null): string {
  return tabletopOf(campaign)?.name ?? "its tabletop";
}
