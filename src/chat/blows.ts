// The attacks and damage that a chat's cards offer to a GM.

import { nameKey } from "../base/text";
import type { Amount, CardDemand, CardRoll, ChatCard, D20 } from "./card";

export interface Blow {
  key: string;
  /** What counts as applied once this is. A card's alternatives share it. */
  once: string;
  by: string;
  title: string;
  /** Two where the card leaves open which counts. */
  attack?: D20[];
  /** Missing while the attack waits for its damage. */
  amount?: Amount;
  demand?: CardDemand;
}

/** "Longsword attack", "Longsword - Damage Roll" and "Melee Strike: Longsword" are all about one thing. */
const plainTitle = (title: string): string =>
  title.replace(
    /^(?:Casts |(?:\w+ Strike|Damage Roll): )|(?: -)? (?:attack|damage|healing)(?: roll)?$| \((?:critical )?hit\)$/gi,
    "",
  );

const subjectOf = (title: string): string =>
  nameKey(plainTitle(title))
    .replace(/\(.*?\)|\b(?:critical|versatile)\b/g, " ")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();

const attacksOf = ({ rolls }: ChatCard): CardRoll[] => rolls.filter(({ isAttack }) => isAttack);

/** The card that this damage follows from. Where either has no name, that can only be the speaker's very last card. */
function causeOf(card: ChatCard, earlier: ChatCard[]): ChatCard | undefined {
  if (attacksOf(card).length > 0 || card.demand) return card;
  const own = earlier.filter(({ by }) => by === card.by);
  const subject = subjectOf(card.title);
  const cause = own.findLast(({ title }, index) =>
    subject && title ? subjectOf(title) === subject : index === own.length - 1,
  );
  // Where the damage of an earlier roll has come between, this is another use.
  return cause?.amounts.length === 0 && (attacksOf(cause).length > 0 || cause.demand) ? cause : undefined;
}

function blowsOfCard(card: ChatCard, cause: ChatCard | undefined): Blow[] {
  const { id, by, amounts, addsUp } = card;
  const attacks = cause ? attacksOf(cause) : [];
  const title = plainTitle(card.title || cause?.title || "");
  return amounts.map((amount, index) => {
    const { name } = amount;
    const attack =
      attacks.length === 1 && !addsUp
        ? attacks[0]
        : attacks.find((one) => subjectOf(one.name) === subjectOf(name ?? ""));
    const isHarm = amount.kind === "damage" || amount.kind === "number";
    return {
      key: `${id} ${index}`,
      once: addsUp ? `${id} ${index}` : id,
      by,
      title: addsUp && name ? name : [title, amounts.length > 1 && name].filter(Boolean).join(", "),
      attack: isHarm ? attack?.d20s : undefined,
      amount,
      demand: isHarm ? cause?.demand : undefined,
    };
  });
}

/** `cards` are oldest first. The newest card's come first here, in that card's own order. */
export function blowsIn(cards: ChatCard[]): Blow[] {
  const causes = cards.map((card, index) =>
    card.amounts.length > 0 ? causeOf(card, cards.slice(0, index)) : undefined,
  );
  const lists = cards.map((card, index) => {
    if (card.amounts.length > 0) return blowsOfCard(card, causes[index]);
    // An attack that its speaker has gone on from has missed.
    const isOver =
      causes.includes(card) ||
      cards.slice(index + 1).some((later) => later.by === card.by && attacksOf(later).length > 0);
    return (isOver ? [] : attacksOf(card)).map(({ name, d20s }, line) => ({
      key: `${card.id} ${line}`,
      once: card.id,
      by: card.by,
      title: plainTitle(name),
      attack: d20s,
    }));
  });
  return lists.reverse().flat();
}

/** The latest save that the chat asks for, with its damage if that is known. */
export function latestDemand(cards: ChatCard[]): (CardDemand & Pick<Blow, "title" | "amount">) | undefined {
  const card = cards.findLast(({ demand }) => demand);
  if (!card?.demand) return undefined;
  const later = cards.slice(cards.indexOf(card));
  const [blow, other] = blowsIn(later).filter(({ demand }) => demand === card.demand);
  const newest = blowsIn(later).find(({ amount }) => amount);
  // Newer damage that asks for no save may be of a spell whose card could not be read.
  if (
    newest &&
    newest !== blow &&
    newest.by !== card.by &&
    !newest.attack &&
    newest.amount?.kind === "damage"
  )
    return undefined;
  // An attack's damage is not its save's.
  const amount = !other && !blow?.attack ? blow?.amount : undefined;
  return {
    ...card.demand,
    outcome: card.demand.outcome ?? amount?.outcome,
    title: plainTitle(card.title || blow?.title || ""),
    amount,
  };
}
