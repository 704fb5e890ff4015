import { describe, expect, test } from "vitest";
import { aliasesFromFile, compiled } from "../../src/statistics/aliases";
import { ArchiveReader } from "../../src/tabletops/roll20/archive/reader";
import { readArchiveFile } from "../../src/tabletops/roll20/archive/file";
import { csvOf } from "../../src/statistics/csv";
import { chiSquaredTail, fairnessOf } from "../../src/statistics/fairness";
import { noAliases, rowsOf } from "../../src/statistics/names";
import { completePage, countsIn, htmlOnlyPage, inventMessages } from "../support/archives.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const messages = inventMessages(300, ["Zoë & Co", "Wren the Bold", "Ash (GM)"]);
const read = (bytes) => readArchiveFile(new Blob([bytes]), () => {});
const all = { sides: 20, from: "", to: "" };
const byName = (rows) => Object.fromEntries(rows.map(({ name, counts }) => [name, counts]));
const counts = (tally, filter) =>
  byName(rowsOf(tally, { ...all, ...filter }, noAliases, new Map()).unassigned);

test.each(["utf8", "latin1"])(
  "an archive in %s keeps a name that comes after a megabyte of ASCII",
  async (encoding) => {
    const html = completePage(messages).replace(/<body/, `<!-- ${"styles ".repeat(150_000)} -->$&`);
    expect(html.search(/\P{ASCII}/u)).toBeGreaterThan(1e6);
    expect(counts(await read(Buffer.from(html, encoding)))).toEqual(countsIn(messages, 20));
  },
);

describe.each([completePage, htmlOnlyPage])("an archive saved as %o", (save) => {
  const html = save(messages);
  const utf16 = Buffer.from(`\ufeff${html}`, "utf16le");

  test("gives every die to its speaker and its kind", async () => {
    const tally = await read(html);
    expect(tally).toMatchObject({ messages: 300, unread: 0 });
    for (const sides of [4, 6, 20]) expect(counts(tally, { sides })).toEqual(countsIn(messages, sides));
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${html}`)],
    ["CRLF", html.replaceAll("\n", "\r\n")],
    ["CR", html.replaceAll("\n", "\r")],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(html, "latin1")],
    ["each message twice", save([...messages, ...messages])],
  ])("counts the same with %s", async (_, bytes) =>
    expect(counts(await read(bytes))).toEqual(countsIn(messages, 20)),
  );

  test("counts the same however it is cut into pieces", () => {
    for (const size of [7, 61, 1001]) {
      const reader = new ArchiveReader();
      for (let at = 0; at < html.length; at += size) reader.write(html.slice(at, at + size));
      expect(counts(reader.end())).toEqual(countsIn(messages, 20));
    }
  });

  test("a date range includes both its days", async () => {
    expect(counts(await read(html), { from: "2024-03-02", to: "2024-03-03" })).toEqual(
      countsIn(messages.slice(24, 72), 20),
    );
  });
});

test("a page with both forms counts each message once", async () => {
  expect(counts(await read(completePage(messages) + htmlOnlyPage(messages)))).toEqual(countsIn(messages, 20));
});

test("whispers and emotes go to their speaker where the archive shows who that is, and the unreadable is counted", async () => {
  const inline = (formula, ...faces) =>
    `<span class="inlinerollresult" title='Rolling ${formula} = (${faces.map((face) => `<span class="basicdiceroll">${face}</span>`).join("+")})'>0</span>`;
  const html = [
    ["general you", `<span class="by">Wren:</span>Hello`],
    ["private whisper", `<span class="by">(To GM):</span>${inline("1d20", 1)}`],
    ["private whisper", `<span class="by">(From Ash):</span>${inline("1d20", 2)}`],
    ["emote", `Wren leaps ${inline("d20", 3)}`],
    ["emote", `Somebody leaps ${inline("d20", 4)}`],
    [
      "general",
      `<span class="by">Ash:</span>${inline("1d20+1d4", 5)}${inline("1d20", 21)}${inline("1t[loot]", 6)}${inline("1d(10+10)", 7)}${inline("1d20!!", 8)}`,
    ],
  ].map(
    ([classes, body], index) => `<div class="message ${classes}" data-messageid="${index}">${body}</div>`,
  );
  const tally = await read(html.join(""));
  const faces = Object.entries(counts(tally)).map(([name, each]) => [
    name,
    each.flatMap((count, face) => (count ? face + 1 : [])),
  ]);
  expect(Object.fromEntries(faces)).toEqual({ Wren: [1, 3], Ash: [2], "Unknown speaker": [4] });
  expect(tally.unread).toBe(5);
});

test.each([
  ["", /holds no Roll20 chat messages.*Save Page As/],
  ["<p class='message'>Hello</p>", /holds no Roll20 chat messages/],
  [htmlOnlyPage(messages).slice(0, 20_000), /damaged or cut short/],
  ['<script>var msgdata = "@@@@";</script>', /damaged or cut short/],
])("a file that is no archive is refused (%#)", (html, reason) => expect(read(html)).rejects.toThrow(reason));

test("the user's own delivered rolls are a source, dropped dice too", async () => {
  const play = new Play();
  await play.effect("Guidance");
  await play.roll(roll("1d20", { mode: "advantage" }), 20, 1, 3);
  const tally = await play.popup("ownRolls");
  expect(counts(tally)).toEqual({ Mira: [1, ...Array(18).fill(0), 1] });
  expect(counts(tally, { sides: 4 })).toEqual({ Mira: [0, 0, 1, 0] });
});

test("the chi-squared tail matches the printed tables", () => {
  const table = [
    [3.841, 1, 0.05],
    [11.345, 3, 0.01],
    [5.991, 2, 0.05],
    [30.144, 19, 0.05],
    [36.191, 19, 0.01],
    [18.338, 19, 0.5],
    [134.642, 99, 0.01],
  ];
  for (const [value, degrees, chance] of table) expect(chiSquaredTail(value, degrees)).toBeCloseTo(chance, 4);
  expect(chiSquaredTail(1e6, 19)).toBe(0);
});

test.each([
  [[5, 5, 5, 4], "tooFew"],
  [[5, 5, 5, 5], "fair"],
  [[40, 20, 10, 10], "low"],
  [[10, 10, 20, 40], "high"],
  [[40, 5, 5, 40], "uneven"],
])("%j is %s", (faces, verdict) => expect(fairnessOf(faces).verdict).toBe(verdict));

test("an alias file works either way round, and leaves no name out", async () => {
  const aliases = aliasesFromFile({
    characterAliases: { Wren: ".*Wren.*" },
    playerAliases: { "Ash (GM)": "Ash" },
    playedBy: { Wren: "Ash" },
  });
  expect(aliases).toMatchObject({ patterns: [[".*Wren.*", "Wren"]], merges: [["Ash (GM)", "Ash"]] });
  expect(compiled("(?i)wren").test("Wren the Bold")).toBe(true);
  const { players, characters, unassigned } = rowsOf(
    await read(completePage(messages)),
    all,
    aliases,
    new Map([["Wren the Bold", "Wren"]]),
  );
  const truth = countsIn(messages, 20);
  expect(byName(players)).toEqual({
    Ash: truth["Ash (GM)"].map((count, face) => count + truth["Wren the Bold"][face]),
  });
  expect(byName(characters)).toEqual({ Wren: truth["Wren the Bold"] });
  expect(Object.keys(byName(unassigned))).toEqual(["Zoë & Co"]);
  expect(() => aliasesFromFile({ characterAliases: { Wren: "[Wren" } })).toThrow(
    /characterAliases\.Wren is not valid/,
  );
  expect(() => aliasesFromFile({ players: "Ash" })).toThrow(/at players/);
});

test("names stay text in the CSV", () => {
  const rows = ["=1+1", 'Dorn "A", Jr', "@x", "Plain"].map((name) => ({ name, counts: [2, 0, 0, 1] }));
  const players = [{ name: "Sam", counts: [1, 0, 0, 0] }];
  const characters = [{ name: "Brisa", player: "Sam", counts: [1, 0, 0, 0] }];
  expect(csvOf({ players, characters, unassigned: rows }, 4).split("\r\n")).toEqual([
    "name,rolls,mean,1,2,3,4,kind,player",
    "Sam,1,1,1,0,0,0,player,",
    "Brisa,1,1,1,0,0,0,character,Sam",
    ...["'=1+1", '"Dorn ""A"", Jr"', "'@x", "Plain"].map((name) => `${name},3,2,2,0,0,1,unassigned,`),
    "",
  ]);
  expect(csvOf({ players, characters, unassigned: [{ name: "Zoë", counts: [1, 1] }] }, 2)).toMatch(
    /^\ufeffname/,
  );
});

test("a player stays with a merged character, and is one player in any case of letters", () => {
  const cells = ["Wren", "Dorn", "Ilsa"].map((speaker) => ({ speaker, sides: 2, counts: [1, 0] }));
  const { players } = rowsOf(
    { cells },
    { ...all, sides: 2 },
    {
      ...noAliases,
      merges: [["Wren", "Wren the Bold"]],
      playedBy: [
        ["Wren", "Zoë"],
        ["Dorn", "zoë"],
      ],
    },
    new Map(),
  );
  expect(byName(players)).toEqual({ Zoë: [2, 0] });
});
