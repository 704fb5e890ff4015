import type { Command, HistoryEntry } from "../../src/delivery/command";
import { givenBack } from "../../src/delivery/give-back";
import { finished } from "../../src/delivery/transitions";
import type { Context } from "../context";

export function recordFailure(
  { store }: Context,
  entry: HistoryEntry,
  unposted: Command[] = [],
): Promise<void> {
  const documents = {
    ...givenBack(store.documents, unposted),
    unseenFailures: store.documents.unseenFailures + 1,
  };
  return store.commit({ finished: [entry], documents });
}

export function fail(
  context: Context,
  command: Command,
  note: string | undefined,
  quotesTabletop?: boolean,
): Promise<void> {
  return recordFailure(context, finished(command, { state: "failed", note, quotesTabletop }, context.now), [
    command,
  ]);
}
