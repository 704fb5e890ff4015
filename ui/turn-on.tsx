import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { reasonOf } from "../src/base/refusal";
import type { Host } from "../src/library/host";
import { builtInPatterns, hostsTurnedOn, patternForTyped } from "../src/library/hosts";
import { hostOf } from "../src/sites/site";
import { ask } from "./extension";

const addressOf = (pattern: string): string => pattern.replace(/\/\*$/, "");

interface TurnOnProps {
  /** The pattern of the site, or empty for any that the user types. */
  active: string;
  /** The tab that shows it. */
  tab?: number;
  hosts: Host[];
  granted: string[];
  caption: string;
}

export function TurnOn({ active, tab, hosts, granted, caption }: TurnOnProps): JSX.Element | null {
  const [typed, setTyped] = useState("");
  const [problem, setProblem] = useState("");
  if (
    builtInPatterns.includes(active) ||
    hostsTurnedOn(hosts, granted).some(({ pattern }) => pattern === active)
  )
    return null;

  const turnOn = async (event: Event): Promise<void> => {
    event.preventDefault();
    const pattern = active || patternForTyped(typed);
    if (!pattern) return setProblem("Type the site's address, such as sheets.example.org.");
    if (builtInPatterns.includes(pattern)) return setProblem("Dicewire already works on that site.");
    // Both at once: the browser asks only during the click, and its prompt may close the popup.
    const stored = ask("turnOnHost", { pattern, tab }).then(() => "", reasonOf);
    if (!(await browser.permissions.request({ origins: [pattern] }))) {
      void stored.then(() => ask("turnOffHost", { pattern })).catch(() => {});
      return setProblem("The browser did not grant access.");
    }
    const isOn = (await browser.permissions.getAll()).origins?.includes(pattern);
    const guess =
      typed &&
      !typed.includes("://") &&
      `Turned on ${addressOf(pattern)}. If its address starts with ${pattern.startsWith("https") ? "http" : "https"}:// instead, type it with that.`;
    setProblem(
      isOn
        ? (await stored) || guess || ""
        : "Take back Dicewire's access to all sites in your browser's settings, then try again.",
    );
    setTyped("");
  };
  return (
    <form class="turn-on" onSubmit={(event) => void turnOn(event)}>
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
        <button>{caption}</button>
      </div>
      <p class="reason" role="status">
        {problem}
      </p>
    </form>
  );
}
