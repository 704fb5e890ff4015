import { expect, test } from "vitest";
import { useScheme, violations } from "../support/accessibility.js";
import { completePage, countsIn, htmlOnlyPage, inventMessages } from "../support/archives.js";
import { inOneBrowser } from "../support/browsers.js";
import { catchDownload, giveFile } from "../../practice/driver/files.js";
import { change, fill, find, press, rollOn, shows } from "../../practice/driver/hands.js";
import { notice } from "../../practice/driver/session.js";

const slow = `${"a".repeat(40)}!`;
const messages = inventMessages(900, ["=1+1", "Wren the Bold", "Wren", slow], { "=1+1": Math.min });
const total = (counts) => counts.reduce((sum, count) => sum + count);

inOneBrowser((session) => {
  test("shows the user's own rolls, then an archive whose scripts and images stay dead", async () => {
    const table = await session.openTable();
    const sheet = await session.openSheet();
    await change(table, () => window.practice.game.loadedDice.push(20, 1));
    await rollOn(sheet, "Stealth", { keys: ["Control"] });
    await notice(sheet, /Delivered/);
    const page = await session.openOptions("statistics");
    await shows(page, /Mira Thornwood 2 10\.50 \+0\.00 1 1 Too few rolls/);

    const bait = `<script>fetch("https://bait.example/script")</script><img src="https://bait.example/image" onerror="document.title = 'ran'">`;
    await giveFile(page, "Import a chat archive", "keep.html", completePage(messages, bait));
    expect(
      await shows(
        page,
        /in 900 messages\. Every roll could be read.*=1\+1 .*Cursed: rolls low.*Wren the Bold .*Looks fair/,
      ),
    ).not.toContain("Mira");
    for (const scheme of session.target === "chrome" ? ["dark", "light"] : [undefined]) {
      if (scheme) await useScheme(page, scheme);
      expect(await violations(page)).toEqual([]);
    }
    await (await find(page, "select", { name: "Die" })).select("4");
    await shows(page, /Faces 1 to 4/);
    const download = await catchDownload(page);
    await press(page, "Export CSV");
    const [header, ...lines] = (await download()).text.trim().split("\r\n");
    const truth = countsIn(messages, 4)["=1+1"];
    expect([header, lines.length]).toEqual(["name,rolls,mean,1,2,3,4,kind,player", 4]);
    expect(lines[0].split(",").toSpliced(2, 1)).toEqual(
      ["'=1+1", total(truth), ...truth, "unassigned", ""].map(String),
    );
    expect(session.server.requests.filter((address) => address.includes("bait"))).toEqual([]);
    await press(page, "My rolls");
    await shows(page, /No d4 was rolled/);
  });

  test("takes a dropped HTML-only archive, and names by hand or from a file with a slow pattern", async () => {
    const page = await session.openOptions("statistics");
    await shows(page, /Nothing yet/);
    await giveFile(page, undefined, "notes.html", "<p>Shopping list");
    await shows(page, /notes\.html was not imported.*Save Page As/);
    await giveFile(page, undefined, "keep.htm", htmlOnlyPage(messages));
    await fill(page, "=1+1 is played by", "Ash\n");
    const truth = countsIn(messages, 20);
    await shows(page, new RegExp(`Ash ${total(truth["=1+1"])} `), "[aria-label=Players]");

    const aliases = {
      characterAliases: { Slow: "(a+)+$", Wren: ".*Wren.*" },
      playedBy: { Wren: "Bryn" },
      players: ["Bryn"],
    };
    await giveFile(page, "Import an alias file", "aliases.json", JSON.stringify(aliases));
    await shows(
      page,
      new RegExp(`Bryn ${total(truth.Wren) + total(truth["Wren the Bold"])} `),
      "[aria-label=Players]",
    );
    await shows(page, new RegExp(slow), "[aria-label=Unassigned]");
    // Firefox gives up on such a pattern by itself.
    if (session.target === "chrome") await shows(page, /The pattern for Slow is not used: it is too slow/);
  });

  test("refuses a file past the limit without reading it", async () => {
    const page = await session.openOptions("statistics");
    await page.evaluate(() => void Object.defineProperty(File.prototype, "size", { value: 500_000_001 }));
    await giveFile(page, "Import a chat archive", "huge.html", completePage(messages));
    expect(await shows(page, /huge\.html was not imported/)).toContain(
      "The file has 501 MB, and the limit is 500 MB",
    );
  });
});
