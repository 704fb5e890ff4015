// A whisper to several readers that failed for some of them. Mended and sent again, it goes only to those who lack it.

import { timing } from "../../src/base/limits";
import { recordingDie, type Die } from "../../src/dice/fair-die";
import type { Documents } from "../../src/library/documents";
import type { Send } from "../../src/typed/commands";
import type { Plan } from "../../src/typed/plan";
import type { Context } from "../context";
import { numbered } from "./enqueue";
import { statusesOf } from "./statuses";

type LastWhisper = Documents["lastWhisper"];

export interface Whispered {
  plan: Plan;
  /** Names the readers that are left out. */
  news?: string;
  /** What to store, given the id of the request. Undefined for a plan that is no such whisper. */
  recordFor(id: string): LastWhisper | undefined;
}

const readerOf = ({ action }: Send): string | undefined =>
  action.kind === "line" ? action.reader?.name : undefined;
const contentOf = ({ action }: Send): string => JSON.stringify(action);

/** The copies of the last whisper that have arrived or are on their way, if any other has not. */
async function copiesOut(context: Context): Promise<LastWhisper["copies"]> {
  const { at, copies } = context.store.documents.lastWhisper;
  if (context.now - at >= timing.promptLastsMs) return [];
  const statuses = await statusesOf(
    context,
    copies.map(({ id }) => id),
  );
  const lost = statuses.filter(({ state }) => state === "failed" || state === "discarded");
  return lost.length > 0 ? copies.filter(({ id }) => !lost.some((status) => status.id === id)) : [];
}

/** `planWith` reads what was typed, and throws its shared rolls with the die that it is given. */
export async function whispered(context: Context, planWith: (die: Die) => Plan): Promise<Whispered> {
  const out = await copiesOut(context);
  const isOut = (send: Send): boolean => out.some(({ content }) => content === contentOf(send));
  // A reader who comes late must get the numbers that the others got.
  let dice = recordingDie(out.length > 0 ? context.store.documents.lastWhisper.throws : []);
  let whole = planWith(dice.die);
  if (out.length > 0 && !whole.sends.some(isOut)) whole = planWith((dice = recordingDie()).die);

  const served = whole.sends.filter(isOut);
  const sends = whole.sends.filter((send) => !isOut(send));
  return {
    plan: { ...whole, sends },
    news: served.length > 0 ? `Not sent again to ${served.map(readerOf).join(", ")}.` : undefined,
    recordFor(id) {
      const fresh = sends.flatMap((send, index) =>
        readerOf(send) ? { id: numbered(id, index), content: contentOf(send) } : [],
      );
      const copies = [...(served.length > 0 ? out : []), ...fresh];
      return copies.length > 1 || served.length > 0
        ? { at: context.now, copies, throws: dice.throws }
        : undefined;
    },
  };
}
