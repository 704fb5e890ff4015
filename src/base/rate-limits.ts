import { limits } from "./limits";

export const tooFast = "The site is sending rolls too fast. The extra ones are dropped.";

/** An allowance of page events for each sender, which comes back at one a second. */
export class RateLimits {
  private readonly senders = new Map<string, { allowance: number; since: number }>();

  mayPass(sender: string, now: number): boolean {
    const { allowance = limits.pageEventBurst, since = now } = this.senders.get(sender) ?? {};
    const left = Math.min(limits.pageEventBurst, allowance + (now - since) / 1000);
    this.senders.set(sender, { allowance: left >= 1 ? left - 1 : left, since: now });
    return left >= 1;
  }
}
