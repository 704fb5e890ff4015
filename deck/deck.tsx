import type { JSX } from "preact";
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { keyOf } from "../src/actions/identity";
import type { ActionTime } from "../src/creatures/entry";
import { CharacterPanel } from "../ui/character/panel";
import { findBox, Finder, firstControl, noSearch, type Search } from "./box/finder";
import { FoundList } from "./box/found";
import { offersFor, type Offers } from "./box/offers";
import { againOption, favouriteOption } from "./box/rolls";
import { Counts } from "./counts";
import { useDeleting } from "./editing/deleting";
import { OwnForm } from "./editing/own-form";
import { NextTurn, ToFight } from "./fight/parts";
import { FightScreen } from "./fight/screen";
import { Header } from "./header";
import type { DeckLink } from "./link";
import { WholeList } from "./lists";
import type { LoadedSheet } from "./loaded-sheet";
import { Log } from "./log";
import { Menu, TiedElsewhere, type Pane } from "./menu";
import { Outcome } from "./outcome/outcome";
import { Toolbar } from "./toolbar";

interface ListsProps {
  link: DeckLink;
  loaded: LoadedSheet;
  search: Search;
  offers: Offers;
  time: ActionTime | undefined;
  isCovered: boolean;
  type: (text: string) => void;
}

function Lists({ link, loaded, search, offers, time, isCovered, type }: ListsProps): JSX.Element {
  const { remove, strays, undoLine } = useDeleting({ sheet: loaded.sheet, save: link.save }, loaded.plain);
  const context = { link, loaded, remove, done: () => type("") };
  const isSearching = !!search.text.trim();
  return (
    <>
      <WholeList {...context} strays={strays} time={time} hidden={isSearching || isCovered} />
      {isSearching && <FoundList link={link} rows={context} offers={offers} search={search} type={type} />}
      {undoLine}
    </>
  );
}

function Empty({ link }: { link: DeckLink }): JSX.Element {
  return (
    <div class="list welcome">
      {link.view?.tiedElsewhere[0] ? (
        <TiedElsewhere link={link} />
      ) : (
        <p>
          Open your character's sheet once, on Dungeon Master's Vault or D&amp;D Beyond, and its rolls will be
          here. A character can also come from a PDF, a builder's file or paper.
        </p>
      )}
      <button class="primary" onClick={() => link.set("The options", "addCharacter", {})}>
        Add a character
      </button>
      <p class="muted">As a GM, press “Add to fight” on any stat block, or paste one into a new fight.</p>
      <button onClick={() => link.fight.begin()}>New fight</button>
    </div>
  );
}

/** `spell` is a text that a page has offered. `leave` gives the focus back to the game. */
export function Deck({
  link,
  spell,
  leave,
}: {
  link: DeckLink;
  spell?: string;
  leave: () => void;
}): JSX.Element {
  const { view, loaded } = link;
  const [search, setSearch] = useState(noSearch);
  const [pane, setPane] = useState<Pane | undefined>(spell ? "add" : undefined);
  const offered = useRef(spell);
  const [time, setTime] = useState<ActionTime>();
  const offers = offersFor(link, search.text);
  const type = useCallback((text: string) => {
    setSearch({ text, index: 0 });
    findBox()?.focus();
  }, []);
  link.giveBack = (line) => void (findBox()?.value || type(line));
  link.pickOf = (typed) => offersFor(link, typed).options.find(({ pick }) => pick?.typed)?.pick;
  useEffect(() => setTime(undefined), [keyOf(link.roller)]);
  // A fight's creature has no button that would close the menu.
  const isCreature = !!link.fight.shown;
  useLayoutEffect(() => setPane((before) => (before === "menu" ? undefined : before)), [isCreature]);
  const open = (next?: Pane): void => {
    setPane(next);
    setSearch(noSearch);
    if (!next) findBox()?.focus();
  };
  useLayoutEffect(() => {
    const pressed = (event: KeyboardEvent): void => {
      if (event.key === "Escape") {
        // What was typed into a form is not thrown away. It is there when the deck opens again.
        if (!document.querySelector(".editor")) open();
        return leave();
      }
      const [, digit] =
        (event.altKey && !event.ctrlKey && !event.repeat && /^Digit(\d)$/.exec(event.code)) || [];
      const option = digit && (digit === "0" ? againOption(link) : favouriteOption(link, Number(digit)));
      if (!option || (event.target as Element).closest(".editor")) return;
      event.preventDefault();
      option.run({});
    };
    window.addEventListener("keydown", pressed);
    return () => window.removeEventListener("keydown", pressed);
  }, []);
  const isBoxEmpty = !search.text;
  useEffect(() => void (isBoxEmpty && link.fight.shown && link.refresh()), [isBoxEmpty]);
  const closeForm = (): void => {
    offered.current = undefined;
    open();
  };
  const panes: Record<Pane, () => JSX.Element | undefined> = {
    effects: () =>
      view?.character && <CharacterPanel character={view.character} link={link} modeSwitch={false} />,
    counts: () => view?.character && <Counts link={link} />,
    log: () => view?.log && <Log rows={view.log} />,
    menu: () => <Menu link={link} open={open} />,
    add: () =>
      loaded && <OwnForm sheet={loaded.sheet} save={link.save} start={offered.current} close={closeForm} />,
  };
  const inPane = pane && panes[pane]();
  const isFightScreen = !!view?.fight && !view.character;
  // What had the focus has gone with the other screen.
  useLayoutEffect(
    () => void (document.hasFocus() && document.activeElement === document.body && firstControl()?.focus()),
    [isFightScreen],
  );
  const box = <Finder link={link} search={search} setSearch={setSearch} offers={offers} />;
  const found = !!search.text.trim() && <FoundList link={link} offers={offers} search={search} type={type} />;
  if (view?.fight && isFightScreen)
    return (
      <FightScreen
        key={view.fight.fight.id}
        link={link}
        view={view.fight}
        menu={<Menu link={link} open={open} />}
        box={box}
        found={found}
      />
    );
  return (
    <>
      <Header link={link} open={open} />
      <main>
        {box}
        <Toolbar
          link={link}
          time={time}
          setTime={(chosen) => {
            setTime(chosen);
            setPane(undefined);
          }}
          pane={pane}
          open={open}
        />
        <div class="lists">
          {loaded ? (
            <Lists
              key={keyOf(link.roller)}
              link={link}
              loaded={loaded}
              search={search}
              offers={offers}
              time={time}
              type={type}
              isCovered={!!inPane}
            />
          ) : (
            found || (view && !inPane && <Empty link={link} />)
          )}
          {inPane && (
            <div class="list over pane" hidden={!!search.text.trim()}>
              {inPane}
            </div>
          )}
        </div>
        <Outcome link={link} />
      </main>
      {link.fight.shown && (
        <footer class="line">
          <NextTurn link={link} />
          <ToFight link={link} />
        </footer>
      )}
    </>
  );
}
