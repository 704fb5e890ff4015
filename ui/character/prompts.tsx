import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { OpenOrPrivate } from "../../src/delivery/audience";
import type { PromptView } from "../../src/protocol/views";
import { Check } from "../check";
import type { RelayLink } from "./link";

interface NoteProps {
  /** Names it in the button that dismisses it. */
  about: string;
  dismiss: () => void;
  children: ComponentChildren;
}

export function Note({ about, dismiss, children }: NoteProps): JSX.Element {
  return (
    <div class="notice asked">
      <div>{children}</div>
      <button class="plain" aria-label={`Dismiss ${about}`} onClick={dismiss}>
        ×
      </button>
    </div>
  );
}

/** Without a choice the prompt is dismissed. */
export function answer(
  link: RelayLink,
  { who, shownAs, id, rolls }: PromptView,
  choice?: number,
  altKey = false,
): void {
  if (rolls && choice === 0) link.roll(rolls, "answerPrompt", { ...who, prompt: id, choice }, altKey);
  else link.set(shownAs, "answerPrompt", { ...who, prompt: id, choice });
}

/** `isNamed` says whose it is, for a screen that is showing another creature. */
export function PromptNote({
  prompt,
  link,
  isNamed,
}: {
  prompt: PromptView;
  link: RelayLink;
  isNamed?: boolean;
}): JSX.Element {
  const { shownAs, about, text, choices } = prompt;
  return (
    <Note about={about} dismiss={() => answer(link, prompt)}>
      {isNamed && <b>{shownAs}: </b>}
      {text}
      <div class="buttons">
        {choices.map((caption, index) => (
          <button key={index} onClick={({ altKey }) => answer(link, prompt, index, altKey)}>
            {caption}
          </button>
        ))}
      </div>
    </Note>
  );
}

/** For a monster's roll in a campaign that has no place for secrets. */
export function AudienceChoice({
  id,
  label,
  link,
}: {
  id: string;
  label: string;
  link: RelayLink;
}): JSX.Element {
  const [always, setAlways] = useState(false);
  const choice = (to: OpenOrPrivate, caption: string): JSX.Element => (
    <button aria-description={label} onClick={() => link.set(label, "chooseAudience", { id, to, always })}>
      {caption}
    </button>
  );
  return (
    <div class="buttons">
      {choice("everyone", "Roll openly")}
      {choice("me", "Show only me")}
      <Check checked={always} onChange={setAlways} title="You can change it under Options → Tabletops">
        Always
      </Check>
    </div>
  );
}
