import { BellDot, EyeOff, Shield } from "lucide";
import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { logGetsNothing } from "../src/library/site-decks";
import type { DeckView } from "../src/protocol/deck-views";
import { HitPoints } from "./hit-points";
import { Icon } from "./icon";
import type { DeckLink } from "./link";
import type { Pane } from "./menu";
import { HealthBar, Vitals } from "./vitals";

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
  const options = (all: DeckView["others"]): JSX.Element[] =>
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

/** Another character's prompts are a mark that leads to it. A fight's have their count on its button. */
function Waiting({ link }: { link: DeckLink }): JSX.Element | undefined {
  const { prompts = [], fight } = link.view ?? {};
  const [first] = fight ? [] : prompts;
  const label = first && `Something waits for ${first.shownAs}`;
  return (
    first && (
      <button class="tool waits" aria-label={label} title={label} onClick={() => link.show(first.who)}>
        <Icon of={BellDot} />
      </button>
    )
  );
}

export function Header({ link, open }: { link: DeckLink; open: (pane: Pane) => void }): JSX.Element {
  const { character, sheet, fight, destination, obstacle } = link.view ?? {};
  const { shown } = link.fight;
  const armourClass = (link.loaded?.monster ?? sheet)?.armourClass;
  const health = character?.health ?? sheet?.file?.health;
  return (
    <>
      {link.view?.standsIn === "site" && <aside class="site-note">{logGetsNothing}</aside>}
      <header class={health?.current === 0 ? "down" : undefined}>
        <div class="line">
          <h1>
            <Chooser link={link} />
          </h1>
          <Waiting link={link} />
          <span class="grow" />
          {armourClass !== undefined && (
            <span class="stat" title="Armour class">
              <Icon of={Shield} /> <span class="unseen">AC </span>
              <b>{armourClass}</b>
            </span>
          )}
          {character && (shown ?? health) && (
            <HitPoints
              key={keyOf(character.who)}
              link={link}
              label={shown && `Hit points of ${shown.label}`}
              of={{ ...character, health }}
            />
          )}
        </div>
        <HealthBar health={health} />
        <div class="state">
          <Vitals link={link} open={open} />
          {link.view?.isJustMe ? undefined : link.hidden ? (
            <b class="tag">
              <Icon of={EyeOff} /> GM only
            </b>
          ) : (
            fight?.fight.isOpen && <b class="tag waiting">Players see attacks</b>
          )}
          <span class="turn" aria-live="polite">
            <Turn link={link} />
          </span>
          <span class={obstacle ? "where trouble" : "where"} title={obstacle ?? `Rolls go to ${destination}`}>
            {obstacle ?? destination}
          </span>
        </div>
      </header>
    </>
  );
}
