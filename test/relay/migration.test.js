// The samples were written by the release of commit 1e6d9c6.
import { describe, expect, test } from "vitest";
import backup from "../samples/backup-version-1.json";
import stored from "../samples/storage-format-1-full.json";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

function upgraded(local = stored) {
  const play = new Play(local);
  play.now = stored["queue:1"].clickedAt;
  play.granted = ["https://app.roll20.net/*", "https://homemade.example/*", "https://*/*"];
  return play;
}

const queued = (local) =>
  Object.keys(local)
    .filter((key) => /^queue:/.test(key) && local[key])
    .map((key) => local[key]);

async function cleanly() {
  const play = upgraded();
  await play.popup();
  return play.local;
}

test("every part of format 1 opens, and nothing is set aside", async () => {
  const play = upgraded();
  const view = await play.popup();
  expect(view).toMatchObject({
    damaged: [],
    settings: { ...stored.settings, campaign: "roll20:1001" },
    campaigns: [{ id: "roll20:1001" }, { id: "roll20:name:The Old Road", style: "plain" }],
    hosts: [{ pattern: "https://homemade.example/*", role: "sheet" }],
    recentLines: stored.recentLines,
  });
  expect(view.characters.find(({ shownAs }) => shownAs === "Dorn").campaign).toBe("roll20:name:The Old Road");
  expect(view.queue.map(({ state, campaignName }) => `${state} ${campaignName}`).slice(0, 4)).toEqual([
    "held The Old Road",
    "unconfirmed Game 1001",
    "sending Game 1001",
    "waiting Game 1001",
  ]);
  expect(view.queue).toHaveLength(queued(stored).length);
  expect(view.history.map(({ state, campaignName }) => `${state} ${campaignName}`)).toEqual([
    "failed Game 1001",
    "delivered Game 1001",
  ]);
  const { effects, macros, triggers, aliases } = stored;
  expect(await play.popup("optionsView")).toMatchObject({ effects, macros, triggers, aliases, setAside: [] });
  expect((await play.popup("diagnostics")).failures.join()).not.toContain("Cole");
  expect(play.local.format).toBe(4);
  expect(JSON.stringify(queued(play.local))).not.toMatch(/"group"|"fumble"/);
});

test("queued commands are posted as they would have been, and those in flight only watched for", async () => {
  const play = upgraded();
  await play.pass(6000);
  const { watches } = await play.poll("1001", { ready: false });
  expect(watches.map(({ receipt }) => receipt)).toEqual(
    queued(stored).flatMap(({ handover }) =>
      handover ? { echo: handover.echo, after: handover.after } : [],
    ),
  );
  play.table.fifthEdition = true;
  const [check, attack, spell, ...lines] = await play.drain();
  expect(check.dice[0].replace(/\[.*?\]/g, "")).toBe("{1d20,0d0+10}kh1+2+1d4cs0cf0");
  expect(attack.template).toBe("atk");
  expect(play.press(attack.element.querySelector("a"))[0].dice).toEqual(["1d8+3"]);
  expect(spell.rows).toMatchObject({ level: "Evocation cantrip", range: "Touch" });
  expect(lines.map(({ sent }) => sent)).toEqual([
    "/em hits for [[{1d6,0d0+2}kh1]] &#42;twice&#42;",
    "/w gm psst",
    "!tool --x",
    "&{template:default} {{name=Hide}} {{Roll=[[1d20]]}}",
  ]);
  expect(await play.dice(roll("1d20", { kind: "save", sheetId: "5" }))).toBe("1d20+1d4cs0cf0");
});

describe.each([false, true])("cut off, with the write done: %s", (afterWrite) => {
  test.each([0, 1, 2])("at write %i, it loses nothing", async (writes) => {
    const play = upgraded();
    play.doom = { writes, afterWrite };
    await play.popup();
    await play.popup("popupOpened");
    await play.poll("1001", { ready: false });
    expect(play.doom).toBeUndefined();
    expect(play.local).toEqual({ ...(await cleanly()), unseenFailures: 0 });
  });
});

test("with the storage full, the data shows and stays as it was until there is room", async () => {
  const play = upgraded();
  play.writeError = new Error("QUOTA_BYTES quota exceeded");
  const view = await play.popup();
  expect(view).toMatchObject({
    storageProblem: expect.stringMatching(/full/),
    history: [{ campaignName: "Game 1001" }, {}],
  });
  expect(play.local).toEqual(stored);
  play.writeError = undefined;
  await play.popup("clearHistory");
  expect(play.local).toEqual({ ...(await cleanly()), "history:0": [], historyCount: 0, recentLines: [] });
});

test("damage in format 1 is set aside, and the rest migrates", async () => {
  const play = upgraded({
    ...stored,
    "queue:0": { action: 7, handover: [] },
    campaigns: [null, ...stored.campaigns],
  });
  const view = await play.popup();
  expect([view.damaged, view.campaigns.length, view.queue.length]).toEqual([
    ["campaigns", "queue:0"],
    2,
    queued(stored).length - 1,
  ]);
});

test("today's format with a damaged version is not changed by a second migration", async () => {
  const local = await cleanly();
  const play = upgraded({ ...local, format: "two" });
  await play.popup();
  expect(play.local).toMatchObject(local);
});

test("a backup of version 1 imports, and a character that is known here keeps its sheet", async () => {
  const play = new Play();
  await play.roll(roll("1d20", { sheetId: "5" }));
  await play.popup("importFile", { file: backup, apply: true });
  expect(await play.popup()).toMatchObject({
    settings: { campaign: "roll20:1001" },
    characters: [{ who: { sheetId: "5" } }, { shownAs: "Dorn", campaign: "roll20:name:The Old Road" }],
  });
  expect(await play.dice(roll("1d20", { kind: "save", sheetId: "5" }))).toBe("1d20+1d4cs0cf0");
});
