// Things that browsers do to an extension and its tabs.
import { until } from "../../practice/driver/until.js";

/** Attaching to a worker to close it can leave the next one paused, so they are watched from a page instead. */
async function watchWorkers(page) {
  const devtools = await page.createCDPSession();
  const versions = new Map();
  devtools.on("ServiceWorker.workerVersionUpdated", (event) => {
    for (const version of event.versions) versions.set(version.versionId, version);
  });
  await devtools.send("ServiceWorker.enable");
  await until(() => versions.size > 0, "the list of workers");
  return { devtools, versions };
}

const watchers = new WeakMap();

/** Chrome only. Stops the worker wherever it is, as the browser may. The next message starts it again. */
export async function stopWorker(session, extensionId = session.extensionId) {
  if (!watchers.has(session.blank)) watchers.set(session.blank, watchWorkers(session.blank));
  const { devtools, versions } = await watchers.get(session.blank);
  const running = [...versions.values()].findLast(
    ({ scriptURL, runningStatus }) => scriptURL.includes(extensionId) && runningStatus === "running",
  );
  if (running) await devtools.send("ServiceWorker.stopWorker", { versionId: running.versionId });
  return !!running;
}

/** Chrome only. Returns the function that thaws the tab. */
export async function freeze(page) {
  const devtools = await page.createCDPSession();
  await devtools.send("Page.setWebLifecycleState", { state: "frozen" });
  return async () => {
    await devtools.send("Page.setWebLifecycleState", { state: "active" });
    await devtools.detach();
  };
}

/** Chrome only. Runs an expression in the content script's own world. */
export async function contentWorld(page) {
  const devtools = await page.createCDPSession();
  const contexts = [];
  devtools.on("Runtime.executionContextCreated", ({ context }) => contexts.push(context));
  await devtools.send("Runtime.enable");
  const { id } = await until(
    () => contexts.findLast(({ name }) => name === "Dicewire"),
    "the content script's world",
  );
  return async (task, ...values) => {
    const evaluation = {
      expression: `(${task})(...${JSON.stringify(values)})`,
      contextId: id,
      returnByValue: true,
      awaitPromise: true,
    };
    const { result, exceptionDetails } = await devtools.send("Runtime.evaluate", evaluation);
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  };
}

/** Chrome only. Edits stored data behind the relay's back, then has it start again. */
export async function tamper(session, popup, items) {
  await popup.evaluate((values) => globalThis.chrome.storage.local.set(values), items);
  await until(() => stopWorker(session), "a worker to stop");
}
