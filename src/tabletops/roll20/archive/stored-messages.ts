import { oneLine } from "../../../base/text";
import type { Faces } from "../../../rules/result";
import { soundPools } from "../../../rules/shown-dice";
import { dayOf, type RollRecord } from "../../../statistics/tally";

// The HTML-only archive holds its messages as base64 of JSON: an array of objects from message id to message.

interface RollNode {
  type?: unknown;
  sides?: unknown;
  fate?: unknown;
  table?: unknown;
  mods?: { compounding?: unknown; penetrating?: unknown };
  results?: unknown;
  rolls?: unknown;
}

function poolsIn(node: unknown): Faces[] {
  if (Array.isArray(node)) return node.flatMap(poolsIn);
  const { type, sides, fate, table, mods, results, rolls } = (node ?? {}) as RollNode;
  if (type !== "R") return rolls ? poolsIn(rolls) : [];
  const faces = Array.isArray(results)
    ? results.map((result) => Number((result as { v?: unknown } | null)?.v))
    : [];
  const fair = !fate && !table && !mods?.compounding && !mods?.penetrating;
  return faces.length === 0 || (sides === 0 && !table) ? [] : [{ sides: fair ? Number(sides) : NaN, faces }];
}

function parsed(json: unknown): RollNode | undefined {
  try {
    return JSON.parse(String(json)) as RollNode;
  } catch {
    return undefined;
  }
}

function recordOf(message: Record<string, unknown>, timeInId: number): RollRecord {
  const { who, type, content, inlinerolls } = message;
  // What goes to a Mod script is not in the chat, and the complete page does not have it.
  const inline =
    Array.isArray(inlinerolls) && type !== "api"
      ? inlinerolls.map((roll) => (roll as RollNode | null)?.results)
      : [];
  const rolls = [...(String(type).endsWith("rollresult") ? [parsed(content)] : []), ...inline] as (
    RollNode | undefined
  )[];
  const read = rolls.map((roll) =>
    Array.isArray(roll?.rolls) ? soundPools(poolsIn(roll.rolls)) : { pools: [], incomplete: true },
  );
  return {
    speaker: typeof who === "string" ? oneLine(who) : "",
    day: dayOf(Number(message[".priority"] ?? timeInId)),
    pools: read.flatMap(({ pools }) => pools),
    unread: read.filter(({ incomplete }) => incomplete).length,
  };
}

/** The first eight characters of a message id are its time. NaN if they are not a time at which Roll20 existed. */
export function timeOfId(id: string): number {
  const alphabet = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
  const time = [...id.slice(0, 8)].reduce((sum, character) => sum * 64 + alphabet.indexOf(character), 0);
  return id.length === 20 && time > Date.UTC(2012, 0) && time < Date.UTC(2100, 0) ? time : NaN;
}

/** Beyond this the data is broken, and searching it again with each piece would take for ever. */
const longestMessage = 2_000_000;

/** Takes the base64 a piece at a time and hands on each message, so that the whole is never in memory. */
export class StoredMessages {
  private readonly decoder = new TextDecoder();
  private base64 = "";
  /** From the start of the message being read. */
  private json = "";
  private scanned = 0;
  private objectDepth = 0;
  /** Some of it was not base64 or not JSON. */
  broken = false;

  constructor(private readonly found: (id: string, record: RollRecord) => void) {}

  get complete(): boolean {
    return !this.broken && this.objectDepth === 0;
  }

  write(piece: string, last: boolean): void {
    if (this.broken) return;
    const text = this.base64 + piece.replace(/\\[rn]|[\s\\]/g, "");
    const length = last ? text.length : text.length - (text.length % 4);
    this.base64 = text.slice(length);
    try {
      const binary = atob(text.slice(0, length));
      const bytes = new Uint8Array(binary.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
      this.split(this.decoder.decode(bytes, { stream: !last }));
    } catch {
      this.broken = true;
    }
  }

  /** Finds where each message's braces close. Strings are skipped whole, since they hold braces too. */
  private split(more: string): void {
    const json = this.json + more;
    const upToBrace = /[^{}"]*(?:"[^"\\]*(?:\\[^][^"\\]*)*"[^{}"]*)*[{}]/y;
    let start = 0;
    for (upToBrace.lastIndex = this.scanned; upToBrace.test(json); this.scanned = upToBrace.lastIndex) {
      const end = upToBrace.lastIndex;
      const opens = json[end - 1] === "{";
      this.objectDepth += opens ? 1 : -1;
      if (this.objectDepth !== 1) continue;
      if (!opens) {
        const entry = JSON.parse(`{${json.slice(start, end).replace(/^\s*,/, "")}}`) as Record<
          string,
          Record<string, unknown> | null
        >;
        for (const [id, message] of Object.entries(entry))
          this.found(id, recordOf(message ?? {}, timeOfId(id)));
      }
      start = end;
    }
    if (json.length - start > longestMessage) throw new Error("No message is this long.");
    this.json = json.slice(start);
    this.scanned -= start;
  }
}
