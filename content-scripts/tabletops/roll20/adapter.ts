import type { PageReport } from "../../../src/protocol/diagnostics";
import type { Delivery, Watch } from "../../../src/protocol/poll-reply";
import type { Receipt } from "../../../src/tabletops/roll20/echo";
import type { Courier, GameAdapter, GameDescription } from "../shared/adapter";
import { accountKey, findChatBox, isTalkingToSelf, playerName, speakerNames, type ChatBox } from "./chat-box";
import { identifyGame } from "./game";
import { buttonRolledIn, lastMessageId, markIn } from "./log-messages";
import { Poster } from "./poster";
import { Readiness } from "./readiness";
import { unsafeAmong } from "./references";
import { selectors, topics } from "./selectors";

export class Roll20Adapter implements GameAdapter {
  readonly site = "roll20";
  readonly topics = topics;
  readonly pathWords = ["editor", "popoutchat"];
  /** The game's own window stays open beside a popped-out chat. */
  readonly hasBoard = !location.pathname.includes("popoutchat");
  private readonly readiness = new Readiness();
  private readonly poster: Poster;

  constructor(private readonly courier: Courier) {
    this.poster = new Poster(courier.ledger, courier.report);
  }

  describe(): GameDescription | undefined {
    const box = this.readyBox();
    const game = identifyGame(!!box);
    return (
      game && {
        game: { id: game.id, name: game.name },
        features: game.hasFifthEdition ? ["fifthEdition"] : [],
        ready: !!box,
        player: box && playerName(box),
        account: box && accountKey(box),
        speakers: box ? speakerNames(box) : [],
        position: box && lastMessageId(box.log),
      }
    );
  }

  summary(): string {
    return `${this.readyBox()?.speakers.length} ${document.title}`;
  }

  facts(): PageReport["facts"] {
    const ready = !!this.readyBox();
    const id = identifyGame(ready)?.id;
    return {
      ready,
      knownBy: id?.startsWith("name:") ? "name" : id ? "id" : "nothing",
      talkingToSelf: isTalkingToSelf(),
    };
  }

  pageChanged(records: MutationRecord[]): void {
    const box = this.readyBox();
    if (box && records.some(({ target }) => box.log.contains(target) || target.contains(box.log)))
      this.poster.logChanged(box);
    for (const { target, addedNodes } of box ? records : [])
      for (const message of target === box?.log ? addedNodes : []) {
        const mark = buttonRolledIn(message as Element);
        if (mark) this.courier.buttonRolled(mark);
      }
  }

  buttonAt(target: Element): string | undefined {
    return markIn(target.closest(`${selectors.message} a`)?.getAttribute("href") ?? "");
  }

  watch(watches: Watch[]): void {
    const box = this.readyBox();
    // A stored receipt may be damaged, which must not stop the commands behind it.
    const sound = watches.filter(({ receipt }) => (receipt as Partial<Receipt> | null)?.echo);
    if (box)
      this.poster.watch(
        box,
        sound.map(({ token, receipt }) => ({ token, ...(receipt as Receipt) })),
      );
  }

  async post({ receipt, ...delivery }: Delivery): Promise<void> {
    const { token, data, pressBy } = delivery;
    const unsafe = Array.isArray(data) && data.length > 0 && (await unsafeAmong(data as string[]));
    if (unsafe)
      return this.courier.report({
        token,
        state: "failed",
        note: `“${unsafe}” holds braces and a line end, which would let the rest out of the whisper.`,
      });
    const box = this.readyBox();
    if (box && Date.now() <= pressBy)
      await this.poster.post(box, { ...delivery, echo: (receipt as Receipt).echo });
  }

  checkDeadline(): void {
    this.poster.checkDeadline();
  }

  private readyBox(): ChatBox | undefined {
    const box = findChatBox();
    return box && this.readiness.isReady(box) ? box : undefined;
  }
}
