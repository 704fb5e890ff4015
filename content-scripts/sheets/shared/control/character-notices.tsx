import type { ComponentChildren, JSX } from "preact";
import type { CharacterView } from "../../../../src/protocol/views";
import type { Outbox } from "../outbox";

export function Aside({
  children,
  about,
  dismiss,
}: {
  children: ComponentChildren;
  about: string;
  dismiss: () => void;
}): JSX.Element {
  return (
    <div class="notice sending">
      <div>{children}</div>
      <button class="plain" aria-label={`Dismiss ${about}`} onClick={dismiss}>
        ×
      </button>
    </div>
  );
}

/** Each stays for as long as it bears on the next roll. */
export function CharacterNotices({
  outbox,
  character,
}: {
  outbox: Outbox;
  character: CharacterView;
}): JSX.Element {
  const { who, critical, criticalRule, offered } = character;
  return (
    <>
      {critical && criticalRule !== "off" && (
        <div class="notice delivered">
          <div>
            <b>Critical hit!</b>{" "}
            <p>
              The next {critical.name} damage roll{" "}
              {criticalRule === "double" ? "doubles its dice" : "adds its dice's maximum"}.
            </p>
          </div>
          <button
            aria-label="Cancel the critical hit"
            onClick={() => outbox.set("Critical hit", "setCritical", { ...who, on: false })}
          >
            Cancel
          </button>
        </div>
      )}
      {offered && (
        <Aside about={offered} dismiss={() => outbox.set(offered, "offerEffect", who)}>
          <button
            onClick={() => outbox.set(offered, "setEffect", { ...who, name: offered, on: true, cast: true })}
          >
            Turn on {offered}
          </button>
        </Aside>
      )}
    </>
  );
}
