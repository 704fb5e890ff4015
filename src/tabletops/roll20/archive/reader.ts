import { refuse } from "../../../base/refusal";
import { tallyOf, type RollRecord, type Tally } from "../../../statistics/tally";
import { DrawnMessages, sentWhisper, type DrawnMessage } from "./drawn-messages";
import { howToSave } from "./how-to-save";
import { StoredMessages } from "./stored-messages";
import { streamTags } from "./tag-stream";

const unknownSpeaker = "Unknown speaker";

/** A piece cut from a string keeps the whole of it in memory. A copy does not. */
const copied = (text: string): string => ` ${text}`.slice(1);

/** Reads a saved chat archive as a stream of text. No DOM is built, so nothing in it can run or load. */
export class ArchiveReader {
  /** By message id, so that one that appears twice counts once. Those without dice have no record. */
  private readonly messages = new Map<string | number, (RollRecord & Partial<DrawnMessage>) | undefined>();
  private readonly namesByAvatar = new Map<string, Set<string>>();
  private readonly shared = new Map<string, string>();
  private readonly ownNames = new Set<string>();
  private readonly drawn = new DrawnMessages((message) => this.addDrawn(message));
  private stored: StoredMessages | undefined;
  /** The end of the script's text so far, while we look for `msgdata`; then the quote that will end it. */
  private script: { tail: string; quote?: string } | undefined;

  private readonly parser = streamTags({
    open: (tag, attributes) => {
      if (tag === "script") this.script = { tail: "" };
      this.drawn.open(tag, attributes);
    },
    text: (text) => (this.script ? this.scriptText(this.script, text) : this.drawn.text(text)),
    close: (tag) => {
      this.script = undefined;
      this.drawn.close(tag);
    },
  });

  write(text: string): void {
    this.parser.write(text);
  }

  end(): Tally {
    const cutShort = !!this.script?.quote;
    this.parser.end();
    this.drawn.finish();
    if (this.stored && (cutShort || !this.stored.complete))
      refuse(`The archive's message data is damaged or cut short. Save it again. ${howToSave}`);
    if (this.messages.size === 0) refuse(`This file holds no Roll20 chat messages. ${howToSave}`);
    const speakers = [...new Set([...this.namesByAvatar.values()].flatMap((names) => [...names]))].sort(
      (a, b) => b.length - a.length,
    );
    const records = [...this.messages.values()].flatMap((record) =>
      record ? { ...record, speaker: this.speakerOf(record, speakers) } : [],
    );
    return tallyOf(records, this.messages.size);
  }

  /** Emotes and sent whispers name no speaker. They get one only where the rest of the archive leaves one choice. */
  private speakerOf(
    { speaker, avatar = "", opening }: RollRecord & Partial<DrawnMessage>,
    speakers: string[],
  ): string {
    if (opening) return speakers.find((name) => `${opening} `.startsWith(`${name} `)) ?? unknownSpeaker;
    if (speaker !== sentWhisper) return speaker || unknownSpeaker;
    const [only, second] = (avatar && this.namesByAvatar.get(avatar)) || this.ownNames;
    return only && !second ? only : speaker;
  }

  /** One copy of a text that many messages share. */
  private kept(text: string): string {
    const copy = this.shared.get(text) ?? copied(text);
    this.shared.set(copy, copy);
    return copy;
  }

  private addDrawn(message: DrawnMessage): void {
    const { id, speaker, day, avatar, opening, own, pools, unread } = message;
    if (speaker && speaker !== sentWhisper) {
      const names = this.namesByAvatar.get(avatar) ?? new Set();
      if (names.size === 0) this.namesByAvatar.set(this.kept(avatar), names);
      if (!names.has(speaker)) names.add(this.kept(speaker));
      if (own && !this.ownNames.has(speaker)) this.ownNames.add(this.kept(speaker));
    }
    const key = id ? copied(id) : this.messages.size;
    if (this.messages.get(key)) return;
    const record = {
      speaker: this.kept(speaker),
      day,
      avatar: this.kept(avatar),
      opening: opening && copied(opening),
      pools,
      unread,
    };
    this.messages.set(key, pools.length > 0 || unread > 0 ? record : undefined);
  }

  private scriptText(script: { tail: string; quote?: string }, text: string): void {
    let rest = text;
    if (!script.quote) {
      const seen = script.tail + text;
      const start = /\bmsgdata\s*=\s*(["'])/.exec(seen);
      script.tail = seen.slice(-40);
      if (!start) return;
      script.quote = start[1];
      rest = seen.slice(start.index + start[0].length);
      // Stored messages name every speaker, so they replace the drawn ones.
      this.stored = new StoredMessages((id, record) =>
        this.messages.set(id, record.pools.length > 0 || record.unread > 0 ? record : undefined),
      );
    }
    const end = rest.indexOf(script.quote ?? "");
    this.stored?.write(end < 0 ? rest : rest.slice(0, end), end >= 0);
    if (end >= 0) this.script = { tail: "" };
  }
}
