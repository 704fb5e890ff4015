import { useState } from "preact/hooks";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { RequestOf } from "../src/protocol/messages";
import type { RelayLink } from "../ui/character/link";
import { ask } from "../ui/extension";

/** The popup's way to the relay for the character's parts, and the latest news or refusal from it. */
export function useLink(): { link: RelayLink; news: string | undefined } {
  const [news, setNews] = useState<string>();
  const show = (answer: Promise<unknown>): void =>
    void answer.then(
      (said) => setNews(typeof said === "string" ? said : undefined),
      (error) => setNews(reasonOf(error)),
    );
  const link: RelayLink = {
    ask,
    set: (_label, type, body) => show(ask(type, body)),
    roll: (_label, type, body, hidden) =>
      show(ask(type, { ...body, id: randomId(), hidden } as RequestOf<typeof type>)),
  };
  return { link, news };
}
