import type { JSX } from "preact";
import type { Consent } from "../src/library/documents";
import { disclosure, purpose } from "../src/library/disclosure";
import type { Act } from "./relay";

const standings: Record<Consent, string> = {
  awaited: "Until you agree, it reads no page.",
  inherited: "Your rolls work as before. Until you agree, it does not look for calls and hits in the chat.",
  given: "You have agreed to this. Removing Dicewire deletes all that it keeps.",
};

export function Disclosure({ consent, act }: { consent: Consent; act: Act }): JSX.Element {
  return (
    <section class="disclosure" aria-labelledby="disclosure">
      <h2 id="disclosure">What Dicewire reads</h2>
      <p>{purpose}</p>
      <dl>
        {disclosure.map(({ heading, text }) => (
          <div key={heading}>
            <dt>{heading}</dt> <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <p class="line">
        {consent !== "given" && (
          <button class="primary" onClick={() => void act("agree", {})}>
            Agree and turn on
          </button>
        )}
        <span class="grow muted" role="status">
          {standings[consent]}
        </span>
      </p>
    </section>
  );
}
