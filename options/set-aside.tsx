import type { JSX } from "preact";
import { ConfirmButton } from "../ui/confirm-button";
import { ask } from "../ui/extension";
import type { Act } from "../ui/relay";
import { downloadJson } from "./files";

function describe(key: string): string {
  const [, ...parts] = key.split(":");
  const time = new Date(Number(parts.pop()));
  return `From ${parts.join(" ")}, ${time.toLocaleString()}`;
}

export function SetAside({ keys, act }: { keys: string[]; act: Act }): JSX.Element | null {
  if (keys.length === 0) return null;
  const save = async (key: string): Promise<void> =>
    downloadJson("dicewire-set-aside.json", await ask("readSetAside", { key }));
  return (
    <section>
      <h2>Data that was set aside</h2>
      <p class="lead">
        Dicewire could not read these entries and keeps them as they were. Everything else is in use.
      </p>
      <ul class="rows">
        {keys.map((key) => (
          <li class="line" key={key}>
            <span class="grow">{describe(key)}</span>
            <ConfirmButton
              caption="Delete"
              subject={describe(key)}
              onConfirm={() => void act("deleteSetAside", { key })}
            />
            <button aria-description={describe(key)} onClick={() => void save(key)}>
              Download
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
