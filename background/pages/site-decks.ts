import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { deckPagesOf, servesSiteDecks } from "../../src/library/site-decks";
import type { Handler } from "../context";

export const dockDeck: Handler<"dockDeck"> = async (
  { tabs, store },
  request,
  { tab, site, pattern = "" },
) => {
  await tabs.announceDock({ ...request, tab, pattern });
  return { place: store.documents.settings.controlPlaces.find(({ host }) => host === site) };
};

export const setSiteDeck: Handler<"setSiteDeck"> = async (context, { pattern, campaign }) => {
  const { settings } = context.store.documents;
  const known = settings.siteDecks.find((one) => one.pattern === pattern);
  const others = settings.siteDecks.filter((one) => one !== known);
  if (campaign !== undefined) {
    if (!servesSiteDecks(campaign)) refuse("A site's deck rolls to Just me or to a Discord channel.");
    if (deckPagesOf(pattern).length === 0) refuse("Dicewire already works on that site.");
    if (others.length >= limits.campaigns) refuse(`At most ${limits.campaigns} sites can show the deck.`);
  }
  const siteDecks =
    campaign === undefined
      ? others
      : [...others, { pattern, campaign }].sort((first, second) => (first.pattern < second.pattern ? -1 : 1));
  await context.store.commit({ documents: { settings: { ...settings, siteDecks } } });
  context.hostsChanged();
};

export const chooseCampaign: Handler<"chooseCampaign"> = (context, { campaign }, origin) => {
  const { store } = context;
  if (origin.pattern)
    return setSiteDeck(context, { pattern: origin.pattern, campaign: campaign ?? "" }, origin);
  return store.commit({ documents: { settings: { ...store.documents.settings, campaign } } });
};
