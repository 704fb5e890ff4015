// @vitest-environment happy-dom
// Any order of edits, reloads and refusals: token and sheet end equal or the user is told, and nothing else changes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { onBoth } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

const events = {
  async edit(play, story, amount) {
    story.health = { current: amount, max: 27, temp: amount % 3 };
    await play.shows(story.health);
  },
  async condition(play, story, amount) {
    story.conditions = ["Poisoned", "Prone"].filter((_, index) => (amount >> index) & 1);
    await play.suffers(...story.conditions);
  },
  async tableHurts(play, story, amount) {
    const before = play.points;
    play.master.hurt(play.ids.mira, amount);
    // A value that the sheet has had could be our own late write.
    story.tables =
      play.points === before ? story.tables : story.known.has(play.points) ? undefined : play.points;
  },
  async tableMarks(play, story) {
    play.master.toggleMarker(play.ids.mira, play.tags.other);
    story.hasOther = play.markers.includes(play.tags.other);
  },
  async overwrite(play, story) {
    const [prompt] = (await play.view()).prompts;
    if (!prompt) return;
    story.tables = undefined;
    await play.sheet("answerPrompt", { prompt: prompt.id, choice: 0 });
  },
  refusals: (play, _story, amount) => (play.server.refuses = amount % 2 === 0),
  reload: (play) => play.load(),
  close: (play) => play.close(),
  workerDies: (play, _story, amount) => (play.doom = { writes: amount % 3, afterWrite: amount % 2 === 0 }),
};

const stories = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(events), "edit", "edit"),
    fc.integer({ min: 1, max: 27 }),
    fc.constantFrom(-1, 0, 500, 3000),
  ),
  { minLength: 4, maxLength: 16 },
);

async function tell(Table, steps) {
  const play = await Table.with(link);
  const story = { health: { current: 27 }, conditions: [], known: new Set([27]), hasOther: false };
  try {
    await play.tick();
    const { others } = play;
    for (const [event, amount, wait] of steps) {
      await events[event](play, story, amount);
      story.known.add(story.health.current);
      if (story.tables === story.health.current) story.tables = undefined;
      if (wait >= 0) await play.wait(wait);
      if (story.tables !== undefined) expect(play.points, "the table's own value").toBe(story.tables);
    }
    if (play.life.signal.aborted) await play.load();
    // A worker that was stopped sends no nudge, and the sheet's next look makes up for it.
    for (let look = 0; look < 2; look++) await play.view().then(() => play.wait(4000));
    const { token, prompts, health } = await play.view();
    const ours = play.markers.filter((tag) => tag !== play.tags.other).toSorted();
    if (token.isTrouble) expect(prompts).not.toEqual([]);
    else
      expect([token.status, play.points, ours]).toEqual([
        "Mira Thornwood: synced",
        // What only the table has changed is taken.
        steps.some(([event]) => event === "tableHurts") ? health.current : story.health.current,
        story.conditions.map((name) => play.tags[name]).toSorted(),
      ]);
    expect([play.others, play.markers.includes(play.tags.other)]).toEqual([others, story.hasOther]);
  } finally {
    play.stop();
  }
}

test.for(onBoth)("in %s", ([, Table]) =>
  fc.assert(
    fc.asyncProperty(stories, (steps) => tell(Table, steps)),
    { seed: 14, numRuns: Number(process.env.MODEL_RUNS ?? 60) },
  ),
);
