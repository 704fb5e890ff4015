// The players' latest attacks and damage, and the buttons that apply them.
import { X } from "lucide";
import type { JSX } from "preact";
import { describeDamage } from "../../src/chat/announcements";
import type { Blow } from "../../src/chat/blows";
import { effectOf, verdictsOf } from "../../src/fights/applying";
import type { MemberView } from "../../src/protocol/deck-views";
import { IconButton } from "../icon";
import type { DeckLink } from "../link";

interface TargetProps {
  link: DeckLink;
  of: MemberView;
}

const blowsShown = 3;

function amountInWords({ amount }: Blow): string {
  const words = { damage: "", number: ", no type", healing: " healing", temporary: " temporary" };
  return amount ? describeDamage(amount.parts) + words[amount.kind] : "";
}

export function VerdictTag({ link, of }: TargetProps): JSX.Element | null {
  const blow = link.blows.current;
  const isOpen = blow && of.member.health?.current !== 0 && link.blows.appliedOf(blow).length === 0;
  const verdicts = isOpen ? verdictsOf(blow, link.fight.monsterOf(of.member)) : [];
  const [only, other] = verdicts;
  return only ? <span class={`verdict ${other ? "open" : only}`}>{verdicts.join(" or ")}</span> : null;
}

export function ApplyButton({ link, of, isNamed }: TargetProps & { isNamed?: boolean }): JSX.Element | null {
  const offer = link.blows.offerFor(of);
  if (!offer) return null;
  const { blow, points, caption, reasons } = offer;
  const isMiss = verdictsOf(blow, link.fight.monsterOf(of.member)).join() === "miss";
  const isFirst = !isMiss && (isNamed ?? link.blows.isSelected(of));
  return (
    <button
      class={isFirst ? "apply primary" : "apply"}
      title={reasons.join(". ")}
      onClick={() => link.blows.apply(blow, of, points)}
    >
      {caption}
      <span class={isNamed ? undefined : "unseen"}> to {of.label}</span>
    </button>
  );
}

function LastApplied({ link }: { link: DeckLink }): JSX.Element | null {
  const { blows, fight } = link;
  if (!blows.last || (fight.shown ?? blows.last.member) !== blows.last.member) return null;
  const { applied, blow, member } = blows.last;
  const [whole, half] = [false, true].map((isHalf) => effectOf(blow, fight.monsterOf(member.member), isHalf));
  const isHarm = blow.amount?.kind === "damage" || blow.amount?.kind === "number";
  const instead = (caption: string, points: number | undefined, title?: string): JSX.Element | false =>
    isHarm &&
    points !== undefined &&
    points !== applied.points && (
      <button key={caption} title={title} onClick={() => blows.apply(blow, member, points, applied.id)}>
        {caption}: {points}
      </button>
    );
  const condition = whole?.otherwise?.reasons.join(". ");
  return (
    <div class="applied">
      <p role="status">
        <b>{member.label}</b> {isHarm ? "took" : "got"} {applied.points}.{" "}
        {whole?.reasons.map((reason) => `${reason}. `)}
        {condition && `Only sometimes: ${condition}.`}
      </p>
      <div class="buttons">
        {instead("Half", half?.points)}
        {instead("If that holds", whole?.otherwise?.points, condition)}
        {instead("Whole", whole?.points)}
        <button onClick={() => blows.undo(applied)}>Undo</button>
      </div>
    </div>
  );
}

/** A creature's own screen has room only for the blow at hand. */
export function Blows({ link }: { link: DeckLink }): JSX.Element | null {
  const { blows, fight } = link;
  const { all, current } = blows;
  if (!current) return null;
  const isApplied = (blow: Blow): boolean => blows.appliedOf(blow).length > 0;
  if (fight.shown && isApplied(current) && blows.last?.member !== fight.shown) return null;
  const listed = fight.shown ? [current] : all.filter((one, index) => index < blowsShown || one === current);
  return (
    <div class="notice blows" role="group" aria-label="From the chat">
      <div>
        <ul>
          {listed.map((blow) => (
            <li key={blow.key}>
              <button
                aria-pressed={blow === current}
                class={isApplied(blow) ? "done" : undefined}
                onClick={() => blows.pick(blow)}
              >
                <span class="name">
                  <b>{blow.by}</b> {blow.title}
                </span>{" "}
                {blow.attack && (
                  <span class="muted">{blow.attack.map(({ total }) => total).join(" or ")} to hit</span>
                )}{" "}
                {blow.demand && <span class="muted">DC {blow.demand.difficulty}</span>}{" "}
                <b class="amount">{amountInWords(blow)}</b>
                {isApplied(blow) && <span class="unseen">, applied</span>}
              </button>
            </li>
          ))}
        </ul>
        <div class="buttons">
          {fight.shown && <VerdictTag link={link} of={fight.shown} />}
          {fight.shown && <ApplyButton link={link} of={fight.shown} isNamed />}
          {isApplied(current) && !blows.targets.some((one) => blows.offerFor(one)) && (
            <button class="quiet" onClick={() => blows.insist(current)}>
              Apply it once more
            </button>
          )}
        </div>
        <LastApplied link={link} />
      </div>
      <IconButton icon={X} label="Dismiss these cards" onClick={() => blows.dismiss()} />
    </div>
  );
}
