import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { justMe } from "../src/delivery/campaign-key";
import { patternForTyped } from "../src/library/hosts";
import { deckPagesOf, servesSiteDecks } from "../src/library/site-decks";
import { hostOf } from "../src/sites/site";
import { SettledSelect } from "../ui/settled-choice";
import { showDeckOn } from "../ui/site-deck";
import type { PageProps } from "./page-props";
import { giveBackUnused } from "./permissions";

/** People leave out the "www" of a built-in site, and Owlbear Rodeo's rooms are only there. */
const withWww = (pattern: string | undefined): string | undefined =>
  pattern?.replace(/^https:\/\/(dndbeyond\.com|owlbear\.rodeo)\//, "https://www.$1/");

export function SiteDecks({ view, act }: PageProps): JSX.Element {
  const { settings, campaigns, granted } = view;
  const [typed, setTyped] = useState("");
  const [problem, setProblem] = useState("");
  const choices = [justMe, ...campaigns.filter(({ id }) => servesSiteDecks(id))];
  const show = (pattern: string, campaign: string): void =>
    void showDeckOn(pattern, campaign).then(
      () => {
        setTyped("");
        setProblem("");
      },
      (error) => setProblem(reasonOf(error)),
    );
  const submit = (event: Event): void => {
    event.preventDefault();
    const pattern = withWww(patternForTyped(typed));
    if (!pattern) return setProblem("Type the site's address, such as www.owlbear.rodeo.");
    if (deckPagesOf(pattern).length === 0) return setProblem("Dicewire already works on that site.");
    show(pattern, settings.siteDecks.find((one) => one.pattern === pattern)?.campaign ?? justMe.id);
  };
  const remove = async (pattern: string): Promise<void> => {
    if (await act("setSiteDeck", { pattern })) await giveBackUnused({ origins: [pattern] });
  };
  return (
    <section>
      <h2>The deck on other sites</h2>
      <p class="lead">
        Have the deck beside any map, such as Owlbear Rodeo's or D&amp;D Beyond's Maps. It rolls to{" "}
        {justMe.name} or to a Discord channel. The site's own log gets no rolls, and its page is neither read
        nor told anything.
      </p>
      <form onSubmit={submit}>
        <div class="line">
          <input
            class="grow"
            aria-label="Address of a site for the deck"
            placeholder="www.owlbear.rodeo"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <button>Show the deck there</button>
        </div>
        <p role="status">{problem}</p>
      </form>
      <ul class="rows site-decks">
        {settings.siteDecks.map(({ pattern, campaign }) => (
          <li class="line" key={pattern}>
            <span class="grow">{hostOf(pattern)}</span>
            {!granted.includes(pattern) && (
              <button onClick={() => show(pattern, campaign)}>Grant access again</button>
            )}
            <label class="line">
              rolls to
              <SettledSelect
                value={campaign}
                choose={(chosen) => void act("setSiteDeck", { pattern, campaign: chosen })}
              >
                {choices.map(({ id, name }) => (
                  <option value={id}>{name}</option>
                ))}
              </SettledSelect>
            </label>
            <button
              class="quiet"
              aria-label={`Remove the deck from ${hostOf(pattern)}`}
              onClick={() => void remove(pattern)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
