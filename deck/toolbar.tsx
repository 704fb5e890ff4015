import { ChevronsDown, ChevronsUp, Menu, RotateCw, ScrollText, Sparkles, Tent, type IconNode } from "lucide";
import type { JSX } from "preact";
import type { Mode } from "../src/actions/parts";
import type { ActionTime } from "../src/creatures/entry";
import { timeNames } from "../src/deck/action-time";
import { rollOptionsOf } from "./box/finder";
import { IconButton } from "./icon";
import type { DeckLink } from "./link";
import type { Pane } from "./menu";

interface ToolbarProps {
  link: DeckLink;
  time: ActionTime | undefined;
  setTime: (time: ActionTime | undefined) => void;
  pane: Pane | undefined;
  open: (pane?: Pane) => void;
}

export function Toolbar({ link, time, setTime, pane, open }: ToolbarProps): JSX.Element {
  const { character } = link.view ?? {};
  const times = (Object.keys(timeNames) as ActionTime[]).filter((one) =>
    link.loaded?.rows.some((row) => row.time === one),
  );
  const paneButton = (wanted: Pane, icon: IconNode, label: string): JSX.Element => (
    <IconButton
      icon={icon}
      label={label}
      aria-expanded={pane === wanted}
      onClick={() => open(pane === wanted ? undefined : wanted)}
    />
  );
  const modeButton = (mode: Mode, icon: IconNode, label: string): JSX.Element => (
    <IconButton
      class={`tool ${mode}`}
      icon={icon}
      label={label}
      title={`${label} on every d20 roll`}
      aria-pressed={character?.mode === mode}
      onClick={() =>
        link.set(label, "setMode", { ...link.roller, mode: character?.mode === mode ? undefined : mode })
      }
    />
  );
  return (
    <div class="toolbar">
      <div class="filters" role="group" aria-label="Show only">
        {times.length > 1 &&
          times.map((one) => (
            <button
              key={one}
              aria-pressed={time === one}
              onClick={() => setTime(time === one ? undefined : one)}
            >
              {timeNames[one]}
            </button>
          ))}
      </div>
      {character && (
        <>
          {modeButton("disadvantage", ChevronsDown, "Disadvantage")}
          {modeButton("advantage", ChevronsUp, "Advantage")}
          <IconButton
            icon={RotateCw}
            label="Again"
            aria-disabled={!link.lastTitle}
            aria-description={link.lastTitle}
            aria-keyshortcuts="Alt+0"
            title={`${link.lastTitle ?? "The last roll"} again (Alt+0)`}
            onClick={(event) => link.again(rollOptionsOf(link, event))}
          />
          {paneButton("effects", Sparkles, "Effects")}
          {paneButton("counts", Tent, "Uses and rests")}
        </>
      )}
      {link.view?.log && paneButton("log", ScrollText, "Log")}
      {!link.fight.shown && paneButton("menu", Menu, "Menu")}
    </div>
  );
}
