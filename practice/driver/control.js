// The control's shadow root is closed to the page. A test gets it from the browser's own tools, as a person's eyes would.

const handOver =
  "function (root) { Object.defineProperty(root.host, 'shadowRoot', { value: root, configurable: true }); }";

async function inChrome(host) {
  const { client, id: objectId } = host;
  const { node } = await client.send("DOM.describeNode", { objectId, pierce: true });
  const { object } = await client.send("DOM.resolveNode", {
    backendNodeId: node.shadowRoots[0].backendNodeId,
  });
  await client.send("Runtime.callFunctionOn", {
    objectId: object.objectId,
    functionDeclaration: handOver,
    arguments: [{ objectId: object.objectId }],
  });
}

async function inFirefox(host, tag) {
  const { connection } = host.frame.page().browser();
  const call = { target: { context: host.frame._id }, awaitPromise: false };
  const { result } = await connection.send("script.callFunction", {
    ...call,
    functionDeclaration: `() => document.querySelector("${tag}")`,
    serializationOptions: { includeShadowTree: "all", maxDomDepth: 0 },
  });
  const { sharedId } = result.result.value.shadowRoot;
  await connection.send("script.callFunction", {
    ...call,
    functionDeclaration: handOver,
    arguments: [{ sharedId }],
  });
}

/** Makes `shadowRoot` work on the page's control, if it has one. */
export async function revealControl(page, tag = "dicewire-control") {
  const isHidden = await page.evaluate((name) => document.querySelector(name)?.shadowRoot === null, tag);
  const host = isHidden && (await page.$(tag));
  if (host) await (host.frame.browsingContext ? inFirefox : inChrome)(host, tag);
}
