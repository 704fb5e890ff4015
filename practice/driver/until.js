import { setTimeout as sleep } from "node:timers/promises";

const patienceMs = Number(process.env.PATIENCE_MS ?? 30_000);

/** Polls until `check` gives something truthy, and returns that. */
export async function until(check, what = check.toString(), timeoutMs = patienceMs) {
  const deadline = Date.now() + timeoutMs;
  for (let problem = ""; ; await sleep(15)) {
    try {
      const value = await check();
      if (value) return value;
    } catch (error) {
      problem = ` (${error.message})`;
    }
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}${problem}`);
  }
}
