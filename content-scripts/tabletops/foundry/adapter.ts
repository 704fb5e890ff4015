import { limits } from "../../../src/base/limits";
import { shorten } from "../../../src/base/text";
import type { PageReport } from "../../../src/protocol/diagnostics";
import type { Delivery, Watch } from "../../../src/protocol/poll-reply";
import type { Plan, Receipt } from "../../../src/tabletops/foundry/post-parts";
import { foundryMarks } from "../../../src/tabletops/foundry/site";
import type { Courier, GameAdapter, GameDescription } from "../shared/adapter";
import { hear, tell, type Verdict, type World } from "./bridge";
import { shownRolls } from "./shown-rolls";

/** In case the socket comes back without an event. */
const offlineCheckMs = 1000;

export class FoundryAdapter implements GameAdapter {
  readonly site = foundryMarks.id;
  readonly topics = {
    "The game's page": { hint: "Join a world.", path: /./, marks: { foundryMarks: foundryMarks.selector } },
  };
  readonly pathWords = ["game"];
  readonly hasBoard = true;
  private answer: World | undefined;
  private watches: Watch[] = [];
  private attempt: { token: string; deadline: number; end(): void } | undefined;
  private offlineCheck: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly courier: Courier,
    private readonly signal: AbortSignal,
  ) {
    hear("world", signal, (world) => (this.answer = world));
    hear("verdict", signal, ({ token, verdict }) => this.decided(token, verdict));
    hear("news", signal, () => {
      this.watch(this.watches);
      courier.changed();
    });
  }

  describe(): GameDescription | undefined {
    const world = this.world();
    if (!world) return undefined;
    // One server may hold several Foundries under prefixes, and each has had several worlds.
    const id = `${location.pathname.replace(foundryMarks.path, "")}/${world.id}`.slice(1);
    return {
      game: { id, name: shorten(world.title || world.id, limits.nameLength) },
      ready: world.connected,
      features: [],
      player: world.user.name,
      account: world.user.id,
      speakers: [],
    };
  }

  summary(): string {
    const world = this.world();
    clearTimeout(this.offlineCheck);
    if (world?.connected === false && !this.signal.aborted)
      this.offlineCheck = setTimeout(this.courier.changed, offlineCheckMs);
    return JSON.stringify(world ?? null);
  }

  facts(): PageReport["facts"] {
    const { connected = false, generation = 0, system = "" } = this.world() ?? {};
    return { ready: connected, generation, system };
  }

  watch(watches: Watch[]): void {
    this.watches = watches;
    for (const { token, receipt } of watches) {
      const ids = (receipt as Partial<Receipt> | null)?.ids;
      if (Array.isArray(ids)) tell("find", { token, ids });
    }
  }

  async post({ token, data, echoBy }: Delivery): Promise<void> {
    const timer = setTimeout(() => this.attempt?.end(), echoBy - Date.now());
    // A request whose answer is lost never settles, so the deadline is ours.
    await new Promise<void>((end) => {
      this.attempt = { token, deadline: echoBy, end };
      this.courier.ledger.note(token);
      tell("post", { token, plan: data as Plan, sendBy: echoBy });
    });
    clearTimeout(timer);
    this.attempt = undefined;
  }

  buttonAt(target: Element): string | undefined {
    return (
      target.closest("a")?.closest("[data-dicewire-button]")?.getAttribute("data-dicewire-button") ??
      undefined
    );
  }

  checkDeadline(): void {
    if (this.attempt && Date.now() >= this.attempt.deadline) this.attempt.end();
  }

  private world(): World | undefined {
    this.answer = undefined;
    tell("describe", null);
    return this.answer;
  }

  private decided(token: string, verdict: Verdict): void {
    const attempt = this.attempt?.token === token ? this.attempt : undefined;
    const brief = (text: string | undefined): string | undefined =>
      text && shorten(text, limits.fieldLength / 2);
    if (verdict.state === "notSent") {
      if (attempt) this.courier.ledger.note(null);
    } else {
      const details =
        verdict.state === "delivered" ? { rolls: shownRolls(verdict.rolls) } : { said: brief(verdict.said) };
      this.courier.report({ token, state: verdict.state, note: brief(verdict.note), ...details });
      this.watches = this.watches.filter((watch) => watch.token !== token);
    }
    attempt?.end();
  }
}
