import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import type { DeckView } from "../src/protocol/views";
import { HitPoints } from "./hit-points";
import type { DeckLink } from "./link";

/** Among the characters, the fights, and the creatures of the fight that is on show. */
function Chooser({ link }: { link: DeckLink }): JSX.Element {
  const { characters = [], character, fights = [], fight } = link.view ?? {};
  const creatures = (fight?.members ?? []).flatMap(({ who, label, member }) =>
    member.isLeaving ? [] : { who, shownAs: label },
  );
  const choose = (key: string): void => {
    const creature = [...characters, ...creatures].find(({ who }) => keyOf(who) === key);
    if (creature) link.show(creature.who);
    else link.fight.choose(key);
  };
  const options = (all: DeckView["characters"]): JSX.Element[] =>
    all.map(({ who, shownAs }) => (
      <option key={keyOf(who)} value={keyOf(who)}>
        {shownAs}
      </option>
    ));
  if (characters.length < 2 && fights.length === 0) return <>{character?.shownAs ?? "Deck"}</>;
  return (
    <select
      aria-label={fights.length > 0 ? "Character or fight" : "Character"}
      value={character ? keyOf(link.roller) : fight?.fight.id}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {options(characters)}
      {fights.length > 0 && (
        <optgroup label="Fights">
          {fights.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </optgroup>
      )}
      {creatures.length > 0 && <optgroup label="Creatures">{options(creatures)}</optgroup>}
    </select>
  );
}

function Turn({ link }: { link: DeckLink }): JSX.Element {
  const { character, fight } = link.view ?? {};
  const { shown } = link.fight;
  if (fight?.turn) {
    const { round, now } = fight.turn;
    const isOwn = shown && shown.key === fight.fight.run?.turn;
    return (
      <>
        Round {round} {isOwn ? <b class="tag delivered">Its turn</b> : now && `· ${now}`}
      </>
    );
  }
  const turn = fight ? undefined : character?.turn;
  return (
    <>
      {turn?.isOwn ? <b class="tag delivered">Your turn</b> : turn?.now && `Now: ${turn.now}`}{" "}
      {turn?.next && `Next: ${turn.next}`}
    </>
  );
}

export function Header({ link }: { link: DeckLink }): JSX.Element {
  const { character, sheet, fight, destination, obstacle } = link.view ?? {};
  const { shown } = link.fight;
  const armourClass = (link.loaded?.monster ?? sheet)?.armourClass;
  return (
    <header>
      <div class="line">
        <h1 class="grow">
          <Chooser link={link} />
        </h1>
        {character && (shown ?? character.health) && (
          <HitPoints
            key={keyOf(character.who)}
            link={link}
            label={shown && `Hit points of ${shown.label}`}
            of={character}
          />
        )}
        {armourClass !== undefined && (
          <span class="stat">
            AC <b>{armourClass}</b>
          </span>
        )}
      </div>
      <p class="line where">
        <span class={obstacle ? "grow trouble" : "grow"} title={obstacle}>
          {obstacle ?? destination}
        </span>
        {link.hidden ? (
          <b class="tag">GM only</b>
        ) : (
          fight?.fight.isOpen && <b class="tag waiting">Players see attacks</b>
        )}
        <span aria-live="polite">
          <Turn link={link} />
        </span>
      </p>
    </header>
  );
}
