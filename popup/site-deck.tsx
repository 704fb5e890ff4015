import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { justMe } from "../src/delivery/campaign-key";
import { isDeckPage, logGetsNothing, servesSiteDecks } from "../src/library/site-decks";
import type { PopupView } from "../src/protocol/views";
import { patternFor } from "../src/sites/site";
import type { Grants } from "../ui/grants";
import { showDeckOn } from "../ui/site-deck";

/** For the page under the popup, if it has no deck and could have one. */
export function SiteDeckOffer({
  view,
  address,
}: {
  view: PopupView & Grants;
  address: string;
}): JSX.Element | null {
  const [problem, setProblem] = useState("");
  const { settings, campaigns, hosts, granted } = view;
  const pattern = patternFor(address);
  if (!pattern || hosts.some((host) => host.pattern === pattern && host.role !== "sheet")) return null;
  const isOn = granted.includes(pattern) && settings.siteDecks.some((one) => one.pattern === pattern);
  if (isOn || !isDeckPage(address)) return null;
  const { id, name } =
    campaigns.find((one) => one.id === settings.campaign && servesSiteDecks(one.id)) ?? justMe;
  return (
    <p class="line site-deck">
      <span class="grow muted" role="status">
        {problem || `It rolls to ${name}. ${logGetsNothing}`}
      </span>
      <button onClick={() => void showDeckOn(pattern, id).catch((error) => setProblem(reasonOf(error)))}>
        Show the deck here
      </button>
    </p>
  );
}
