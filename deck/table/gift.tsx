import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { temporaryHitPoints } from "../../src/actions/rolls";
import { rollsOf } from "../../src/deck/row";
import type { DeckLink } from "../link";

/** The effects that are cast on allies. */
const boons = ["Bless", "Guidance", "Bardic Inspiration", "Enlarge", "Heroism"];

/** What the player's latest roll could give to an ally. A secret one gives nothing. */
export function giftOf({ latest, lastPick, view }: DeckLink): string | undefined {
  if (!latest || latest.hidden || latest.isDice || !lastPick || view?.fight) return undefined;
  const { row, choice } = lastPick;
  if (!latest.label.includes(row.name)) return undefined;
  const isForOthers = row.section === "Spells" || /potion|lay on hands/i.test(row.name);
  if (choice.play.kind !== "healing" || !isForOthers) return boons.find((name) => name === row.name);
  const isTemporary = rollsOf(choice.play).some(({ type }) => type === temporaryHitPoints);
  return latest.result && `${latest.result.total} ${isTemporary ? temporaryHitPoints : "healing"}`;
}

/** Only where others' Dicewires can read it. */
export function GiftButton({ link }: { link: DeckLink }): JSX.Element | null {
  const [offered, setOffered] = useState<string>();
  const gift = link.view?.hasChat && giftOf(link);
  if (!gift || offered === link.latest?.id) return null;
  const offer = (): void => {
    setOffered(link.latest?.id);
    link.table.offer(gift);
  };
  return (
    <div class="notice">
      <button class="quiet" onClick={offer}>
        Offer {gift} to the party
      </button>
    </div>
  );
}
