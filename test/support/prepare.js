import { targets } from "../../manifest/manifest";
import { buildIfChanged } from "../../scripts/lib/build";
import { ensureBrowser, howToProvide } from "../../scripts/lib/find-browser";

/** Builds the extension and finds the browsers, once for all test files. */
export default async function prepare({ provide }) {
  await buildIfChanged();
  const available = [];
  for (const target of targets) {
    if (await ensureBrowser(target)) available.push(target);
    else if (target === "chrome" || process.env.REQUIRE_FIREFOX) throw new Error(howToProvide(target));
    else console.log(`Skipping the Firefox tests. ${howToProvide(target)}`);
  }
  if (!process.env.SAVED_PAGES) console.log("Skipping the conformance tests: SAVED_PAGES is not set.");
  provide("browsers", available);
}
