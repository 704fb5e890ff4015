import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { builtInPatterns, patternFor, sites, userSites } from "../src/sites";
import type { SectionProps } from "./popup";
import { useGrantedHosts } from "./granted-hosts";

const hostOf = (address: string): string => new URL(address).hostname;

/** Opening the popup grants the address of the tab under it. In a tab of its own there is none, and the user types one. */
function useActiveAddress(): string | undefined {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    void browser.tabs
      .query({ active: true, currentWindow: true })
      .then(([tab]) => setAddress(patternFor(tab?.url ?? "") ?? ""));
  }, []);
  return address;
}

function TurnOn({ granted }: { granted: string[] }): JSX.Element | null {
  const active = useActiveAddress();
  const [typed, setTyped] = useState("");
  const [problem, setProblem] = useState("");
  if (active === undefined || builtInPatterns.includes(active) || granted.includes(active)) return null;

  const turnOn = async (event: Event): Promise<void> => {
    event.preventDefault();
    const pattern = active || patternFor(typed.includes("://") ? typed.trim() : `https://${typed.trim()}`);
    if (!pattern) return setProblem("Type the site's address, such as sheets.example.org.");
    if (builtInPatterns.includes(pattern)) return setProblem("Dicewire already works on that site.");
    if (!(await browser.permissions.request({ origins: [pattern] })))
      return setProblem("The browser did not grant access.");
    const isOn = (await browser.permissions.getAll()).origins?.includes(pattern);
    setProblem(
      isOn ? "" : "Take back Dicewire's access to all sites in your browser's settings, then try again.",
    );
    setTyped("");
  };
  return (
    <form onSubmit={(event) => void turnOn(event)}>
      <div class="line">
        {active ? (
          <span class="grow">{hostOf(active)}</span>
        ) : (
          <input
            class="grow"
            aria-label="Site address"
            placeholder="sheets.example.org"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        )}
        <button>Turn on for this site</button>
      </div>
      <p class="reason" role="status">
        {problem}
      </p>
    </form>
  );
}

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
      <TurnOn granted={granted} />
    </section>
  );
}
