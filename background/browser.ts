import type { Browser } from "webextension-polyfill";

// The calls that the worker makes are alike in both browsers, so its start is spared the polyfill.
const scope = globalThis as unknown as { browser?: Browser; chrome: Browser };
export const browser = scope.browser ?? scope.chrome;
