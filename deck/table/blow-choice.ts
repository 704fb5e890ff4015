import { randomId } from "../../src/base/text";
import type { Blow } from "../../src/chat/blows";
import type { Applied } from "../../src/chat/record";
import { effectOf } from "../../src/fights/applying";
import { linkOfMember } from "../../src/fights/members";
import type { DeckView, MemberView } from "../../src/protocol/deck-views";
import type { Outbox } from "../../ui/outbox";
import type { FightLink } from "../fight/link";

type Deck = Pick<Outbox<DeckView>, "view" | "set"> & { fight: FightLink };

const cardIdOf = (blow: Blow | undefined): string | undefined => blow?.key.replace(/ \d+$/, "");

/** Which of the chat's blows the fight's buttons apply. */
export class BlowChoice {
  /** The key of the one that the GM wants to apply once more. */
  private insisted: string | undefined;
  private picked: { key: string; newest: string | undefined } | undefined;
  private shown: string | undefined;
  private dismissed: string | undefined;

  constructor(
    private readonly deck: Deck,
    private readonly changed: () => void,
  ) {}

  get all(): Blow[] {
    const { chat, fight } = this.deck.view ?? {};
    const blows = (fight?.fight.run && chat?.blows) || [];
    return blows[0]?.key === this.dismissed ? [] : blows;
  }

  /** The newest, unless the GM has picked another since. A number never changes under the pointer. */
  get current(): Blow | undefined {
    const { all, picked } = this;
    const isOpen = (blow: Blow): boolean => this.appliedOf(blow).length === 0;
    const held =
      document.querySelector(".apply:is(:hover, :focus-visible)") &&
      all.find((one) => one.key === this.shown && isOpen(one));
    const chosen = all.find(({ key }) => key === picked?.key && picked.newest === all[0]?.key);
    const newest = all.filter((one) => cardIdOf(one) === cardIdOf(all[0]));
    const blow = held ?? chosen ?? newest.find(isOpen) ?? newest.at(-1);
    this.shown = blow?.key;
    return blow;
  }

  /** The latest that the GM has applied in this fight, while its card is on offer. */
  get last(): { applied: Applied; blow: Blow; member: MemberView } | undefined {
    const { chat, fight } = this.deck.view ?? {};
    const applied = chat?.applied.findLast((one) => one.fight === fight?.fight.id);
    const blow = this.all.find(({ key }) => key === applied?.blow);
    const member = fight?.members.find(({ key }) => key === applied?.member);
    return applied && blow && member && { applied, blow, member };
  }

  /** Those in the fight, with the one on show or the selected token first. */
  get targets(): MemberView[] {
    const { members = [] } = this.deck.view?.fight ?? {};
    const rank = (one: MemberView): number =>
      one === this.deck.fight.shown ? 0 : this.isSelected(one) ? 1 : 2;
    return members
      .filter(({ member }) => member.initiative !== undefined && !member.isLeaving)
      .sort((first, second) => rank(first) - rank(second));
  }

  isSelected({ member }: MemberView): boolean {
    return !!this.deck.view?.fight?.table?.selected?.includes(linkOfMember(member)?.token ?? "");
  }

  appliedOf({ once }: Blow): Applied[] {
    return this.deck.view?.chat?.applied.filter((one) => one.once === once) ?? [];
  }

  /** What its button would do to that creature. Nothing once the card is applied, and no harm to one that is down. */
  offerFor(
    { member }: MemberView,
    isHalf = false,
  ): { blow: Blow; points: number; reasons: string[]; caption: string } | undefined {
    const blow = this.current;
    const effect = blow && effectOf(blow, this.deck.fight.monsterOf(member), isHalf);
    const kind = blow?.amount?.kind;
    const isHelp = kind === "healing" || kind === "temporary";
    if (!blow || !effect || (this.appliedOf(blow).length > 0 && this.insisted !== blow.key)) return undefined;
    if (!isHelp && member.health?.current === 0) return undefined;
    const caption = `${kind === "healing" ? "Heal" : kind === "temporary" ? "Give" : "Apply"} ${effect.points}`;
    return { ...effect, blow, caption };
  }

  pick({ key }: Blow): void {
    this.picked = { key, newest: this.all[0]?.key };
    this.changed();
  }

  insist(blow: Blow): void {
    this.insisted = blow.key;
    this.pick(blow);
  }

  dismiss(): void {
    this.dismissed = this.all[0]?.key;
    this.changed();
  }

  apply(
    { key, once, amount }: Blow,
    { key: member, label }: MemberView,
    points: number,
    replaces?: string,
  ): void {
    const fight = this.deck.view?.fight?.fight.id ?? "";
    const insists = this.insisted === key;
    this.insisted = undefined;
    this.picked = undefined;
    const kind = amount?.kind ?? "number";
    this.deck.set(label, "applyBlow", {
      id: randomId(),
      fight,
      member,
      blow: key,
      once,
      kind,
      points,
      insists,
      replaces,
    });
  }

  undo({ id, fight }: Applied): void {
    this.deck.set("Undo", "undoBlow", { fight, applied: id });
  }
}
