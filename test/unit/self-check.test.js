// @vitest-environment happy-dom
// "Check this page": each assumption is broken in the practice sites in turn, and the check must name it.
import { afterEach, describe, expect, test, vi } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { checkSheet } from "../../content-scripts/sheets/shared/self-check";
import { Silence } from "../../content-scripts/sheets/shared/silence";
import { matchesOf, selectorsOf, tryTopics } from "../../content-scripts/shared/topics";
import { foundryBoard } from "../../content-scripts/tabletops/foundry/page/board";
import { roll20Board } from "../../content-scripts/tabletops/roll20/page/board";
import { topics as roll20Topics } from "../../content-scripts/tabletops/roll20/selectors";
import { tryMembers } from "../../content-scripts/tabletops/shared/members";
import { TableSite } from "../../practice/table/site.js";
import { reportOf } from "../../src/checks/findings";
import { pageOf } from "../support/deck-play.js";
import { practicePages } from "../support/practice-pages.js";
import { goTo, readReport, replay } from "../support/replay.js";
import { FoundryTokenPlay, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

afterEach(() => void vi.useRealTimers());

const withVerdict = (findings, wanted) =>
  findings.flatMap(({ id, verdict }) => (verdict === wanted ? id : []));

/** As a redesign would: other attributes, or where the selector needs none, another tag. */
function redesign(selector) {
  for (const element of matchesOf(selector))
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
  for (const element of matchesOf(selector)) {
    const wrapper = document.createElement("article");
    element.replaceWith(wrapper);
    wrapper.append(...element.childNodes);
  }
  // One that goes by place alone.
  for (const element of matchesOf(selector)) element.parentElement?.replaceChildren();
}

/** What the check says of each selector that the pages have, once that one is broken. */
function verdictsWhenBroken(topics, pages) {
  const verdicts = new Map();
  for (const { path, html } of pages) {
    const findings = (change) => {
      goTo(path);
      document.body.innerHTML = html;
      change?.();
      return tryTopics(topics).findings;
    };
    expect(withVerdict(findings(), "fails"), path).toEqual([]);
    for (const id of withVerdict(findings(), "works").filter((one) => verdicts.get(one) !== "fails"))
      verdicts.set(
        id,
        findings(() => redesign(selectorsOf(topics)[id])).find((one) => one.id === id).verdict,
      );
  }
  return verdicts;
}

describe.each([
  [
    "the Vault",
    dmv.topics,
    practicePages.dmv,
    ["itemTable", "featuresTab", "armourClass", "spellDetails", "spellPage", "weaponRow"],
  ],
  ["D&D Beyond", dndBeyond.topics, practicePages.dndbeyond, ["rollButton", "snippet", "encounterName"]],
  [
    "Roll20",
    roll20Topics,
    () => [{ path: "/editor/", html: /<aside>[^]*<\/aside>/.exec(new TableSite().respond("/editor/"))[0] }],
    [],
  ],
])("the selectors of %s", (_site, topics, pages, onlyMarks) => {
  test("one that every such page has does not work, and any other is no longer said to", () => {
    const verdicts = verdictsWhenBroken(topics, pages());
    const optional = Object.values(topics).flatMap(({ sometimes = {} }) => Object.keys(sometimes));
    // Where the one mark of a topic is gone, nothing tells that from a tab that is not open.
    const expected = [...verdicts.keys()].map((id) => [
      id,
      [...optional, ...onlyMarks].includes(id) ? "untried" : "fails",
    ]);
    expect([...verdicts]).toEqual(expected);
    expect(verdicts.size).toBeGreaterThan(5);
  });
});

describe("on a sheet", () => {
  const open = (edit = (html) => html) => {
    const [{ path, html }] = practicePages.dndbeyond();
    goTo(path);
    const page = pageOf(dndBeyond, edit(html));
    // The practice sheet has one button that is meant to be unknown.
    page.rollButtons.find(({ textContent }) => textContent === "1d100")?.remove();
    return page;
  };

  test("it counts the buttons and lists what the readers see", () => {
    const { findings, markup } = checkSheet(open());
    expect([withVerdict(findings, "fails"), markup]).toEqual([[], ""]);
    expect(findings[0].what).toMatch(/^(\d\d) of \1 understood$/);
    expect(findings.filter(({ shown }) => shown).map(({ id }) => id)).toEqual([
      "roller",
      "sheetId",
      "profile",
      "hitPoints",
      "showings",
    ]);
  });

  test("a renamed class is named, with the buttons that it costs, and its report fails until the page is as before", () => {
    const check = checkSheet(
      open((html) => html.replaceAll("ct-skills__col--skill", "ct-skills__col--name")),
    );
    expect(withVerdict(check.findings, "fails")).toEqual(
      expect.arrayContaining(["buttons", "button1", "skillName"]),
    );
    const report = readReport(
      `It broke:\n${reportOf(check, "1.0.0", "Mozilla/5.0 (X11; Linux) Firefox/153.0")}\nThanks`,
    );
    expect(report).toMatchObject({ dicewire: "1.0.0", browser: "Linux Firefox/153", path: "/characters/*" });
    expect(replay(report)).toEqual(
      expect.arrayContaining([
        expect.stringContaining("Its row shows no name."),
        "skillName (skill name): fails",
      ]),
    );
    expect(
      replay({
        ...report,
        markup: report.markup.replaceAll("ct-skills__col--name", "ct-skills__col--skill"),
      }),
    ).toEqual([]);
  });

  test("a page that should have rolls and has none is noticed after a wait, and no longer once it has", () => {
    vi.useFakeTimers();
    const page = open((html) => html.replace(/class="[^"]*"/g, ""));
    const silence = new Silence(page, () => {});
    const noticedAfter = (milliseconds) => {
      silence.pageChanged(false);
      vi.advanceTimersByTime(milliseconds);
      return silence.isNoticed;
    };
    expect([noticedAfter(3000), noticedAfter(4000)]).toEqual([false, true]);
    expect(checkSheet(page).markup).toMatch(/\+.{0,20}\d/);
    open();
    expect([noticedAfter(1000), vi.getTimerCount()]).toEqual([false, 0]);
    goTo("/characters/2/builder/class");
    document.body.innerHTML = "";
    expect(noticedAfter(10_000)).toBe(false);
  });
});

/** The practice table's own object, with nothing under `key`, whether that is a property or behind `get`. */
const without = (key, object) =>
  new Proxy(
    {},
    {
      get: (_, name) =>
        name === key
          ? undefined
          : name === "get"
            ? (asked) => (asked === key ? undefined : object.get(asked))
            : object[name],
    },
  );

describe.each([
  ["Roll20", Roll20Play, roll20Board],
  ["Foundry", FoundryTokenPlay, foundryBoard],
])("the private members of %s", (_name, Table, { assumed }) => {
  test("each that is taken away is named, and the check writes nothing", async () => {
    const play = await Table.with(link);
    window.campaign_id = 1001;
    await play.tick();
    play.master.startFight();
    const writes = play.server.writes.length;
    const whole = tryMembers(assumed);
    expect(withVerdict(whole, "fails")).toEqual([]);

    const always = assumed.flatMap(({ owner, members }) =>
      Object.entries(members).flatMap(([key, { kind }]) => (kind === "sometimes" ? [] : `${owner}.${key}`)),
    );
    expect(withVerdict(whole, "works")).toEqual(expect.arrayContaining(always));
    for (const id of withVerdict(whole, "works")) {
      const [owner, key] = id.split(".");
      const broken = assumed.map((one) =>
        one.owner === owner ? { ...one, sample: () => without(key, one.sample()) } : one,
      );
      const { verdict } = tryMembers(broken).find((one) => one.id === id);
      expect(verdict, id).toBe(always.includes(id) ? "fails" : "untried");
    }
    expect(play.server.writes).toHaveLength(writes);
    play.stop();
  });
});
