import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { sheetHosts } from "../src/library/hosts";
import { sheetSites } from "../src/sites/list";
import { hostOf } from "../src/sites/site";
import { useGrantedHosts } from "./granted-hosts";
import type { SectionProps } from "./section";

export function Sites({ view: { settings, hosts }, act }: SectionProps): JSX.Element {
  const granted = useGrantedHosts() ?? [];
  const rows = [
    ...sheetSites.map(({ name, home }) => ({
      name,
      host: hostOf(home),
      pattern: undefined,
    })),
    ...sheetHosts(hosts, granted).map((pattern) => ({
      name: hostOf(pattern),
      host: hostOf(pattern),
      pattern,
    })),
  ];
  const swap = (host: string, swapped: boolean): void => {
    const others = settings.swappedKeys.filter((other) => other !== host);
    void act("changeSettings", { swappedKeys: swapped ? [...others, host] : others });
  };
  const turnOff = (pattern: string): void => {
    void act("setHostRole", { pattern });
    void browser.permissions.remove({ origins: [pattern] });
  };
  return (
    <section>
      <h2>Sites</h2>
      <ul class="rows sites">
        {rows.map(({ name, host, pattern }) => (
          <li class="line" key={pattern ?? host}>
            <span class="grow">{name}</span>
            {pattern && (
              <button class="quiet" aria-label={`Turn off for ${name}`} onClick={() => turnOff(pattern)}>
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
