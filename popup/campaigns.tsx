import type { JSX } from "preact";
import { justMe } from "../src/delivery/campaign-key";
import { sheetSites } from "../src/sites/list";
import { tabletopSites } from "../src/tabletops/lookup";
import { useSettledChoice } from "../ui/settled-choice";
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
        Open your character in <SiteLinks sites={sheetSites} /> and click any roll, or{" "}
        <a href="options.html#characters" target="_blank">
          add one from a PDF or paper
        </a>
        .
      </li>
    </ol>
  );
}

export function Campaigns({ view, act }: SectionProps): JSX.Element {
  const { campaigns, settings, mustChoose } = view;
  const { shown, hint, change, events } = useSettledChoice(
    settings.campaign ?? "",
    (chosen) => void act("changeSettings", { campaign: chosen || null }),
  );
  return (
    <fieldset>
      <legend>Rolls go to</legend>
      {mustChoose && (
        <p class="banner">
          {campaigns.filter(({ open }) => open).length > 1 && "Several games are open. "}Choose the one that
          gets your rolls.
        </p>
      )}
      <div class="rows" {...events}>
        <div class="row">
          <label>
            <input type="radio" name="campaign" checked={shown === ""} onChange={() => change("")} />
            <span class="grow">Automatic</span> <span class="muted">when just one game is open</span>
          </label>
        </div>
        {campaigns.map(({ id, name, open, addedFor }) => (
          <div class="row" key={id}>
            <label>
              <input type="radio" name="campaign" checked={shown === id} onChange={() => change(id)} />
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
                onClick={() => void act("forgetCampaign", { id })}
              >
                ×
              </button>
            )}
          </div>
        ))}
        <div class="row">
          <label>
            <input
              type="radio"
              name="campaign"
              checked={shown === justMe.id}
              onChange={() => change(justMe.id)}
            />
            <span class="grow">{justMe.name}</span> <span class="muted">Dicewire throws the dice</span>
          </label>
        </div>
      </div>
      {hint}
      {campaigns.length === 0 && settings.campaign === null && <FirstUse />}
    </fieldset>
  );
}
