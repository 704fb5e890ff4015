// How the reader of stat blocks grows with its text, from a paste to all that a fight needs.
import { build } from "esbuild";
import { asText, fifthEdition, firstEdition, secondEdition } from "../../practice/bestiary/creatures.js";
import { limits } from "../../src/base/limits";
import { inRoot } from "../lib/paths";
import { quantile } from "./latency.js";

const wordings = [fifthEdition, firstEdition, secondEdition];
const blocks = (count) =>
  Array.from({ length: count }, (_, index) => asText(wordings[index % 3](`Beast ${index}`))).join("\n");

function longestBlock() {
  const attack = (number) =>
    `\nClaw ${number}. Melee Weapon Attack: +5 to hit, reach 5 ft., one target. Hit: 6 (1d6 + 3) slashing damage,\nand the target must make a DC 13 Constitution saving throw, taking 7 (2d6) poison damage on a failure.`;
  let text = blocks(1);
  for (let number = 1; text.length + attack(number).length <= limits.sectionLength; number++)
    text += attack(number);
  return text;
}

/** Bundled as in the extension. `tsx` wraps each function to keep its name, which would double the time. */
async function bundledReader() {
  const contents = `export * from "./src/deck/monster"; export * from "./src/reading/stat-blocks/pasted";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: inRoot() },
    bundle: true,
    write: false,
    format: "esm",
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

export async function readerTimes() {
  const { pastedBlocks, readMonster } = await bundledReader();
  const texts = { "the longest block": longestBlock(), "12 blocks": blocks(12), "120 blocks": blocks(120) };
  const times = Object.fromEntries(Object.keys(texts).map((name) => [name, []]));
  for (let round = 0; round < 15; round++)
    for (const [name, text] of Object.entries(texts)) {
      const start = performance.now();
      pastedBlocks(text).forEach(readMonster);
      times[name].push(performance.now() - start);
    }
  return Object.fromEntries(
    Object.entries(texts).map(([name, { length }]) => [
      name,
      { characters: length, "median ms": Number(quantile(times[name], 0.5).toFixed(1)) },
    ]),
  );
}
