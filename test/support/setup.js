// One set of mocks for all files lets them share their modules, which take longer to load than most tests to run.
import { vi } from "vitest";

vi.mock("../../ui/extension", async () => {
  const { link } = await import("./stand-ins.js");
  return {
    ask: (type, body) => link.ask(type, typeof body === "function" ? body() : body),
    cutOff: () => false,
    onMessage: () => {},
    onNudge: (_script, _signal, react) => (link.nudge = react),
  };
});

vi.mock("../../src/dice/fair-die", async (original) => {
  const { die } = await import("./stand-ins.js");
  const real = await original();
  return { ...real, fairDie: (sides) => (die.faces ? (die.faces.shift() ?? 1) : real.fairDie(sides)) };
});
