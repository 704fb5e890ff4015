// Whispers among people who share a first name, and whispers that must be sent again.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { seeded } from "../support/arbitraries.js";
import { postToTable } from "../support/offline-table.js";
import { Play } from "../support/play.js";

class WhisperPlay extends Play {
  table = { players: ["Ash Calder", "Bryn Marsh", "Bryn Oak", "Cole"] };

  /** The game's page tells who is there. */
  async meets(players = this.table.players) {
    this.table = { players };
    await this.poll("1001", { ready: false });
    const reading = {
      isGm: false,
      names: players,
      markers: [],
      candidates: {},
      tokens: [],
      initiatives: {},
      places: [],
    };
    const report = { reading, wanted: "", trackers: [], cards: [], busy: false };
    await this.ask("tabletop", "board", { page: "page01001", report }, 1001);
    return this;
  }

  /** Each whisper that arrives, as its reader and its text. One that the table turns down is reported as failed. */
  async whispers() {
    const arrived = [];
    for (let delivery; (delivery = (await this.poll()).delivery);) {
      let outcome = { state: "delivered" };
      try {
        const [{ target, element }] = postToTable(delivery.text, this.table);
        arrived.push(`${target}: ${element.textContent.trim()}`);
      } catch (error) {
        outcome = { state: "failed", said: error.message };
      }
      await this.ask("tabletop", "report", { token: delivery.token, ...outcome }, 1001);
    }
    return arrived;
  }
}

describe("a reader is a whole name", () => {
  test.for([
    ["/w Bryn Marsh Run", "Bryn Marsh: Run"],
    ["/w bryn  oak Run now", "Bryn Oak: Run now"],
    ["/w Ash The duke lies", "Ash Calder: The duke lies"],
    ["/w Ash Run", "Ash Calder: Run"],
    ["/w Ash Calder Run", "Ash Calder: Run"],
    ["/w ?{Who} Run", "Bryn Marsh: Run"],
  ])("%s", async ([line, whisper]) => {
    const play = await new WhisperPlay().meets();
    await play.type(line, [["Who", "Bryn Marsh"]]);
    expect(await play.whispers()).toEqual([whisper]);
  });

  test.for(["/w Bryn Run", '/w "Bryn" Run', "!w --Bryn --Run"])("%s is refused", async (line) => {
    const play = await new WhisperPlay().meets();
    await expect(play.type(line)).rejects.toThrow("“Bryn” may be Bryn Marsh or Bryn Oak.");
  });

  test.for(["/w Ash Oakheart the duke lies", "/w Ash Caldér run"])(
    "%s reaches no other Ash",
    async (line) => {
      const play = await new WhisperPlay().meets();
      await expect(play.type(line)).rejects.toThrow('If you mean Ash Calder, write /w "Ash Calder".');
    },
  );

  test("MapTool does not say who plays, so it needs the quotes", async () => {
    const play = new Play();
    await play.popup("addCampaign", { tabletop: "maptool", game: "keep", name: "Keep", connection: null });
    await expect(play.type("/w Bryn Marsh Run")).rejects.toThrow("whole name in quotes");
  });

  test("whoever is there, and whenever that is learnt, a whisper reaches the one who is named or nobody", async () => {
    const people = ["Bryn", "Bryn Marsh", "Bryn Oak", "Bryn Oak Jr", "Ash Calder", "Ash Marsh", "Cole"];
    const forms = [
      (name) => `/w ${name} psst`,
      (name) => `/w "${name}" psst`,
      (name) => `!w --${name} --psst`,
      () => "/w ?{Who} psst",
    ];
    const story = fc.record({
      players: fc.shuffledSubarray(people, { minLength: 2 }),
      place: fc.nat(),
      form: fc.constantFrom(...forms),
      known: fc.constantFrom("before", "after", "never"),
    });
    let reached = 0;
    await fc.assert(
      fc.asyncProperty(story, async ({ players, place, form, known }) => {
        const reader = players[place % players.length];
        // Without the names, "Bryn Marsh psst" cannot be told from "Marsh psst" for someone who is called just Bryn.
        fc.pre(known !== "never" || !players.includes("Bryn"));
        const play = Object.assign(new WhisperPlay(), { table: { players } });
        if (known === "before") await play.meets(players);
        await play
          .type(form(reader), [["Who", reader]])
          .catch(({ message }) => expect(message).toMatch(/whole name/));
        if (known === "after") await play.meets(players);
        const arrived = await play.whispers();
        expect([[], [`${reader}: psst`]]).toContainEqual(arrived);
        reached += arrived.length;
      }),
      seeded(150),
    );
    expect(reached).toBeGreaterThan(75);
  });
});

describe("a whisper to several", () => {
  const luck = (arrived) => new Set(arrived.map((whisper) => /\d+/.exec(whisper)[0]));

  test("has one number for a roll that its readers share, and the preview has none", async () => {
    const play = await new WhisperPlay().meets();
    const line = "!w --Ash|Cole|Bryn Oak --Luck [[1d1000000]]";
    expect((await play.popup("previewTyped", { line, answers: [] })).rows[0].text).toBe("Luck [[1d1000000]]");
    await play.type(line);
    const arrived = await play.whispers();
    expect([arrived.length, luck(arrived).size]).toEqual([3, 1]);
  });

  test("refuses a shared roll that only the table can throw", async () => {
    const play = await new WhisperPlay().meets();
    await expect(play.type("!w --Ash|Cole --[[1d20+@{selected|wis}]]")).rejects.toThrow("another number");
    await play.type("!w --Ash|Cole --Hi {{aside|Cole}}[[1t[loot]]]");
    expect(await play.states()).toHaveLength(2);
  });

  test("that is mended goes only to the reader who lacks it, with the same number", async () => {
    const play = await new WhisperPlay().meets();
    const to = (third) => `!w --Ash|Cole|${third} --Luck [[1d1000000]]`;
    await play.type(to("Bryn Marhs"));
    const first = await play.whispers();
    await play.type(to("Bryn Mrash"));
    expect(await play.whispers()).toEqual([]);
    const request = { id: randomId(), line: to("Bryn Marsh"), answers: [] };
    const answer = await play.popup("sendTyped", request);
    expect([answer.news, await play.popup("sendTyped", request)]).toEqual([
      "Not sent again to Ash, Cole.",
      answer,
    ]);
    const second = await play.whispers();
    expect([...first, ...second].map((whisper) => whisper.split(":")[0])).toEqual([
      "Ash Calder",
      "Cole",
      "Bryn Marsh",
    ]);
    expect(luck([...first, ...second]).size).toBe(1);

    await play.type(to("Bryn Marsh"));
    expect(await play.whispers()).toHaveLength(3);
  });
});
