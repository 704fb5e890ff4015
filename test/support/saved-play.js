// A saved page in happy-dom, whose buttons go through the relay as clicks on them would.
import { pageOf } from "./deck-play.js";
import { Play } from "./play.js";

export const all = (selector) => [...document.querySelectorAll(selector)];

export async function openSaved(adapter, address, html) {
  window.happyDOM.setURL(address);
  const page = pageOf(adapter, html);
  const play = new Play();
  play.site = adapter.site;
  const profile = page.sheet && adapter.profile.read(page.sheet);
  if (profile) await play.ask("sheet", "noteProfile", { ...page.rollerAt(page.sheet), profile }, 1);
  const messages = [];

  async function click(button) {
    const reading = page.readingAt(button);
    await play.click(page.identified(reading.action(), button), !!reading.hidden?.());
    messages.push(...(await play.drain()));
  }

  return {
    click,
    press: (title) => click(all("button[data-dicewire]").find((button) => button.title.startsWith(title))),
    messages,
  };
}
