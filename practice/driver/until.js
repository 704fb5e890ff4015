import { setTimeout as sleep } from "node:timers/promises";

const patienceMs = Number(process.env.PATIENCE_MS ?? 30_000);

/** Rejects if `answer` takes longer than that. */
export async function within(timeoutMs, answer) {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(reject, timeoutMs, new Error("no answer"))));
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}

/** Polls until `check` gives something truthy, and returns that. */
export async function until(check, what = check.toString(), timeoutMs = patienceMs) {
  const start = Date.now();
  // A long wait asks less often, which leaves the processor to the browser.
  const pause = () => sleep(Math.min(150, 15 + (Date.now() - start) / 10));
  for (let problem = ""; ; await pause()) {
    try {
      const value = await within(timeoutMs, check());
      if (value) return value;
    } catch (error) {
      problem = ` (${error.message})`;
    }
    if (Date.now() >= start + timeoutMs) throw new Error(`Timed out waiting for ${what}${problem}`);
  }
}
