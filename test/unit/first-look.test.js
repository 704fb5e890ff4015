// The worker's look at the open tabs of a host that has just been turned on.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gameOpenOn } from "../../background/pages/first-look";

const { executeScript, query } = vi.hoisted(() => ({ executeScript: vi.fn(), query: vi.fn() }));
vi.mock("webextension-polyfill", () => ({
  default: {
    tabs: { query },
    scripting: { executeScript },
  },
}));

const url = "http://foundry.example:30000/game";
const host = { pattern: "http://foundry.example/*", role: "sheet", turningOn: {} };
const refused = () => Promise.reject(new Error("Cannot access contents of the page."));
const frozen = () => new Promise(() => {});
const says = (result) => async () => [{ result }];

async function look(...answers) {
  for (const answer of answers) executeScript.mockImplementationOnce(answer);
  executeScript.mockImplementation(answers.at(-1));
  const game = gameOpenOn(host);
  await vi.runAllTimersAsync();
  return game;
}

beforeEach(() => {
  vi.useFakeTimers();
  query.mockResolvedValue([{ id: 7, url }]);
});
afterEach(() => {
  vi.useRealTimers();
  executeScript.mockReset();
});

test("a game is recognised in a tab that gets the new permission after the worker", async () => {
  expect(await look(refused, refused, says(true))).toBe("foundry");
});

test("a page that shows no game is not asked again", async () => {
  expect(await look(says(false), says(true))).toBeUndefined();
});

test.each([
  ["always refuses", [refused]],
  ["is frozen", [frozen]],
  ["refuses and then freezes", [refused, frozen]],
])("a tab that %s is no game after three seconds", async (_, answers) => {
  const start = Date.now();
  expect(await look(...answers)).toBeUndefined();
  expect(Date.now() - start).toBe(3000);
});

test("a tab that never answers holds up no other", async () => {
  query.mockResolvedValue([
    { id: 6, url },
    { id: 7, url },
  ]);
  executeScript.mockImplementationOnce(frozen).mockImplementationOnce(says(true));
  expect(await gameOpenOn(host)).toBe("foundry");
});
