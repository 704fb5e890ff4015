import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { fileSite } from "../src/creatures/sheet";
import { HitPointsField } from "../ui/sheet/hit-points";
import type { DeckLink } from "./link";

/** A site's hit points are the truth, so only those that Dicewire keeps can be typed here. */
function HitPoints({ link }: { link: DeckLink }): JSX.Element | undefined {
  const { health, sheet } = link.view ?? {};
  if (!health) return undefined;
  const { current, max, temp } = health;
  const set = (now: typeof health): void =>
    link.set("Hit points", "noteHealth", { ...link.roller, health: { ...now, page: link.page } });
  return (
    <span
      class="stat"
      title={sheet?.site === fileSite ? undefined : "Hit points, as the sheet last showed them"}
    >
      HP{" "}
      {sheet?.site === fileSite ? (
        <HitPointsField label="Hit points" part="current" health={health} onChange={set} />
      ) : (
        <b>{current}</b>
      )}
      {max !== undefined && `/${max}`}
      {!!temp && ` +${temp}`}
    </span>
  );
}

export function Header({ link }: { link: DeckLink }): JSX.Element {
  const { characters = [], character, sheet, destination, obstacle } = link.view ?? {};
  const choose = (key: string): void =>
    link.show(characters.find(({ who }) => keyOf(who) === key)?.who ?? link.roller);
  const turn = character?.turn;
  return (
    <header>
      <div class="line">
        <h1 class="grow">
          {characters.length > 1 ? (
            <select
              aria-label="Character"
              value={keyOf(link.roller)}
              onChange={({ currentTarget }) => choose(currentTarget.value)}
            >
              {characters.map(({ who, shownAs }) => (
                <option key={keyOf(who)} value={keyOf(who)}>
                  {shownAs}
                </option>
              ))}
            </select>
          ) : (
            (character?.shownAs ?? "Deck")
          )}
        </h1>
        <HitPoints link={link} />
        {sheet?.armourClass !== undefined && (
          <span class="stat">
            AC <b>{sheet.armourClass}</b>
          </span>
        )}
      </div>
      <p class="line where">
        <span class={obstacle ? "grow trouble" : "grow"} title={obstacle}>
          {obstacle ?? destination}
        </span>
        {link.hidden && <b class="tag">GM only</b>}
        <span aria-live="polite">
          {turn?.isOwn ? <b class="tag delivered">Your turn</b> : turn?.now && `Now: ${turn.now}`}{" "}
          {turn?.next && `Next: ${turn.next}`}
        </span>
      </p>
    </header>
  );
}
