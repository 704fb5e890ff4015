// @vitest-environment happy-dom
import { h } from "preact";
import { expect, test, vi } from "vitest";
import { Overlay } from "../../content-scripts/sheets/shared/control/overlay";

test("a notice shows after the frame of the last click has closed", () => {
  const attach = vi.spyOn(Element.prototype, "attachShadow");
  const overlay = new Overlay();
  // Firefox throws at any touch of such a node, as a revoked proxy does.
  const { proxy, revoke } = Proxy.revocable(document.createElement("span"), {});
  overlay.avoided = proxy;
  revoke();
  overlay.show(h("div", { class: "notices" }, h("p", { class: "notice" }, "Delivered")));
  expect(attach.mock.results[0].value.querySelector(".notice").textContent).toBe("Delivered");
});
