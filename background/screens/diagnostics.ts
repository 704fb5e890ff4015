import { formatVersion } from "../../src/library/documents";
import { withoutUserText } from "../../src/protocol/diagnostics";
import type { Handler } from "../context";
import { tabletopsInUse } from "../pages/games";

export const diagnostics: Handler<"diagnostics"> = async (context) => {
  const { store, tabs, now } = context;
  const { settings, campaigns } = store.documents;
  const facts: Record<string, string | number | boolean> = {
    storageFormat: formatVersion,
    gameTabs: tabs.tables.length,
    readyGameTabs: tabs.tables.filter(({ ready }) => ready).length,
    sheetTabs: tabs.sheets.length,
    otherSites: store.documents.hosts.length,
    tabletops: tabletopsInUse(context)
      .map(({ id }) => id)
      .join(),
    knownCampaigns: campaigns.length,
    campaignChosen: settings.campaign !== null,
    audience: settings.audience,
    style: settings.style,
    setAside: store.storage.damaged.length,
    storage: store.storage.problem ?? "ok",
  };
  for (const { state } of store.queue.commands) facts[state] = Number(facts[state] ?? 0) + 1;
  const failures = (await store.history.recent(200))
    .filter(({ state }) => state === "failed")
    .slice(0, 10)
    .map(
      ({ finishedAt, note, quotesTabletop }) =>
        `${Math.round((now - finishedAt) / 60_000)} min ago, ${withoutUserText(note ?? "", quotesTabletop)}`,
    );
  return { facts, failures };
};
