/** A page that has defined our element could ask it for its shadow root, closed or not. */
export function privateHost(name: string): HTMLElement {
  const host = document.createElement(name);
  return host.matches(":defined") ? document.createElement("div") : host;
}
