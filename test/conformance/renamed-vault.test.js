// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { pagesIn, unnoticedOn } from "../support/renaming.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

test.skipIf(noSavedPages)(
  "no renaming changes a reading of the Vault unless the check fails",
  { timeout: 1_800_000 },
  async () => {
    const pages = pagesIn("dmv/dmv-2026", "dmv/oss-2024", "dmv/oss-2026")
      .filter((file) => !/placeholder/.test(file))
      .map((file) => ({ file, path: /Path: (\S+)/.exec(savedText(file))[1] }));
    const { tried, unnoticed } = await unnoticedOn(dmv, pages);
    expect(unnoticed).toEqual([]);
    expect(tried).toBeGreaterThan(50);
  },
);
