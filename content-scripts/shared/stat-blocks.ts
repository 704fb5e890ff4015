import { abilityNamed } from "../../src/abilities";
import { rollsInProse } from "../../src/prose";
import { card, modifierRoll, subjects, type Subject } from "../../src/rolls";
import type { Offer, OfferRule, Reading, Roller } from "./adapter";
import { all, paragraphsOf, textAt, textOf } from "./dom";
import { proseOfferAt, proseOffers } from "./prose-offers";
import { cardOffer, rollOffer } from "./readings";

/** Where a site keeps the parts of a stat block. What each part means is read from its words. */
export interface StatBlockLayout {
  root: string;
  name: string;
  /** Reads "STR 21 (+5)". */
  ability: string;
  /** The check and save cells of a row "STR 21 +5 +8". */
  abilityCell?: string;
  /** Reads "Skills History +12, Perception +10", "Hit Points 51 (6d10 + 18)" and so on. */
  line: string;
  /** A trait or an action. One without a title continues the one before. */
  entry: string;
  entryTitle: string;
  /** False for a player's own creature. */
  monster: boolean;
}

const bonus = String.raw`[+\-−–]?\s?\d+`;

function listed(line: string, heading: RegExp): [name: string, bonus: string][] {
  if (!heading.test(line)) return [];
  const pairs = line
    .replace(heading, "")
    .matchAll(new RegExp(String.raw`([a-z][a-z' ]*?)\s*(${bonus})(?=\s*(?:[,;]|$))`, "gi"));
  return [...pairs].map(([, name = "", value = ""]) => [name, value]);
}

const savesIn = (line: string): [string, string][] => listed(line, /^Saving Throws:?/);

/** Makes every number of a creature's stat block rollable, on any site. */
export class StatBlocks {
  constructor(private readonly layout: StatBlockLayout) {}

  get offerRules(): OfferRule[] {
    const { root, name, ability, abilityCell, line, entry } = this.layout;
    const rule = (part: string, offers: OfferRule["offers"]): OfferRule => ({
      host: `:is(${root}) :is(${part})`,
      scope: root,
      offers,
    });
    return [
      rule(name, (host) => this.initiative(host)),
      rule(ability, (host) => this.ability(host)),
      ...(abilityCell ? [rule(abilityCell, (host) => this.abilityCell(host))] : []),
      rule(line, (host) => this.line(host)),
      rule(entry, (host) => this.entry(host)),
    ];
  }

  firstOnPage(): Roller {
    const root = document.querySelector(this.layout.root);
    return root ? this.roller(root) : { character: "" };
  }

  /** The meaning of a number that the site has marked or made a button of. */
  read(element: Element): Reading | undefined {
    const { root, ability, abilityCell, line, entry } = this.layout;
    if (!element.closest(root)) return undefined;
    const paragraph = element.closest(entry);
    if (paragraph)
      return proseOfferAt(this.nameOf(paragraph), paragraph, element, () => this.roller(paragraph));
    const [cell, box, row] = [abilityCell, ability, line].map((part) => part && element.closest(part));
    if (cell) return this.abilityCell(cell)[0];
    if (box) return this.ability(box)[0];
    if (!row) return undefined;
    const offers = this.line(row);
    const marked = all(row, element.tagName).filter((other) => other.className === element.className);
    return offers.length === marked.length ? offers[marked.indexOf(element)] : undefined;
  }

  private roller(part: Element): Roller {
    return {
      character: textAt(part.closest(this.layout.root), this.layout.name),
      monster: this.layout.monster,
    };
  }

  private textsOf(part: Element, selector: string): string[] {
    return all(part.closest(this.layout.root), selector).map(textOf);
  }

  private d20(part: Element, subject: Subject, value: string, caption: string): Offer {
    return rollOffer(
      {
        label: subject.label,
        action: () => ({ ...subject, ...this.roller(part), rolls: modifierRoll(value) }),
      },
      caption,
    );
  }

  private initiative(host: Element): Offer[] {
    const first = (selector: string, pattern: string): string | undefined =>
      this.textsOf(host, selector).flatMap((text) => new RegExp(pattern, "i").exec(text)?.[1] ?? [])[0];
    // The 2014 layout prints none; it is the Dexterity modifier.
    const value =
      first(this.layout.line, `Initiative:?\\s*(${bonus})`) ??
      first(this.layout.ability, `^DEX.*\\((${bonus})\\)`);
    return value ? [this.d20(host, subjects.initiative(), value, "Initiative")] : [];
  }

  private ability(host: Element): Offer[] {
    const [, name = "", value] =
      new RegExp(`^([a-z]+)\\s*\\d+\\s*\\(\\s*(${bonus})\\s*\\)$`, "i").exec(textOf(host)) ?? [];
    const ability = abilityNamed(name);
    if (!ability || !value) return [];
    const trained = this.textsOf(host, this.layout.line)
      .flatMap(savesIn)
      .find(([save]) => abilityNamed(save) === ability);
    return [
      this.d20(host, subjects.check(name), value, "check"),
      this.d20(host, subjects.save(name), trained?.[1] ?? value, "save"),
    ];
  }

  private abilityCell(cell: Element): Offer[] {
    const name = textOf(cell.parentElement?.firstElementChild);
    const cells = all(cell.parentElement, this.layout.abilityCell ?? "");
    if (!abilityNamed(name) || cells.length !== 2) return [];
    const kind = cell === cells[0] ? "check" : "save";
    return [this.d20(cell, subjects[kind](name), textOf(cell), kind)];
  }

  private line(host: Element): Offer[] {
    const text = textOf(host);
    const [hitPoints] = /^(Hit Points|HP)/.test(text) ? rollsInProse(text.replace(/^\D*/, "")) : [];
    if (hitPoints) {
      const subject = { kind: "roll", name: "Hit points", label: "Hit points" } as const;
      const action: Offer["action"] = () => ({
        ...subject,
        ...this.roller(host),
        rolls: [{ dice: hitPoints.dice }],
      });
      return [rollOffer({ label: subject.label, action }, hitPoints.caption)];
    }
    return [
      ...savesIn(text).map(([name, value]) => this.d20(host, subjects.save(name), value, name)),
      ...listed(text, /^Skills:?/).map(([name, value]) => this.d20(host, subjects.check(name), value, name)),
    ];
  }

  private titleOf(paragraph: Element): string {
    const title = textAt(paragraph, this.layout.entryTitle);
    return textOf(paragraph).startsWith(title) ? title : "";
  }

  /** The title without its conditions of use; for a continuation, that of the entry before. */
  private nameOf(paragraph: Element): string {
    let titled: Element | null = paragraph;
    while (titled && !this.titleOf(titled)) titled = titled.previousElementSibling;
    return (titled && this.titleOf(titled).replace(/[\s.:]*(\(|Recharge \d|$).*/, "")) || "Trait";
  }

  private entry(paragraph: Element): Offer[] {
    const name = this.nameOf(paragraph);
    const title = this.titleOf(paragraph);
    const rolls = proseOffers(name, textOf(paragraph), () => this.roller(paragraph));
    if (!title) return rolls;
    const action: Offer["action"] = () => {
      let text = paragraphsOf(paragraph)
        .slice(title.length)
        .replace(/^[.\s]+/, "");
      for (
        let next = paragraph.nextElementSibling;
        next && !this.titleOf(next);
        next = next.nextElementSibling
      ) {
        text += `\n${paragraphsOf(next)}`;
      }
      return { ...card("", title.replace(/[\s.:]+$/, ""), text), ...this.roller(paragraph) };
    };
    return [...rolls, cardOffer(name, action)];
  }
}
