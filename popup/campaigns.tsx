import type { JSX } from "preact";
import { sheetSites } from "../src/sites/list";
import { tabletopSites } from "../src/tabletops/lookup";
import { once } from "../ui/presses";
import { SiteLinks } from "../ui/site-links";
import type { SectionProps } from "./section";

function FirstUse(): JSX.Element {
  return (
    <ol class="steps">
      <li>
        Open your game in <SiteLinks sites={tabletopSites} />, and it will appear here. Or set up{" "}
        <a href="options.html#tabletops" target="_blank">
          another tabletop
        </a>
        .
      </li>
      <li>
        Open your character in <SiteLinks sites={sheetSites} />.
      </li>
      <li>Click any roll on the sheet.</li>
    </ol>
  );
}

export function Campaigns({ view, act }: SectionProps): JSX.Element {
  const { campaigns, settings, mustChoose } = view;
  const choose = (campaign: string | null): void => void act("changeSettings", { campaign });
  return (
    <fieldset>
      <legend>Rolls go to</legend>
      {mustChoose && (
        <p class="banner">
          {campaigns.filter(({ open }) => open).length > 1 && "Several games are open. "}Choose the one that
          gets your rolls.
        </p>
      )}
      <div class="rows">
        <div class="row">
          <label>
            <input
              type="radio"
              name="campaign"
              checked={settings.campaign === null}
              onChange={() => choose(null)}
            />
            <span class="grow">Automatic</span> <span class="muted">when just one game is open</span>
          </label>
        </div>
        {campaigns.map(({ id, name, open, addedFor }) => (
          <div class="row" key={id}>
            <label>
              <input
                type="radio"
                name="campaign"
                checked={settings.campaign === id}
                onChange={() => choose(id)}
              />
              <span class="grow">{name}</span>{" "}
              {addedFor !== name && (
                <span class={open && !addedFor ? "tag delivered" : "tag"}>
                  {addedFor ?? (open ? "open" : "closed")}
                </span>
              )}
            </label>
            {!open && settings.campaign !== id && (
              <button
                class="quiet"
                aria-label={`Forget ${name}`}
                onClick={once(() => void act("forgetCampaign", { id }))}
              >
                ×
              </button>
            )}
          </div>
        ))}
      </div>
      {campaigns.length === 0 && <FirstUse />}
    </fieldset>
  );
}
