import { isEqual } from "../../../src/base/equal";
import { ifReadable, reasonOf } from "../../../src/base/refusal";
import { nameKey, randomId } from "../../../src/base/text";
import type { Gathered, StatBlock } from "../../../src/creatures/stat-block";
import { cutOff } from "../../../ui/extension";
import type { CreatureSource } from "./adapter";
import { addButton } from "./add-button";
import { textOf } from "./dom";
import type { Outbox } from "../../../ui/outbox";
import { matchesWithin, type PageChange } from "./page-watcher";

/** A list's stat blocks are drawn as the GM opens them, and are read once the page has come to rest. */
const restMs = 200;

/** Puts "Add to fight" on a site's stat blocks, and sends them, or the page's whole list, to the relay. */
export class Gatherer {
  showsList = false;
  private readonly buttons = new Set<Element>();
  /** The stat blocks that a list's page has shown, by name. */
  private readonly seen = new Map<string, StatBlock>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly source: CreatureSource,
    private readonly outbox: Outbox,
  ) {}

  update({ added, touched }: PageChange): void {
    const { blocks, list } = this.source;
    if (!blocks) return;
    const { names } = blocks;
    const hosts = [
      ...added.flatMap((root) => matchesWithin(root, names)),
      ...touched.filter((part) => part.matches(names)),
    ];
    for (const host of hosts) {
      const [button] = [...host.children].filter((child) => this.buttons.has(child));
      if (button) button.setAttribute("aria-description", textOf(host));
      else this.buttons.add(host.appendChild(addButton(document, textOf(host))));
    }
    for (const button of this.buttons) if (!button.isConnected) this.buttons.delete(button);
    this.showsList = !!list?.path.test(location.pathname) && !!document.querySelector(list.rows);
    clearTimeout(this.timer);
    if (this.showsList) this.timer = setTimeout(() => this.supplyBlocks(), restMs);
  }

  removeAll(): void {
    for (const button of this.buttons) button.remove();
    clearTimeout(this.timer);
    this.showsList = false;
  }

  /** Returns whether `target` is one of the buttons. */
  clicked(target: Element): boolean {
    const { source } = this;
    const { blocks } = source;
    const read =
      blocks && this.buttons.has(target) ? () => blocks.read(target) : source.blockInText?.(target);
    if (read) this.send(() => [read()].map((block) => ({ name: block.name, count: 1, block })));
    return !!read;
  }

  addList(): void {
    this.send(() => {
      const shown = new Map([
        ...this.seen,
        ...this.blocksShown().map((block) => [nameKey(block.name), block] as const),
      ]);
      return (this.source.list?.read() ?? []).map(({ name, count }) => ({
        name,
        count,
        isListed: true,
        block: shown.get(nameKey(name)),
      }));
    });
  }

  /** A reader for each stat block on the page. */
  get all(): (() => StatBlock)[] {
    const { blocks } = this.source;
    return [
      ...(blocks ? [...this.buttons].map((button) => () => blocks.read(button)) : []),
      ...(this.source.blocksInText?.() ?? []),
    ];
  }

  keepAll(): void {
    const label = "Keep all";
    const blocks = this.all.flatMap((read) => {
      try {
        return read();
      } catch (error) {
        this.outbox.fail(label, reasonOf(error));
        return [];
      }
    });
    if (blocks.length > 0) this.outbox.set(label, "keepBlocks", { blocks });
  }

  private blocksShown(): StatBlock[] {
    return [...this.buttons].flatMap((button) => ifReadable(() => this.source.blocks?.read(button)) ?? []);
  }

  /** The relay keeps one only if a creature of the fight is waiting for it. */
  private supplyBlocks(): void {
    for (const block of cutOff() ? [] : this.blocksShown()) {
      if (isEqual(this.seen.get(nameKey(block.name)), block)) continue;
      this.seen.set(nameKey(block.name), block);
      this.send(() => [{ name: block.name, count: 0, block }]);
    }
  }

  private send(read: () => Gathered[]): void {
    try {
      this.outbox.set("Add to fight", "addToFight", { id: randomId(), creatures: read() });
    } catch (error) {
      this.outbox.fail("Add to fight", reasonOf(error));
    }
  }
}
