import type { JSX } from "preact";
import { QuestionForm } from "../ui/question-form";
import { keyOf } from "../src/actions/identity";
import { OwnModeSwitch } from "../ui/character/panel";
import { PromptNote } from "../ui/character/prompts";
import { NextTurn, Problems, ToFight } from "./fight/parts";
import { rollOptionsOf } from "./finder";
import type { DeckLink } from "./link";
import type { Pane } from "./more";

interface FooterProps {
  link: DeckLink;
  pane: Pane | undefined;
  open: (pane?: Pane) => void;
}

/** What waits for the user grows upwards from here, over the end of the list. */
export function Footer({ link, pane, open }: FooterProps): JSX.Element {
  const { character, prompts = [] } = link.view ?? {};
  const own = character?.prompts ?? [];
  const active = (character?.effects ?? [])
    .filter(({ on, standing }) => on && !standing)
    .map(({ name, left }) => (left ? `${name} (${left})` : name));
  const toggle = (wanted: Pane): void => open(pane === wanted ? undefined : wanted);
  return (
    <footer>
      <div class="prompts" role="status">
        {link.fight.shown && <Problems of={link.fight.shown} />}
        {[...own, ...prompts].map((prompt) => (
          <PromptNote
            key={`${keyOf(prompt.who)} ${prompt.id}`}
            prompt={prompt}
            link={link}
            isNamed={!own.includes(prompt)}
          />
        ))}
      </div>
      <QuestionForm outbox={link} />
      {character && <OwnModeSwitch character={character} link={link} />}
      <div class="line">
        {character && (
          <>
            <button
              class="effects grow"
              title={active.join(", ")}
              aria-expanded={pane === "effects"}
              onClick={() => toggle("effects")}
            >
              Effects{active.length > 0 && <b>: {active.join(", ")}</b>}
            </button>
            <button
              aria-disabled={!link.lastTitle}
              aria-description={link.lastTitle}
              aria-keyshortcuts="Alt+0"
              title={link.lastTitle && `${link.lastTitle} (Alt+0)`}
              onClick={(event) => link.again(rollOptionsOf(link, event))}
            >
              Again
            </button>
          </>
        )}
        {link.fight.shown ? (
          <>
            <NextTurn link={link} />
            <ToFight link={link} />
          </>
        ) : (
          <button aria-expanded={pane === "more"} onClick={() => toggle("more")}>
            More
          </button>
        )}
      </div>
    </footer>
  );
}
