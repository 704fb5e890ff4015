import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { builtInSites } from "../../src/library/hosts";
import { inRoot } from "../../scripts/lib/paths";

const scripts = builtInSites.flatMap((site) =>
  site.scripts.map(({ file, matches = site.matches }) => ({ matches, js: [file] })),
);

describe.each(["chrome", "firefox"])("the built manifest for %s", (target) => {
  const manifest = JSON.parse(readFileSync(inRoot("dist", target, "manifest.json"), "utf8"));

  // Users must approve a wider set again. Change this list only with docs/reference/permissions.md.
  test("asks for no more than it did", () => {
    const asked = Object.entries(manifest).filter(([key]) =>
      /permissions$|^externally|^web_accessible/.test(key),
    );
    expect({
      ...Object.fromEntries(asked),
      matches: [...new Set(scripts.flatMap(({ matches }) => matches))],
    }).toEqual({
      permissions: ["storage", "scripting", "activeTab", "contextMenus"],
      host_permissions: [
        "https://www.dungeonmastersvault.com/*",
        "https://www.dndbeyond.com/*",
        "https://app.roll20.net/*",
      ],
      optional_host_permissions: ["https://*/*", "http://*/*"],
      web_accessible_resources: [
        {
          resources: ["deck.html"],
          matches: ["https://*/*", "http://*/*"],
          ...(target === "chrome" && { use_dynamic_url: true }),
        },
      ],

      matches: [
        "https://www.dungeonmastersvault.com/*",
        ...[
          "characters*",
          "profile/*/characters/*",
          "monsters*",
          "encounters*",
          "encounter-builder*",
          "my-encounters*",
          "combat-tracker/*",
          ...["spells*", "magic-items*", "equipment*", "sources/*", "vehicles*"],
          ...["feats*", "classes*", "species*", "races*", "backgrounds*"],
        ].map((path) => `https://www.dndbeyond.com/${path}`),
        "https://app.roll20.net/editor*",
      ],
    });
  });

  test("starts no script by itself, since none may run before the user has agreed", () =>
    expect(manifest.content_scripts).toBeUndefined());

  test("is not allowed in private windows, whose rolls must not be stored", () =>
    expect(manifest.incognito).toBe("not_allowed"));

  test("puts at most 270 kB of script into a site's sheet or a game", () => {
    const sizes = {};
    for (const { matches, js } of [
      ...scripts,

      { matches: ["Foundry"], js: ["foundry-page.js", "foundry.js"] },
    ]) {
      for (const file of js)
        sizes[matches[0]] = (sizes[matches[0]] ?? 0) + statSync(inRoot("dist", target, file)).size;
    }
    for (const [site, size] of Object.entries(sizes)) expect(size, site).toBeLessThanOrEqual(270_000);
  });

  test("puts the table of spells into no page", () => {
    const hasTable = (file) =>
      readFileSync(inRoot("dist", target, file), "utf8").includes("Delayed Blast Fireball");
    const inPages = [
      ...scripts.flatMap(({ js }) => js),
      "any-site.js",
      "any-site-reader.js",
      "foundry.js",
      "foundry-page.js",
    ];
    expect([hasTable("background.js"), inPages.filter(hasTable)]).toEqual([true, []]);
  });

  test("has the PDF library in no script of its own", () => {
    const withLibrary = readdirSync(inRoot("dist", target)).filter(
      (file) =>
        /\.m?js$/.test(file) &&
        readFileSync(inRoot("dist", target, file), "utf8").includes("InvalidPDFException"),
    );
    expect(withLibrary).toEqual(["pdf.min.mjs", "pdf.worker.min.mjs"]);
  });

  test("loads the readers of all games only into a page with something to roll", () => {
    const sizeOf = (file) => statSync(inRoot("dist", target, file)).size;
    expect(sizeOf("any-site.js")).toBeLessThanOrEqual(40_000);
    expect(sizeOf("any-site-reader.js")).toBeLessThanOrEqual(350_000);
  });
});

test("web-ext lint finds no errors", () => {
  const linter = inRoot("node_modules/web-ext/bin/web-ext.js");
  const { stdout } = spawnSync(
    process.execPath,
    [linter, "lint", "--source-dir", inRoot("dist/firefox"), "--output", "json"],
    {
      env: { ...process.env, NO_UPDATE_NOTIFIER: "1" },
    },
  );
  expect(JSON.parse(stdout).errors).toEqual([]);
});
