// A redesign in small: one class or attribute of a saved page gets another name.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { PropertySymbol } from "happy-dom";
import { all, ours } from "../../content-scripts/sheets/shared/dom";
import { checkSheet } from "../../content-scripts/sheets/shared/self-check";
import { pageOf } from "./deck-play.js";
import { goTo } from "./replay.js";
import { savedText } from "./saved-pages.js";

const sourceOf = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".ts") && file !== "signs.ts")
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, ""))
    .join("\n");

/** The classes and attributes of the page that its site's readers mention, each as ".name", "*piece" or "[name]". */
function namesUsed(site) {
  const source = `${sourceOf(`content-scripts/sheets/${site}`)} .tooltiptext .srd-preview "data-dicenotation" "data-rolltype" "data-rolldamagetype"`;
  const classes = new Set(source.match(/(?<=\.)-?[a-zA-Z][\w-]*/g));
  const pieces = [
    ...source.matchAll(
      /\[class\*=([\w-]+)\]|hashed\("(\w+)"\)|\/(?:\(\?:\^\|\\s\))?([\w-]+-)\(|\.([\w-]+--)\$\{/g,
    ),
  ].map(([, part, stem, prefix, base]) => part ?? prefix ?? base ?? `_${stem}__`);
  const attributes = new Set(source.match(/(?<=\[|Attribute\("|")[a-z][a-z-]*(?=[\]=*^$"])/g));
  const names = all(document.body, `:not([${ours}], [${ours}] *)`).flatMap((element) => [
    ...[...element.classList].flatMap((name) =>
      classes.has(name)
        ? `.${name}`
        : pieces.filter((piece) => name.includes(piece)).map((piece) => `*${piece}`),
    ),
    ...element.getAttributeNames().flatMap((name) => {
      if (name === "class" || !(attributes.has(name) || name === "id")) return [];
      const value = element.getAttribute(name);
      if (name !== "data-testid" && name !== "id") return `[${name}]`;
      return source.includes(value) ? `[${name}=${value}]` : [];
    }),
  ]);
  return [...new Set(names)];
}

/** Has the page read anew. happy-dom would otherwise keep what a selector with `:has` matched before. */
function redraw(page) {
  page.buttons.removeAll();
  for (const node of [document, ...all(document, "*")]) node[PropertySymbol.clearCache]();
  const change = { added: [document.body], touched: [] };
  page.sheet = undefined;
  page.buttons.update(change);
  page.findSheet(change);
}

/** Gives another name to that class, that attribute, or its value. Returns what undoes it. */
function rename(name) {
  const [, className, piece, attribute = "class", value] = /^\.(.*)$|^\*(.*)$|^\[([^=]*)(?:=(.*))?\]$/.exec(
    name,
  );
  const isOld = (one) => (piece ? one.includes(piece) : one === (className ?? value));
  const isWhole = !(className ?? piece ?? value);
  const before = all(document.body, `[${attribute}]:not([${ours}])`)
    .map((element) => [element, element.getAttribute(attribute)])
    .filter(([, text]) => isWhole || text.split(/\s+/).some(isOld));
  for (const [element, text] of before) {
    if (isWhole) element.removeAttribute(attribute);
    else
      element.setAttribute(
        attribute,
        text.replace(/\S+/g, (one) => (isOld(one) ? "renamed" : one)),
      );
  }
  return () => before.forEach(([element, text]) => element.setAttribute(attribute, text));
}

const attempt = (read) => {
  try {
    return read();
  } catch (error) {
    return error.message;
  }
};

/** All that Dicewire reads of the page, by reader. */
function readingsOf(page) {
  const { adapter, sheet, actionsIn } = page;
  const { profile, creatures } = adapter;
  const buttons = all(document, "button, [data-dicenotation], .ability-block__modifier, td.modifier");
  const readers = {
    buttons: () =>
      buttons.flatMap((button) => {
        const reading = page.readingAt(button);
        return reading
          ? [attempt(() => page.identified(reading.action(), button))]
          : (adapter.spellCastAt?.(button) ?? []);
      }),
    roller: () => page.rollerAt(sheet),
    profile: () => profile.read(sheet) ?? profile.inBuilder?.(sheet),
    health: () => [profile.health(sheet), profile.companions?.()],
    showings: () => profile.read(sheet) && profile.showings(sheet, actionsIn),
    blocks: () => all(document, creatures.blocks.names).map((name) => creatures.blocks.read(name)),
    list: () => creatures.list.path.test(location.pathname) && creatures.list.read(),
  };
  return Object.fromEntries(
    Object.entries(readers).map(([name, read]) => [name, JSON.stringify(attempt(read))]),
  );
}

const failuresOf = (page) =>
  checkSheet(page).findings.flatMap(({ id, what, verdict }) => (verdict === "fails" ? `${id}: ${what}` : []));

/**
 * The names whose renaming changes a reading and adds no failure to the check. Each name is tried on the first of `pages`
 * that has it, or with EVERY_PAGE=1 on all that do.
 */
export async function unnoticedOn(adapter, pages) {
  const tried = new Set();
  const unnoticed = [];
  for (const { file, path } of pages) {
    goTo(path);
    const page = pageOf(adapter, savedText(file));
    const names = namesUsed(adapter.site).filter((name) => process.env.EVERY_PAGE || !tried.has(name));
    if (names.length === 0) continue;
    const readings = readingsOf(page);
    const failures = failuresOf(page);
    for (const name of names) {
      tried.add(name);
      const undo = rename(name);
      redraw(page);
      const changed = Object.entries(readingsOf(page)).filter(([reader, read]) => read !== readings[reader]);
      if (changed.length > 0 && failuresOf(page).every((failure) => failures.includes(failure)))
        unnoticed.push(`${file} ${name}: ${changed.map(([reader]) => reader)}`);
      undo();
      // happy-dom's caches are weak, and are let go only between tasks.
      await setImmediate();
    }
  }
  return { tried: tried.size, unnoticed };
}

/** The smallest first, since they are the quickest to read. */
export const pagesIn = (...folders) =>
  folders
    .flatMap((folder) =>
      readdirSync(join(process.env.SAVED_PAGES, folder)).map((name) => `${folder}/${name}`),
    )
    .filter((file) => file.endsWith(".html"))
    .sort((first, second) => savedText(first).length - savedText(second).length);
