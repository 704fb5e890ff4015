import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { plural } from "../src/base/text";
import type { Host } from "../src/library/host";
import { hostsTurnedOn } from "../src/library/hosts";
import { whatWasFound, type Findings } from "../src/protocol/messaging";
import { hostOf } from "../src/sites/site";
import { isPathbuilder } from "../src/sites/pathbuilder";

const namesShown = 3;

function describe({ creatures, rolls, isCut }: Findings): string {
  const more = creatures.length - namesShown;
  const whose =
    creatures.length > 0
      ? `, for ${creatures.slice(0, namesShown).join(", ")}${more > 0 ? ` and ${more} more` : ""}`
      : "";
  return `Found ${plural(rolls, "roll")} on this page${whose}.${isCut ? " The page is too long, and its end was not read." : ""}`;
}

/** `view` changes whenever the page tells the relay of itself, and then the page is asked again. */
export function Found({
  view,
}: {
  view: { tab: number; site: string; hosts: Host[]; granted: string[] };
}): JSX.Element | null {
  const { tab, site, hosts, granted } = view;
  const [findings, setFindings] = useState<Findings | null>();
  useEffect(() => {
    const answer = browser.tabs
      .sendMessage<string, Findings | undefined>(tab, whatWasFound)
      .catch(() => undefined);
    void answer.then((found) => setFindings(found ?? null));
  }, [view]);
  const isOn = hostsTurnedOn(hosts, granted).some(
    ({ pattern, role }) => pattern === site && role === "sheet",
  );
  if (findings === undefined || (!findings && !isOn)) return null;
  const nothing = isPathbuilder(hostOf(site))
    ? "Rolls that you make in Pathbuilder are rolled anew in your game."
    : "Nothing to roll was found on this page. You can still select dice, and right-click them.";
  return <p class="muted scope">{findings ? describe(findings) : nothing}</p>;
}
