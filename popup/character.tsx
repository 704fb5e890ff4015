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
  const { turn } = character;
  return (
    <section>
      <CharacterPanel character={character} link={link} />
      <div role="status">
        {turn && (
          <p class="muted">
            {turn.isOwn && <b class="tag delivered">Your turn</b>} {turn.next && `Next: ${turn.next}`}
          </p>
        )}
        <HitNote character={character} link={link} />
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
