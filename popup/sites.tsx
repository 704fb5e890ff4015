import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { hostOf, sites, userSites } from "../src/sites/site";
import { useGrantedHosts } from "./granted-hosts";
import type { SectionProps } from "./popup";

export function Sites({ view: { settings }, act }: SectionProps): JSX.Element {
  const granted = useGrantedHosts() ?? [];
  const rows = [
    ...[sites.dmv, sites.dndbeyond].map(({ name, home }) => ({
      name,
      host: hostOf(home),
      pattern: undefined,
    })),
    ...userSites(granted).map((pattern) => ({ name: hostOf(pattern), host: hostOf(pattern), pattern })),
  ];
  const swap = (host: string, swapped: boolean): void => {
    const others = settings.swappedKeys.filter((other) => other !== host);
    void act("changeSettings", { swappedKeys: swapped ? [...others, host] : others });
  };
  return (
    <section>
      <h2>Sites</h2>
      <ul class="rows sites">
        {rows.map(({ name, host, pattern }) => (
          <li class="line" key={pattern ?? host}>
            <span class="grow">{name}</span>
            {pattern && (
              <button
                class="quiet"
                aria-label={`Turn off for ${name}`}
                onClick={() => void browser.permissions.remove({ origins: [pattern] })}
              >
                Turn off
              </button>
            )}
            <label class="check" title="Shift and Ctrl trade places">
              <input
                type="checkbox"
                aria-label={`Swap keys on ${name}`}
                checked={settings.swappedKeys.includes(host)}
                onChange={(event) => swap(host, event.currentTarget.checked)}
              />
              Swap keys
            </label>
          </li>
        ))}
      </ul>
    </section>
  );
}
