// @vitest-environment happy-dom
import { describe, expect, test } from "vitest";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { checkSheet } from "../../content-scripts/sheets/shared/self-check";
import { pageOf } from "../support/deck-play.js";
import { pagesIn, unnoticedOn } from "../support/renaming.js";
import { goTo } from "../support/replay.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

describe.skipIf(noSavedPages)("on D&D Beyond's saved pages", () => {
  test("no renaming changes a reading unless the check fails", { timeout: 1_800_000 }, async () => {
    // The others are pieces of pages, on which the check fails as they are.
    const pages = pagesIn("dndbeyond", "dndbeyond/more")
      .filter((file) => !/-parts|vampire|spells-tab/.test(file))
      .map((file) => ({ file, path: file.includes("monster") ? "/monsters/1" : "/characters/1" }));
    const { tried, unnoticed } = await unnoticedOn(dndBeyond, pages);
    expect(unnoticed).toEqual([]);
    expect(tried).toBeGreaterThan(120);
  });

  const checkWith = (old, name) => {
    goTo("/characters/1");
    return checkSheet(pageOf(dndBeyond, savedText("dndbeyond/ddb-sheet-2026-03.html").replaceAll(old, name)));
  };

  test.each([
    [/integrated-dice__container/g, ["rollButton"]],
    [/(?<=data-testid=")max-hp|styles_number(?=__)/g, ["healthBoxValues"]],
    [/ddbc-damage-type-icon/g, ["damageType"]],
  ])("renaming %s is named", (old, ids) => {
    const { findings } = checkWith(old, "renamed");
    expect(findings.flatMap(({ id, verdict }) => (verdict === "fails" ? id : []))).toEqual(ids);
  });

  test("a mark of an unknown kind on a skill fails the check", () => {
    const { findings } = checkWith(/disadvantage/gi, "renamed");
    expect(findings.filter(({ verdict }) => verdict === "fails")).toMatchObject([{ topic: "Skills" }]);
  });

  test("a skill that is not understood is named, and the report has the new class", () => {
    const { findings, markup } = checkWith("ct-skills__", "ct-talents__");
    expect(findings.find(({ id }) => id === "button1").shown).toContain("Acrobatics");
    expect(findings.find(({ id }) => id === "skill").verdict).toBe("fails");
    expect(markup).toContain("ct-talents__col--modifier");
  });
});
