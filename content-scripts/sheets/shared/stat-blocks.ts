import { abilities, abilityNamed, type Ability } from "../../../src/actions/abilities";
import type { Roller } from "../../../src/actions/identity";
import { modifierRoll, subjects, type Subject } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import type { StatBlock } from "../../../src/creatures/stat-block";
import { printDice } from "../../../src/dice/print";
import { hitPointsIn, listsIn, proficiencyIn } from "../../../src/reading/stat-blocks/listed";
import { flattenPart } from "../text/flatten";
import type { CreatureList, CreatureSource, Offer, OfferRule, Reading } from "./adapter";
import { all, notContent, textAt, textOf } from "./dom";
import { rollOffer } from "./readings";
import { Entries, type EntryLayout } from "./stat-block-entries";

/** Where a site keeps the parts of a stat block, each as one selector and not a list. What each part means is read from its words, or failing that its place. */
export interface StatBlockLayout extends EntryLayout {
  root: string;
  name: string;
  /** Reads "STR 21 (+5)". */
  ability: string;
  /** The check and save cells of a row "STR 21 +5 +8". */
  abilityCell?: string;
  /** Reads "Skills History +12, Perception +10", "Hit Points 51 (6d10 + 18)" and so on. */
  line: string;
  /** False for a player's own creature. */
  monster: boolean;
}

const bonus = String.raw`[+\-−–]?\s?\d+`;

type Pair = [name: string, bonus: string];

function pairsIn(list: string): Pair[] {
  return list.split(/[,;]/).flatMap((item): Pair[] => {
    const [, name, value = ""] =
      new RegExp(String.raw`^\s*(\p{L}[\p{L}'’ ]*?)\s*(${bonus})\s*(?:\(.*)?$`, "u").exec(item) ?? [];
    return name ? [[name, value]] : [];
  });
}

/** Signed bonuses under a heading that we do not know, as on a translated page. */
function unplacedIn(line: string): Pair[] {
  return /^(Saving Throws|Skills|Proficiency|Initiative|AC|Armor|CR|Challenge|Gear|Senses|Speed)/.test(line)
    ? []
    : pairsIn(line).filter(([, value]) => /^\D/.test(value));
}

/** Makes every number of a creature's stat block rollable, on any site. */
export class StatBlocks {
  private readonly entries: Entries;

  constructor(private readonly layout: StatBlockLayout) {
    this.entries = new Entries(layout, (part) => ({
      roller: () => this.roller(part),
      proficiency: this.proficiency(part),
    }));
  }

  get offerRules(): OfferRule[] {
    const { root, name, ability, abilityCell, line, entry } = this.layout;
    const rule = (part: string, offers: OfferRule["offers"]): OfferRule => ({
      host: `:is(${root}) ${part}`,
      scope: root,
      offers,
    });
    return [
      rule(name, (host) => this.initiative(host)),
      rule(ability, (host) => this.ability(host)),
      ...(abilityCell ? [rule(abilityCell, (host) => this.abilityCell(host))] : []),
      rule(line, (host) => this.line(host)),
      rule(entry, (host) => this.entries.offers(host)),
    ];
  }

  asSource(list: CreatureList): CreatureSource {
    const { root, name } = this.layout;
    return { blocks: { names: `:is(${root}) ${name}`, read: (part) => this.blockAt(part) }, list };
  }

  /** The wording of the block that holds `part`. */
  private blockAt(part: Element): StatBlock {
    const { root, name, entry, entryTitle } = this.layout;
    const own = part.closest(root) ?? refuse("Its stat block is no longer on the page.");
    const { text, emphases } = flattenPart(own, `:is(${entry}) :is(${entryTitle})`, notContent);
    return { name: textAt(own, name), game: "dnd5e", text, emphases };
  }

  firstOnPage(): Roller {
    const root = document.querySelector(this.layout.root);
    return root ? this.roller(root) : { character: "" };
  }

  /** The meaning of a number that the site has marked or made a button of. */
  read(element: Element): Reading | undefined {
    const { root, ability, abilityCell, line, entry, mark } = this.layout;
    if (!this.rootOf(element)) return undefined;
    if (element.closest(entry) || (mark && element.matches(mark))) return this.entries.read(element);
    const [cell, box, row] = [abilityCell, ability, line].map(
      (part) => part && element.closest(root) && element.closest(part),
    );
    if (cell) return this.abilityCell(cell)[0];
    if (box) return this.ability(box)[0];
    if (!row) return undefined;
    const offers = this.line(row);
    const marked = all(row, element.tagName).filter((other) => other.className === element.className);
    return offers.length === marked.length ? offers[marked.indexOf(element)] : undefined;
  }

  /** Lair actions stand outside the block, in the smallest part of the page that holds it too. */
  private rootOf(part: Element): Element | null {
    const { root, mark } = this.layout;
    if (part.closest(root) || !mark || !(part.matches(mark) || part.querySelector(mark)))
      return part.closest(root);
    let around = part.parentElement;
    while (around && !around.querySelector(root)) around = around.parentElement;
    return (
      all(around, root).findLast(
        (block) => block.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING,
      ) ?? null
    );
  }

  private proficiency(part: Element): number | undefined {
    return proficiencyIn(this.textsOf(part, this.layout.line).join(" "));
  }

  /** A translated block has other words, but always the same order. */
  private abilityAt(element: Element, name: string, selector: string, perAbility = 1): Ability | undefined {
    const others = all(this.rootOf(element), selector);
    return others.length === abilities.length * perAbility
      ? abilities[Math.floor(others.indexOf(element) / perAbility)]
      : abilityNamed(name);
  }

  private roller(part: Element): Roller {
    const { root, name, monster } = this.layout;
    const own = this.rootOf(part);
    const character = textAt(own, name);
    const namesakes = monster ? all(document, root).filter((block) => textAt(block, name) === character) : [];
    return { character, monster, copy: own && namesakes.length > 1 ? namesakes.indexOf(own) + 1 : undefined };
  }

  private textsOf(part: Element, selector: string): string[] {
    return all(this.rootOf(part), selector).map(textOf);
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
      first(this.layout.ability, `^DEX.*\\((${bonus})\\)`) ??
      new RegExp(`\\((${bonus})\\)`).exec(this.textsOf(host, this.layout.ability)[1] ?? "")?.[1];
    return value ? [this.d20(host, subjects.initiative(), value, "Initiative")] : [];
  }

  private ability(host: Element): Offer[] {
    const [, name = "", value] =
      new RegExp(`^(\\D+?)\\s*\\d+\\s*\\(\\s*(${bonus})\\s*\\)$`).exec(textOf(host)) ?? [];
    const ability = this.abilityAt(host, name, this.layout.ability);
    if (!ability || !value) return [];
    const isOwn = ([save]: [string, string]): boolean =>
      save.toLowerCase() === name.toLowerCase() || abilityNamed(save) === ability;
    const lines = this.textsOf(host, this.layout.line);
    const trained = lines
      .flatMap((line) => pairsIn(line.replace(/^Saving Throws:?/, "")))
      .find(([save, value]) => isOwn([save.split(" ").at(-1) ?? "", value]));
    const save = this.d20(host, subjects.save(ability), trained?.[1] ?? value, "save");
    // A list of bonuses that cannot be placed may be the saves, under other names.
    const isUnsure =
      !trained &&
      lines.some(
        (line) =>
          unplacedIn(line).some(([one]) => /(^| )\p{L}{3}$/u.test(one)) && !this.namesAbilities(host, line),
      );
    const unsure = (): never =>
      refuse("Dicewire cannot tell which of the listed bonuses is this save's. Use the button in the list.");
    return [
      this.d20(host, subjects.check(ability), value, "check"),
      isUnsure ? { ...save, action: unsure } : save,
    ];
  }

  /** Whether every bonus in the line is that of an ability, by the block's own name for it. */
  private namesAbilities(part: Element, line: string): boolean {
    const names = this.textsOf(part, this.layout.ability).map((text) =>
      text.replace(/\s*\d.*/, "").toLowerCase(),
    );
    return pairsIn(line).every(([name]) => names.includes(name.split(" ").at(-1)?.toLowerCase() ?? ""));
  }

  private abilityCell(cell: Element): Offer[] {
    const { abilityCell = "" } = this.layout;
    const ability = this.abilityAt(cell, textOf(cell.parentElement?.firstElementChild), abilityCell, 2);
    const cells = all(cell.parentElement, abilityCell);
    if (!ability || cells.length !== 2) return [];
    const kind = cell === cells[0] ? "check" : "save";
    return [this.d20(cell, subjects[kind](ability), textOf(cell), kind)];
  }

  private line(host: Element): Offer[] {
    const text = textOf(host);
    // On a translated page only the line of hit points starts with dice: "51 (6d10 + 18)" or "6d10+18 (51)".
    const isHitPoints = /^\D+\d+( ?\(|d)\d/.test(text);
    const found = isHitPoints ? hitPointsIn(text.replace(/^\D*/, "Hit Points ")) : listsIn(text);
    return [
      ...found.flatMap(({ action }) =>
        action.kind === "card"
          ? []
          : rollOffer(
              { label: action.label, action: () => ({ ...action, ...this.roller(host) }) },
              action.kind === "roll"
                ? action.rolls.map(({ dice }) => printDice(dice)).join()
                : action.kind === "save"
                  ? action.name.slice(0, 3)
                  : action.name,
            ),
      ),
      ...(isHitPoints ? [] : unplacedIn(text)).map(([name, value]) =>
        this.d20(host, { kind: "roll", name, label: name }, value, name),
      ),
    ];
  }
}
