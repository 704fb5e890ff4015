// A new user's first steps.
import { clericBoxes, pdfForm } from "../pdf-form.js";
import { middleOf } from "./aim.js";
import { giveFile } from "./files.js";
import { find, press, shows, toFront } from "./hands.js";
import { until } from "./until.js";

/** The sample deck in the welcome page, with a way to press its buttons. */
export async function sampleDeck(welcome) {
  const inFrame = (task, ...values) =>
    welcome.evaluate(
      `(${task})(document.querySelector("iframe").contentDocument, ...${JSON.stringify(values)})`,
    );
  const text = () => inFrame((deck) => deck?.body?.innerText.replace(/\s+/g, " ") ?? "");
  const deckShows = (pattern) =>
    until(async () => pattern.test(await text()), `${pattern} in the sample deck`);
  await deckShows(/Longsword/);
  return {
    shows: deckShows,
    async press(name) {
      await toFront(welcome);
      const frame = await (await find(welcome, "iframe")).evaluate(middleOf);
      const { x, y } = await inFrame((deck, wanted) => {
        const button = [...deck.querySelectorAll("button")].find((one) =>
          (one.ariaLabel ?? one.textContent).trim().startsWith(wanted),
        );
        const { left, top, width, height } = button.getBoundingClientRect();
        const { innerWidth, innerHeight } = deck.defaultView;
        return { x: left + width / 2 - innerWidth / 2, y: top + height / 2 - innerHeight / 2 };
      }, name);
      await welcome.mouse.click(frame.x + x, frame.y + y);
    },
  };
}

/** Up to the point where it can be kept. */
export async function readCleric(options) {
  await giveFile(options, "Import a character file", "odile.pdf", pdfForm(clericBoxes));
  await shows(options, /One question is still open/);
  await press(options, "+3, from the score");
  await find(options, "button:enabled", { name: "Keep Odile Marsh" });
}
