import { whoOf, type Roller } from "../../../src/actions/identity";
import type { ShownOnPage } from "../../../src/actions/party";
import { ifReadable } from "../../../src/base/refusal";
import type { ActionsIn, Reading, SheetAdapter } from "./adapter";
import { all, ours } from "./dom";
import { OfferButtons } from "./offer-buttons";
import { matchesWithin, type PageChange } from "./page-watcher";

/** What a site's page shows now, as its adapter reads it: whether it is a sheet, whose, and with which rolls. */
export class SheetPage {
  /** An element that proves that a sheet is on the page. */
  sheet: Element | undefined;
  readonly buttons: OfferButtons;

  constructor(readonly adapter: SheetAdapter) {
    this.buttons = new OfferButtons(adapter.offerRules);
  }

  /** Only a sheet that has just gone is worth a search of the whole page, for another that was there already. */
  findSheet({ added }: PageChange): void {
    if (this.sheet?.isConnected) return;
    const { presence } = this.adapter;
    const [fresh] = added.flatMap((root) => matchesWithin(root, presence));
    this.sheet = fresh ?? (this.sheet && document.querySelector(presence)) ?? undefined;
  }

  readingAt(target: Element): Reading | undefined {
    return this.buttons.offerAt(target) ?? this.adapter.read(target);
  }

  /** Adds what the page says of whose it is. */
  identified<Whose extends Roller>(whose: Whose, element: Element): Whose {
    return whose.monster ? whose : { ...whose, ...this.adapter.identify(element, whose.character) };
  }

  rollerAt(element: Element): Roller {
    return whoOf(this.identified(this.adapter.roller(element), element));
  }

  get rollButtons(): Element[] {
    return all(document, `${this.adapter.rollButtons}, button[${ours}]`);
  }

  readonly actionsIn: ActionsIn = (part) =>
    matchesWithin(part, `${this.adapter.rollButtons}, button[${ours}]`).flatMap(
      (button) => ifReadable(() => this.readingAt(button)?.action()) ?? [],
    );

  /** Every roll that the page shows, without its damage. A button that whispers by itself is left out, as a menu would not. */
  rolls(): ShownOnPage[] {
    const sheets = all(document, this.adapter.sheets);

    return this.rollButtons.flatMap((button) => {
      const reading = this.readingAt(button);
      const action = ifReadable(() => (reading?.hidden?.() ? undefined : reading?.action()));
      if (!action || action.kind === "card") return [];
      // Two characters on a party's page may share a name, and it shows no ids.
      const place = sheets.findLastIndex((one) => one.contains(button));
      return {
        ...this.identified(action, button),
        place,
        spell: undefined,
        damage: undefined,
        otherDamage: undefined,
        buttons: undefined,
      };
    });
  }

  /** On a page that shows no character, all of the text is the monster's, its lair's included. */
  isSelectionMonsters(): boolean {
    const { anchorNode = null } = getSelection() ?? {};
    const start = anchorNode instanceof Element ? anchorNode : anchorNode?.parentElement;
    return !!start?.closest(this.adapter.monsters) || !!this.adapter.roller().monster;
  }
}
