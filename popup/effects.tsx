import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { CharacterView } from "../src/protocol/views";
import { EffectChips, type Chooser } from "../ui/effect-chips";
import { ask, type Act } from "../ui/relay";
import { Asked, TokenSwitch } from "../ui/token-parts";

export function Effects({ character, act }: { character: CharacterView; act: Act }): JSX.Element {
  const [chooser, setChooser] = useState<Chooser>();
  const [news, setNews] = useState<string>();
  const { who, turn, prompts } = character;
  return (
    <section>
      <EffectChips
        character={character}
        chooser={chooser}
        setChooser={setChooser}
        loadChoices={() => ask("effectChoices", character.who)}
        setEffect={(request) => void ask("setEffect", request).catch(reasonOf).then(setNews)}
        setCritical={(request) => void act("setCritical", request)}
      />
      <TokenSwitch character={character} set={(on) => void act("keepInStep", { ...who, on })} />
      <div role="status">
        {turn && (
          <p class="muted">
            {turn.isOwn && <b class="tag delivered">Your turn</b>} {turn.next && `Next: ${turn.next}`}
          </p>
        )}
        {prompts.map((prompt) => (
          <Asked
            key={prompt.id}
            prompt={prompt}
            answer={(choice) =>
              void ask("answerPrompt", { ...who, prompt: prompt.id, choice })
                .catch(reasonOf)
                .then(setNews)
            }
          />
        ))}
        {news && <p class="banner">{news}</p>}
      </div>
    </section>
  );
}
