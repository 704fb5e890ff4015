import * as z from "zod/mini";
import { isEqual } from "../../src/base/equal";
import { timing } from "../../src/base/limits";
import { ifValid } from "../../src/base/validation";
import { cardSchema, type ChatCard } from "../../src/chat/card";
import type { Platform } from "../platform";

const storedSchema = z.record(z.string(), z.array(cardSchema));

/** The cards that each game's chat has on offer. They are in the session's storage, and never reach the disk. */
export class Cards {
  /** Goes up with each change. */
  revision = 0;
  private byCampaign: Record<string, ChatCard[]> | undefined;

  constructor(private readonly platform: Platform) {}

  async of(campaign: string): Promise<ChatCard[]> {
    this.byCampaign ??= ifValid(storedSchema, (await this.platform.session.get(["cards"])).cards) ?? {};
    return this.fresh(this.byCampaign[campaign] ?? []);
  }

  async replace(campaign: string, cards: ChatCard[]): Promise<void> {
    if (isEqual(await this.of(campaign), this.fresh(cards))) return;
    const all = Object.entries({ ...this.byCampaign, [campaign]: cards });
    const kept = Object.fromEntries(all.map(([key, list]) => [key, this.fresh(list)]));
    await this.platform.session.set({ cards: kept });
    this.byCampaign = kept;
    this.revision++;
  }

  private fresh(cards: ChatCard[]): ChatCard[] {
    return cards.filter(({ at }) => this.platform.now() - at < timing.cardLastsMs);
  }
}
