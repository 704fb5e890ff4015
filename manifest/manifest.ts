import type { Manifest } from "webextension-polyfill";
import { deckPage } from "../src/protocol/messaging";
import project from "../package.json";
import { builtInPatterns, sentToWebhooks } from "../src/library/hosts";

export const targets = ["chrome", "firefox"] as const;
export type Target = (typeof targets)[number];

export const firefoxId = "dicewire@dicewire.invalid";
export const iconSizes = [16, 32, 48, 128];

type Description = Manifest.WebExtensionManifest & { minimum_chrome_version?: string };

const icons = Object.fromEntries(iconSizes.map((size) => [size, `icons/${size}.png`]));

/** A game's page shows the deck in a frame, which its scripts cannot look into. Foundry may be on any host. */
const framed = { resources: [deckPage], matches: ["https://*/*", "http://*/*"] };

const shared: Description = {
  manifest_version: 3,
  name: "Dicewire",
  version: project.version,
  description: project.description,
  icons,
  action: { default_title: "Dicewire", default_popup: "popup.html", default_icon: icons },
  commands: {
    _execute_action: { suggested_key: { default: "Alt+Shift+D" }, description: "Open the popup" },
    deck: { suggested_key: { default: "Alt+Shift+K" }, description: "Open the deck" },
  },
  options_ui: { page: "options.html", open_in_tab: true },
  // Rolls are stored, which must not happen for a private window.
  incognito: "not_allowed",
  permissions: ["storage", "scripting", "activeTab", "contextMenus"],
  host_permissions: builtInPatterns,
  optional_host_permissions: ["https://*/*", "http://*/*"],
};

const differences: Record<Target, Partial<Description>> = {
  chrome: {
    // The first to honour `use_dynamic_url`.
    minimum_chrome_version: "130",
    background: { service_worker: "background.js" },
    // An address that changes with each run, as Firefox's is different for each user, so that no page can guess it.
    web_accessible_resources: [Object.assign({ use_dynamic_url: true }, framed)],
  },
  firefox: {
    action: { ...shared.action, default_area: "navbar" },
    background: { scripts: ["background.js"] },
    web_accessible_resources: [framed],
    browser_specific_settings: {
      gecko: {
        id: firefoxId,
        strict_min_version: "140.0",
        data_collection_permissions: { required: ["none"], optional: [...sentToWebhooks] },
      },
    },
  },
};

export function manifestFor(target: Target): Description {
  return { ...shared, ...differences[target] };
}

/**
 * For the file that Mozilla signs and a release page hands out. Its store refuses an `update_url`, and takes each version
 * only once, listed or not.
 */
export function unlistedManifest(updateUrl: string): Description {
  const manifest = manifestFor("firefox");
  const gecko = { ...manifest.browser_specific_settings?.gecko, update_url: updateUrl };
  return { ...manifest, version: `${manifest.version}.1`, browser_specific_settings: { gecko } };
}

/** What Firefox finds at the `update_url`. */
export function updatesFile(
  { version, browser_specific_settings: settings }: Description,
  link: string,
): object {
  const applications = { gecko: { strict_min_version: settings?.gecko?.strict_min_version } };
  return { addons: { [firefoxId]: { updates: [{ version, update_link: link, applications }] } } };
}
