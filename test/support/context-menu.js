import { toFront } from "../../practice/driver/hands.js";
import { until } from "../../practice/driver/until.js";

/** Chrome's menu is a native window, so its click is raised in the worker, as Chrome would raise it. */
async function inChrome(session, selectionText) {
  const target = await session.browser.waitForTarget(
    (one) => one.type() === "service_worker" && one.url().includes(session.extensionId),
  );
  const devtools = await target.createCDPSession();
  const expression = `chrome.contextMenus.update("roll-selection", {})
    .then(() => chrome.tabs.query({ active: true }))
    .then(([tab]) => chrome.contextMenus.onClicked.dispatch(${JSON.stringify({ menuItemId: "roll-selection", selectionText })}, tab))`;
  const { exceptionDetails } = await devtools.send("Runtime.evaluate", { expression, awaitPromise: true });
  await devtools.detach();
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
}

/** Firefox's menu is part of its own window, which the protocol can reach. */
async function inFirefox({ browser: { connection } }, page, selector, title) {
  await (await page.$(selector)).click({ button: "right", offset: { x: 10, y: 8 } });
  const { result } = await connection.send("browsingContext.getTree", { "moz:scope": "chrome" });
  const expression = `(() => {
    const menu = document.getElementById("contentAreaContextMenu");
    const item = menu.state === "open" && menu.querySelector('[label="${title}"]');
    if (item) menu.activateItem(item);
    return !!item;
  })()`;
  const run = async (source) =>
    (
      await connection.send("script.evaluate", {
        expression: source,
        target: { context: result.contexts[0].context },
        awaitPromise: false,
      })
    ).result.result?.value;
  await until(() => run(expression), "the menu item");
  await until(
    () => run(`document.getElementById("contentAreaContextMenu").state === "closed"`),
    "the menu to close",
  );
}

/** Selects an element's text and chooses an item of its context menu. */
export async function chooseMenuItem(session, page, selector, title) {
  await toFront(page);
  const text = await page.$eval(selector, (element) => {
    getSelection().selectAllChildren(element);
    return getSelection().toString();
  });
  await (session.target === "chrome" ? inChrome(session, text) : inFirefox(session, page, selector, title));
}
