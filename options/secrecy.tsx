import type { JSX } from "preact";
import { secretKinds, type SecretKind } from "../src/delivery/secret-kinds";
import { Check } from "../ui/check";
import type { PageProps } from "./page-props";

const kinds = Object.keys(secretKinds) as SecretKind[];

export function Secrecy({ view: { settings }, act }: PageProps): JSX.Element {
  const set = (kind: SecretKind, on: boolean): void =>
    void act("changeSettings", {
      secretKinds: kinds.filter((other) => (other === kind ? on : settings.secretKinds.includes(other))),
    });
  return (
    <section>
      <h2>Secrecy</h2>
      <div class="card">
        <Check
          checked={settings.hideMonsters}
          onChange={(hideMonsters) => void act("changeSettings", { hideMonsters })}
        >
          Monsters roll in secret
        </Check>
        <fieldset>
          <legend>Always to the GM only</legend>
          <div class="actions spaced">
            {kinds.map((kind) => (
              <Check
                key={kind}
                checked={settings.secretKinds.includes(kind)}
                onChange={(on) => set(kind, on)}
              >
                {secretKinds[kind]}
              </Check>
            ))}
          </div>
        </fieldset>
      </div>
    </section>
  );
}
