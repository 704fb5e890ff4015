import browser, { type Permissions } from "webextension-polyfill";
import { accessTo } from "../../src/library/hosts";
import type { Tabletop } from "../../src/tabletops/tabletop";

/** What the browser must grant before Dicewire can send to this tabletop. */
export function accessFor({ transport }: Tabletop): Permissions.Permissions | undefined {
  return transport.by === "worker" ? accessTo(transport.host, browser.runtime.getManifest()) : undefined;
}
