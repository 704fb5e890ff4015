import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { builtInSites } from "../src/library/hosts";
import { hostPatterns, type Site } from "../src/sites/site";
import { useGrantedHosts } from "../ui/granted-hosts";

async function blockedSites(): Promise<Site[]> {
  const granted = await Promise.all(
    builtInSites.map((site) => browser.permissions.contains({ origins: hostPatterns(site) })),
  );
  return builtInSites.filter((_, index) => !granted[index]);
}

/** Browsers let users take a host away from an extension, after which it silently does nothing there. */
export function Access(): JSX.Element {
  const [blocked, setBlocked] = useState<Site[]>([]);
  const granted = useGrantedHosts();
  useEffect(() => void blockedSites().then(setBlocked), [granted]);
  return (
    <>
      {blocked.map((site) => (
        <div class="banner" key={site.name}>
          <p>Your browser does not let Dicewire run on {site.name}, so nothing works there.</p>
          <button onClick={() => void browser.permissions.request({ origins: hostPatterns(site) })}>
            Grant access to {site.name}
          </button>
        </div>
      ))}
    </>
  );
}
