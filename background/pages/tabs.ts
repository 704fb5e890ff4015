import * as z from "zod/mini";
import { keyOf } from "../../src/actions/identity";
import { identityShape } from "../../src/actions/identity-schema";
import { timing } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { ifValid } from "../../src/base/validation";
import type { Presence } from "../../src/delivery/routing";
import type { Platform } from "../platform";

/** `page` tells one load from the next, so that a late goodbye cannot unlist its successor. */
const pageSchema = z.object({ tab: z.number(), frame: z.optional(z.number()), page: z.string() });

const sheetPageSchema = z.object({ ...pageSchema.shape, who: z.optional(z.object(identityShape)) });

const tableSchema = z.object({
  ...pageSchema.shape,
  campaign: z.string(),
  ready: z.boolean(),
  speakers: z.array(z.string()),
  player: z.optional(z.string()),
  account: z.optional(z.string()),
  features: z.array(z.string()),
  deckKey: z.optional(z.string()),
  leftAt: z.optional(z.number()),
});

/** A site that shows the deck. */
const dockSchema = z.object({ ...pageSchema.shape, pattern: z.string(), deckKey: z.string() });

const registrySchema = z.object({
  /** Tells this run of the browser from others, which use the same tab ids. */
  epoch: z.string(),
  tables: z.array(tableSchema),
  sheets: z.array(sheetPageSchema),
  decks: z._default(z.array(sheetPageSchema), []),
  docks: z._default(z.array(dockSchema), []),
});

export type Page = z.infer<typeof pageSchema>;
type SheetPage = z.infer<typeof sheetPageSchema>;
export type Table = z.infer<typeof tableSchema>;
type Dock = z.infer<typeof dockSchema>;
type Registry = z.infer<typeof registrySchema>;

/** The game and sheet tabs that have announced themselves. */
export class Tabs {
  /** Goes up with each change to the games. */
  revision = 0;
  /** When each campaign last polled. In memory only, since a stopped worker has heard nothing since either. */
  readonly heardAt = new Map<string, number>();

  /** When each campaign's tokens were last reported on. */
  readonly reportedAt = new Map<string, number>();

  private constructor(
    private readonly platform: Platform,
    private registry: Registry,
    /** Nothing was stored yet, so the browser or the extension has just started. */
    public isNewRun: boolean,
  ) {}

  static async open(platform: Platform): Promise<Tabs> {
    const stored = ifValid(registrySchema, (await platform.session.get(["tabs"])).tabs);
    return new Tabs(
      platform,
      stored ?? { epoch: randomId(), tables: [], sheets: [], decks: [], docks: [] },
      !stored,
    );
  }

  async noteRun(): Promise<void> {
    await this.platform.session.set({ tabs: this.registry });
    this.isNewRun = false;
  }

  get tables(): Table[] {
    return this.registry.tables.filter(({ leftAt }) => leftAt === undefined);
  }

  get sheets(): SheetPage[] {
    return this.registry.sheets;
  }

  get decks(): SheetPage[] {
    return this.registry.decks;
  }

  get docks(): Dock[] {
    return this.registry.docks;
  }

  /** When each game that left stops counting as reloading. */
  get graceEnds(): number[] {
    return this.registry.tables.flatMap(({ leftAt }) =>
      leftAt === undefined ? [] : leftAt + timing.reloadGraceMs,
    );
  }

  get presence(): Omit<Presence, "added"> {
    const campaigns = (tables: Table[]): Set<string> => new Set(tables.map(({ campaign }) => campaign));
    return {
      open: campaigns(this.tables),
      ready: campaigns(this.tables.filter(({ ready }) => ready)),
      reloading: campaigns(this.registry.tables.filter(({ leftAt }) => leftAt !== undefined)),
    };
  }

  gameTabKey(tab: number, ledgerKey: string): string {
    return `${this.registry.epoch}/${tab}/${ledgerKey}`;
  }

  /** The accounts under which a campaign is open, or was a moment ago. */
  accountsIn(campaign: string): { key: string; name: string }[] {
    const tables = this.registry.tables.filter((table) => table.campaign === campaign);
    const names = new Map(
      tables.flatMap(({ account, player = "" }) => (account ? [[account, player] as const] : [])),
    );
    return [...names].map(([key, name]) => ({ key, name }));
  }

  async announceTable(table: Table): Promise<void> {
    this.heardAt.set(table.campaign, this.platform.now());
    const others = this.registry.tables.filter(({ tab }) => tab !== table.tab);
    // In the order of keys that it is read back in, so that a restarted worker sees no change to store.
    const entry = z.parse(tableSchema, table);
    await this.save({ tables: [...others, entry].sort((first, second) => first.tab - second.tab) });
  }

  /** Resolves to whether the page has begun to show another creature, or another name. */
  async announceSheet(sheet: SheetPage): Promise<boolean> {
    const shown = ({ who }: SheetPage): string | undefined => who && `${keyOf(who)} ${who.character}`;
    if (this.sheets.some((other) => other.page === sheet.page && shown(other) === shown(sheet))) return false;
    // A page may have several sheets in frames.
    const others = this.sheets.filter(({ tab, frame }) => tab !== sheet.tab || frame !== sheet.frame);
    await this.save({ sheets: [...others, sheet] });
    return true;
  }

  /** The character whose sheet is in that tab. A file's sheet is a deck of its own. */
  shownIn(tab: number | undefined): SheetPage["who"] {
    return [...this.sheets, ...this.decks.filter(({ frame }) => !frame)].find((page) => page.tab === tab)
      ?.who;
  }

  async announceDeck(deck: SheetPage): Promise<void> {
    const decks = [...this.decks.filter(({ tab }) => tab !== deck.tab), z.parse(sheetPageSchema, deck)];
    await this.save({ decks: decks.sort((first, second) => first.tab - second.tab) });
  }

  async announceDock(dock: Dock): Promise<void> {
    await this.save({ docks: [...this.docks.filter(({ tab }) => tab !== dock.tab), dock] });
  }

  /** The page is gone, but its tab may load it again. */
  async left({ page }: Page): Promise<void> {
    const leftAt = this.platform.now();
    await this.save({
      tables: this.registry.tables.map((table) => (table.page === page ? { leftAt, ...table } : table)),
      sheets: this.sheets.filter((sheet) => sheet.page !== page),
      decks: this.decks.filter((deck) => deck.page !== page),
    });
  }

  async turnedOff(tab: number): Promise<void> {
    await this.save({
      tables: this.registry.tables.filter((table) => table.tab !== tab),
      sheets: this.sheets.filter((sheet) => sheet.tab !== tab),
    });
  }

  async closed(tab: number): Promise<void> {
    await this.turnedOff(tab);
    await this.save({
      decks: this.decks.filter((deck) => deck.tab !== tab),
      docks: this.docks.filter((dock) => dock.tab !== tab),
    });
  }

  async forgetLongGone(): Promise<void> {
    const since = this.platform.now() - timing.reloadGraceMs;
    const tables = this.registry.tables.filter(({ leftAt = Infinity }) => leftAt > since);
    if (tables.length < this.registry.tables.length) await this.save({ tables });
  }

  private async save(change: Partial<Registry>): Promise<void> {
    const next = { ...this.registry, ...change };
    if (JSON.stringify(next) === JSON.stringify(this.registry)) return;
    await this.platform.session.set({ tabs: next });
    this.registry = next;
    if (change.tables) this.revision++;
  }
}
