import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { hostPatterns, type Site } from "../src/sites/site";

/** Browsers let users take a host away from an extension, after which it silently does nothing there. */
export function Access({ blocked }: { blocked: Site[] }): JSX.Element {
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
