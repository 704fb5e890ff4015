// The welcome page's deck. It is the real one, over a relay that lives and ends with this page.

import { render } from "preact";
import { Deck } from "../deck/deck";
import { DeckLink } from "../deck/link";
import { reasonOf } from "../src/base/refusal";
import { connectThrough, onNudge } from "../ui/extension";
import { guardPresses } from "../ui/presses";
import { OwnRelay } from "./own-relay";
import { setUpSample } from "./sample";

const relay = new OwnRelay((page) => window.open(`options.html#${page}`, "_top"));
connectThrough(() => relay.connect());

const leave = (): void => parent.document.querySelector<HTMLElement>("#next-steps :is(button, a)")?.focus();

const link: DeckLink = new DeckLink(() => render(<Deck link={link} leave={leave} />, document.body));
link.isTrial = true;
guardPresses(window);
onNudge("deck", new AbortController().signal, link.refresh);
setUpSample(relay).then(
  async (hero) => {
    link.show(hero);
    await link.settled();
    // The first roll is then one press of Enter, unless the user is already elsewhere in the page.
    if (parent.document.activeElement === parent.document.body)
      document.querySelector<HTMLElement>(".list button.main")?.focus({ preventScroll: true });
  },
  (error) => render(<p class="banner bad">{reasonOf(error)}</p>, document.body),
);
