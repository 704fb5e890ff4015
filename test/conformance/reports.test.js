// @vitest-environment happy-dom
// "Check this page" and its report, on the saved pages.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { checkSheet } from "../../content-scripts/sheets/shared/self-check";
import { tryTopics } from "../../content-scripts/shared/topics";

import { reportOf } from "../../src/checks/findings";
import { printedAs, rollsOf } from "../../src/deck/row";
import { pageOf } from "../support/deck-play.js";
import { goTo, openReport } from "../support/replay.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

const filesIn = (folder) =>
  noSavedPages
    ? []
    : readdirSync(join(process.env.SAVED_PAGES, folder)).flatMap((name) =>
        name.endsWith(".html") ? `${folder}/${name}` : [],
      );
const pages = [
  ...["dmv/dmv-2026", "dmv/oss-2024"].flatMap(filesIn).map((file) => ({ file, adapter: dmv })),
  ...["dndbeyond", "dndbeyond/more"].flatMap(filesIn).map((file) => ({ file, adapter: dndBeyond })),
];
const some = pages.filter(({ file }) =>
  /2026\/(martial-page-combat|martial-page-proficiencies|party-two-open|monster-page)\.|sheet-2026-03|spells-tab-2026|erinyes|pane-creature/.test(
    file,
  ),
);

const secrets = [
  "Zyxwort",
  "Al",
  "Ödön",
  "秘密",
  "zyx@example.org",
  "https://discord.com/api/webhooks/77123456789012/Qq7tok_En",
  "192.168.77.1",
  "77123456",
  "555-0177",
  "deadBeef77",
];
const traces = /zyx|\bAl\b|ödön|秘密|example|discord|webhook|Qq7|192|7712|0177|beef/i;

/** In every text, in every attribute that a page may have, and in comments. */
function plant() {
  [...document.body.querySelectorAll("*")].forEach((element, index) => {
    const secret = secrets[index % secrets.length];
    for (const name of [
      "title",
      "aria-label",
      "alt",
      "href",
      "data-owner",
      "data-testid",
      "data-rolltype",
      "name",
      "placeholder",
      "style",
    ])
      element.setAttribute(name, `${element.getAttribute(name) ?? ""} ${secret}`);
    element.id ||= secret;
    element.setAttribute(`data-zyx${index}`, "");
    element.className &&= `${element.getAttribute("class")} user-${secret.replace(/\W/g, "")}`;
    if (element.matches("input, textarea")) element.value = secret;
    if (element.matches("img")) element.setAttribute("src", `https://example.org/${secret}/Zyxwort.svg`);
    for (const node of element.childNodes)
      if (node.nodeType === Node.TEXT_NODE)
        node.data = index % 2 ? `${secret} ${node.data}` : node.data + secret;
    element.append(document.createComment(secret));
    if (index % 7 === 0)
      element.append(Object.assign(document.createElement("zyx-note"), { textContent: secret }));
  });
}

describe.skipIf(noSavedPages)("saved pages", () => {
  // These rightly lack something: parts of pages, a sheet that is loading, and an old build's character without a name.
  test.each(pages.filter(({ file }) => !/-parts|vampire|placeholder|2024\/unnamed/.test(file)))(
    "$file raises no false alarm",
    ({ file, adapter }) => {
      goTo("/");
      pageOf({ ...adapter, offerRules: [] }, savedText(file));
      expect(
        tryTopics(adapter.topics).findings.flatMap(({ id, verdict }) => (verdict === "fails" ? id : [])),
      ).toEqual([]);
    },
  );

  test.each(some)("no planted string of $file is in its report", ({ file, adapter }) => {
    goTo(`/profile/Zyxwort/characters/77123456/Qq7tok?user=Zyxwort`);
    const page = pageOf(adapter, savedText(file));
    const buttons = page.rollButtons;
    plant();
    document.title = "Zyxwort's Character Sheet";
    for (const button of [buttons[0], buttons.at(-1)]) {
      const report = reportOf(checkSheet(page, button), "1.0.0", "Zyxwort/1.0 Chrome/156.0.7712.1");
      expect(JSON.parse(report).markup).toContain("data-dicewire-failed");
      expect(report.match(new RegExp(`.{0,40}(${traces.source}).{0,40}`, "i"))?.[0]).toBeUndefined();
    }
  });

  test.each(some)(
    "a report of $file holds enough to roll its button the same, and not whose it is",
    ({ file, adapter }) => {
      const diceOf = (page, button) => {
        try {
          const action = page.readingAt(button).action();
          return `${action.kind} ${printedAs(rollsOf(action), true)}`;
        } catch (error) {
          return error.message;
        }
      };
      goTo("/characters/1");
      const page = pageOf(adapter, savedText(file));
      const { character } = page.rollerAt(page.sheet);
      const all = page.rollButtons.filter(
        (button) => !button.matches("[data-dicewire]") && !page.readingAt(button)?.asks,
      );
      const reports = all
        .filter((_, index) => index % 9 === 0)
        .map((button) => [diceOf(page, button), checkSheet(page, button)]);
      for (const [dice, report] of reports) {
        const { page: replayed, marked } = openReport(report);
        expect(marked.flat().map((button) => diceOf(replayed, button))).toContain(dice);
        expect(report.markup).not.toContain(character);
      }
    },
  );

  test("the one button of a party's page that the site itself has got wrong is the one that is listed", () => {
    goTo("/pages/dnd/5e/parties");
    const { findings, markup } = checkSheet(pageOf(dmv, savedText("dmv/dmv-2026/party-two-open.html")));
    expect(markup).toContain(">d+3<");
    expect(findings.filter(({ verdict }) => verdict === "fails")).toMatchObject([
      { what: "95 of 96 understood" },
      { why: "“d+3” is not a dice formula.", shown: expect.stringMatching(/^Net /) },
    ]);
  });
});
