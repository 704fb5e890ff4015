import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { HitNote } from "../ui/character/hit";
import { CharacterPanel } from "../ui/character/panel";
import { PromptNote } from "../ui/character/prompts";
import { useLink } from "./link";
import type { SectionProps } from "./section";

/** The current character's panel, and every creature's prompts. */
export function CharacterSection({
  view: { lastRolled: character, prompts },
}: Pick<SectionProps, "view">): JSX.Element | null {
  const { link, news } = useLink();
  if (!character) return null;
  const { turn, mode } = character;
  const active = [
    mode ?? [],
    character.effects.flatMap(({ name, on, standing }) => (on && !standing ? name : [])),
  ].flat();
  return (
    <section>
      <details class="effects">
        <summary>Effects{active.length > 0 && `: ${active.join(", ")}`}</summary>
        <CharacterPanel character={character} link={link} />
        <HitNote character={character} link={link} />
      </details>
      <div role="status">
        {turn && (
          <p class="muted">
            {turn.isOwn && <b class="tag delivered">Your turn</b>} {turn.next && `Next: ${turn.next}`}
          </p>
        )}
        {character.prompts.map((prompt) => (
          <PromptNote key={prompt.id} prompt={prompt} link={link} />
        ))}
        {prompts.map((prompt) => (
          <PromptNote key={`${keyOf(prompt.who)} ${prompt.id}`} prompt={prompt} link={link} isNamed />
        ))}
        {news && <p class="banner">{news}</p>}
      </div>
    </section>
  );
}
