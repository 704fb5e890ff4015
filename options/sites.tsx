import type { JSX } from "preact";
import type { Settings } from "../src/library/documents";
import type { Host } from "../src/library/host";
import { hostsTurnedOn } from "../src/library/hosts";
import { sheetSites } from "../src/sites/list";
import { hostOf } from "../src/sites/site";
import { tabletops } from "../src/tabletops/list";
import type { Act } from "../ui/relay";
import { giveBackUnused } from "./permissions";

export function Sites({
  settings,
  hosts,
  granted,
  act,
}: {
  settings: Settings;
  hosts: Host[];
  granted: string[];
  act: Act;
}): JSX.Element {
  const rows = [
    ...sheetSites.map(({ name, home }) => ({
      name,
      host: hostOf(home),
      pattern: undefined,
      tabletop: undefined,
    })),
    ...hostsTurnedOn(hosts, granted).map(({ pattern, role }, _index, all) => ({
      // One host can be on for both http and https.
      name:
        all.filter((other) => hostOf(other.pattern) === hostOf(pattern)).length > 1
          ? `${hostOf(pattern)} (${pattern.split(":")[0]})`
          : hostOf(pattern),
      host: hostOf(pattern),
      pattern,
      tabletop: tabletops.find(({ id }) => id === role)?.name,
    })),
  ];
  const swap = (host: string, swapped: boolean): void => {
    const others = settings.swappedKeys.filter((other) => other !== host);
    void act("changeSettings", { swappedKeys: swapped ? [...others, host] : others });
  };
  const turnOff = async (pattern: string): Promise<void> => {
    if (await act("turnOffHost", { pattern })) await giveBackUnused({ origins: [pattern] });
  };
  return (
    <ul class="rows sites">
      {rows.map(({ name, host, pattern, tabletop }) => (
        <li class="line" key={pattern ?? host}>
          <span class="grow">{name}</span>
          {tabletop && <span class="tag">{tabletop}</span>}
          {pattern && (
            <button class="quiet" aria-label={`Turn off for ${name}`} onClick={() => void turnOff(pattern)}>
              Turn off
            </button>
          )}
          {!tabletop && (
            <label class="check" title="Shift and Ctrl trade places">
              <input
                type="checkbox"
                aria-label={`Swap keys on ${name}`}
                checked={settings.swappedKeys.includes(host)}
                onChange={(event) => swap(host, event.currentTarget.checked)}
              />
              Swap keys
            </label>
          )}
        </li>
      ))}
    </ul>
  );
}
