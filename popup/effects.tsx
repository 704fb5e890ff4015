import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import type { CharacterView } from "../src/protocol/views";
import { EffectChips, type Chooser } from "../ui/effect-chips";
import { ask, type Act } from "../ui/relay";

export function Effects({ character, act }: { character: CharacterView; act: Act }): JSX.Element {
  const [chooser, setChooser] = useState<Chooser>();
  const [news, setNews] = useState<string>();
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
      <div role="status">{news && <p class="banner">{news}</p>}</div>
    </section>
  );
}
