import { Linter } from "eslint";
import { expect, test } from "vitest";
import { importRules } from "../../scripts/lib/import-rules.js";
import { inRoot, root } from "../../scripts/lib/paths";

function faults(file, specifier) {
  const config = {
    files: ["**/*.ts"],
    plugins: { imports: importRules },
    rules: { "imports/one-way": "error", "imports/no-circles": "error" },
  };
  const found = new Linter({ cwd: root }).verify(`import "${specifier}";`, config, inRoot(file));
  return found.map(({ message }) => message).join(" ");
}

test.each([
  ["src/rules/hits.ts", "../dice/build", /^$/],
  ["src/tabletops/list.ts", "./roll20", /^$/],
  ["src/dice/new.ts", "../rules/hits", /src\/dice may not import src\/rules/],
  ["src/loose.ts", "./base/text", /belongs in one of its rooms/],
  ["popup/new.ts", "../background/relay/relay", /popup\/ may not import background/],
  [
    "background/creatures/new.ts",
    "../delivery/enqueue",
    /background\/creatures may not import background\/delivery/,
  ],
  ["background/loose.ts", "./context", /belongs in one of its rooms/],
  ["background/delivery/new.ts", "../../src/tabletops/roll20/post", /only the lists/],
  ["content-scripts/tabletops/shared/new.ts", "../roll20/selectors", /only the lists/],
  ["content-scripts/sheets/dmv/new.ts", "../../tabletops/shared/ledger", /may not import/],
  ["src/dice/types.ts", "./parse", /closes a circle: src\/dice\/parse.ts → .*types.ts/],
])("%s importing %s", (file, specifier, expected) => expect(faults(file, specifier)).toMatch(expected));
