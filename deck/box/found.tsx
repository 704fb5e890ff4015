import type { JSX } from "preact";
import { addedInWords } from "../../src/deck/find";
import { Preview } from "../../ui/preview";
import type { DeckLink } from "../link";
import { OptionView, RowView, walk, type RowContext } from "../row-view";
import { rollOptionsOf, type Search } from "./finder";
import { likelyName, type Offers } from "./offers";

interface FoundProps {
  link: DeckLink;
  /** Missing on a screen without rows. */
  rows?: RowContext;
  offers: Offers;
  search: Search;
  /** Puts a text into the box. */
  type: (text: string) => void;
}

const forGm: [string, string][] = [
  ["ask dex 15", "asks the party for a save"],
  ["add ogre ac 11 hp 59", "brings in a creature"],
];

function examplesFor({ view, fight }: DeckLink): [typed: string, meaning: string][] {
  const creature = view?.fight?.members[0]?.label.toLowerCase();
  const own: [string, string][] = fight.shown
    ? [
        ["-7 fire", "wounds it"],
        ["prone", "turns on a condition"],
      ]
    : [
        ["-7", "takes damage"],
        ["bless", "turns on an effect"],
        ["short rest", "rests"],
        ["arrows 20", "counts ammunition"],
      ];
  return [
    ["2d6", "rolls dice"],
    ...(view?.character ? own : []),
    ...(creature ? [[`${creature} -7`, "wounds that creature"] as [string, string]] : []),
    ...(view?.chat && (view.fight ?? !view.character) ? forGm : []),
    ["/help", "lists the chat's commands"],
  ];
}

function Suggestions({ link, search, type }: FoundProps): JSX.Element {
  const likely = likelyName(link, search.text);
  const example = (text: string): JSX.Element => (
    <button class="quiet" onClick={() => type(text)}>
      {text}
    </button>
  );
  return (
    <div class="suggestions">
      <p>
        Nothing has that name.
        {likely && (
          <>
            {" "}
            Did you mean <span class="likely">{example(likely)}?</span>
          </>
        )}
      </p>
      <ul aria-label="What you can type">
        {examplesFor(link).map(([text, meaning]) => (
          <li key={text}>
            {example(text)} <span class="muted">{meaning}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function FoundList(props: FoundProps): JSX.Element {
  const { link, rows, search, type } = props;
  const { options, query, problem, line } = props.offers;
  return (
    <div class="list over" onKeyDown={walk}>
      {problem && (
        <p class="tabs fault" role="alert">
          {problem}
        </p>
      )}
      {options.length === 0 && !problem && !line && <Suggestions {...props} />}
      {query.bonus && options[0]?.pick && (
        <p class="tabs muted">With {addedInWords(query.bonus)}, this once:</p>
      )}
      <ul aria-label="Found">
        {options.map((option, place) =>
          option.pick && rows ? (
            <RowView
              key={option.key}
              {...rows}
              row={option.pick.row}
              found={option.pick}
              query={query}
              isChosen={place === search.index}
            />
          ) : (
            <OptionView
              key={option.key}
              option={option}
              isChosen={place === search.index}
              run={(event) => {
                option.run(rollOptionsOf(link, event, query));
                type("");
              }}
            />
          ),
        )}
      </ul>
      {line && (
        <div class="tabs" tabIndex={0}>
          <Preview
            written={{ line, answers: [], who: link.view?.character?.who }}
            basis={link.view?.audience}
          />
        </div>
      )}
    </div>
  );
}
