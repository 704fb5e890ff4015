import browser from "webextension-polyfill";
import { pause } from "../../src/base/pause";
import { refuse } from "../../src/base/refusal";
import type { Host } from "../../src/library/host";
import { tabletopMarks } from "../../src/tabletops/marks";

/** A frozen tab never answers. Its game is then offered in the popup. */
const patienceMs = 3000;
const askAgainMs = 50;

async function shows(tabId: number, selector: string): Promise<boolean> {
  const deadline = Date.now() + patienceMs;
  while (Date.now() < deadline) {
    const looked = browser.scripting
      .executeScript({
        target: { tabId },
        func: (wanted: string) => !!document.querySelector(wanted),
        args: [selector],
        injectImmediately: true,
      })
      .then(([frame]) => frame?.result === true);
    // A refusal is no answer: Chrome lists a new permission a moment before its tabs have it.
    const answer = await Promise.race([looked.catch(() => pause(askAgainMs)), pause(deadline - Date.now())]);
    if (answer !== undefined) return answer;
  }
  return false;
}

/** The tabletop whose game is open on a host as it is turned on. The worker looks itself, so no page can claim it later. */
export async function gameOpenOn({ pattern, turningOn }: Host): Promise<string | undefined> {
  const tabs = await browser.tabs.query({ url: pattern });
  const looks = tabs.flatMap(({ id, url = "" }) =>
    id === undefined || id !== (turningOn?.tab ?? id)
      ? []
      : tabletopMarks
          .filter(({ path }) => path.test(new URL(url).pathname))
          .map(async (marks) => ((await shows(id, marks.selector)) ? marks.id : refuse("It shows no game."))),
  );
  // All at once, so that a tab with an error page holds up no other.
  return Promise.any(looks).catch(() => undefined);
}
