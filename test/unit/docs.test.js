import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { disclosure, purpose } from "../../src/library/disclosure";

const inDocs = readdirSync("docs", { recursive: true }).map((name) => join("docs", name));
const pages = ["README.md", "CHANGELOG.md", ...inDocs.filter((path) => path.endsWith(".md"))];
const read = (path) => readFileSync(path, "utf8");

const anchorsIn = (path) =>
  Array.from(read(path).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const linksIn = (page) =>
  Array.from(read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g), ([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

test.each(pages)("every link and picture in %s is there", (page) => {
  const broken = linksIn(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page", () => {
  const linked = linksIn("README.md").map(({ target }) => target);
  expect(pages.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});

test("the privacy page has the words that the user agrees to", () => {
  const page = read("docs/reference/permissions.md");
  const sentences = [purpose, ...disclosure.map(({ heading, text }) => `**${heading}.** ${text}`)];
  expect(sentences.filter((sentence) => !page.includes(sentence))).toEqual([]);
});
