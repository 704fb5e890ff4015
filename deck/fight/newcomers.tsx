// Those that have not rolled initiative, each with the token that it would get.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { shorten } from "../../src/base/text";
import { identityOf } from "../../src/creatures/lookup";
import { freeTokens, matchedFromSelection, newcomersIn, type Matches } from "../../src/fights/matching";
import type { FightView } from "../../src/protocol/deck-views";
import { tokensNamed } from "../../src/tokens/names";
import type { Token } from "../../src/tokens/reading";
import { memberKey } from "../../src/tokens/tracker";
import type { DeckLink } from "../link";
import { noBlockYet } from "./creature";
import { Doubts } from "./doubts";
import { StartChoices } from "./options";
import { MemberMenu, ChoicesButton } from "./parts";

interface NewcomersProps {
  link: DeckLink;
  view: FightView;
  matches: Matches;
  /** Those of the matches that the GM has made. */
  chosen: Matches;
  choose: (chosen: Matches) => void;
}

function tokenLabels(tokens: Token[]): Map<string, string> {
  return new Map(
    tokens.map((token) => {
      const namesakes = tokens.filter(({ name }) => name === token.name);
      const number = namesakes.length > 1 ? ` (${namesakes.indexOf(token) + 1} of ${namesakes.length})` : "";
      return [token.id, `${token.name}${number}${token.hidden ? ", hidden" : ""}`];
    }),
  );
}

function summaryOf({ fight, table }: FightView, matches: Matches): string {
  const newcomers = newcomersIn(fight);
  const { length: plain } = newcomers.filter((member) => !matches[memberKey(member)]);
  const taken = Object.values(matches);
  const spare = freeTokens(fight, table?.tokens ?? []).filter(
    (token) =>
      !taken.includes(token.id) &&
      newcomers.some((member) => tokensNamed(identityOf(member), [token]).length > 0),
  );
  const seen = fight.choices.showsNames
    ? "by name"
    : table?.hidesRows
      ? "hidden from the players"
      : "which players see as “Foe”";
  return [
    `${newcomers.length - plain} of ${newcomers.length} matched.`,
    plain > 0 &&
      (table?.needsTokens
        ? "This game's tracker takes no row without a token, so the deck tells you when the others' turns come."
        : `${plain === 1 ? "The other gets" : "Each of the others gets"} a row without a token, ${seen}.`),
    spare.length > 0 && `Left over: ${shorten(spare.map(({ name }) => name).join(", "), 80)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function Newcomers({ link, view, matches, chosen, choose }: NewcomersProps): JSX.Element | null {
  const { fight, table, obstacle } = view;
  const [open, setOpen] = useState<string>();
  const newcomers = view.members.filter(({ member }) => !member.isLeaving && member.initiative === undefined);
  if (newcomers.length === 0) return null;
  const hasTokens = !!table && !obstacle;
  const labels = tokenLabels(freeTokens(fight, table?.tokens ?? []));
  const selected = (table?.selected ?? []).filter((id) => labels.has(id));
  const give = (key: string, token: string): void =>
    choose({
      ...Object.fromEntries(Object.entries(chosen).filter(([, other]) => other !== token)),
      [key]: token || null,
    });
  return (
    <section>
      <h2>{fight.run ? "Reinforcements" : "Creatures"}</h2>
      <ul>
        {newcomers.map((one) => (
          <li key={one.key}>
            <div class="entry">
              <button class="main" onClick={() => link.show(one.who)}>
                <span class="name">{one.label}</span>
                {!one.member.block && (
                  <span class="tag waiting" title={noBlockYet}>
                    no stat block
                  </span>
                )}
              </button>
              {hasTokens && (
                <select
                  class={matches[one.key] ? "match" : "match waiting"}
                  aria-label={`Token of ${one.label}`}
                  value={matches[one.key] ?? ""}
                  onChange={({ currentTarget }) => give(one.key, currentTarget.value)}
                >
                  <option value="">No token</option>
                  {[...labels].map(([id, label]) => (
                    <option key={id} value={id}>
                      {label}
                    </option>
                  ))}
                </select>
              )}
              <ChoicesButton of={one} open={open} setOpen={setOpen} />
            </div>
            {open === one.key && <MemberMenu link={link} of={one} />}
            <Doubts link={link} of={one} />
          </li>
        ))}
      </ul>
      {hasTokens && (
        <p class="tabs muted" role="status">
          {summaryOf(view, matches)}{" "}
          {selected.length > 0 && (
            <button class="quiet" onClick={() => choose(matchedFromSelection(fight, table.tokens, selected))}>
              Use the {selected.length > 1 ? `${selected.length} selected tokens` : "selected token"}
            </button>
          )}
        </p>
      )}
      <div class="pane">
        <StartChoices link={link} view={view} />
      </div>
    </section>
  );
}
