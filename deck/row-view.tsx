import { Ellipsis, Pencil, Star } from "lucide";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useState } from "preact/hooks";
import { limits } from "../src/base/limits";
import { reasonOf } from "../src/base/refusal";
import { leftOf } from "../src/creatures/counts";
import { wholeAttack } from "../src/deck/attack-actions";
import { isAffordable, levelWithSlot } from "../src/deck/casting";
import { asCall } from "../src/deck/calls";
import type { Query } from "../src/deck/query";
import { numbersOf, titleOf, type Choice, type Row } from "../src/deck/row";
import { findBox, rollOptionsOf } from "./box/finder";
import type { Option } from "./box/option";
import { isEditable, RowEditor } from "./editing/row-editor";
import { Icon } from "./icon";
import type { DeckLink, Picked } from "./link";
import type { LoadedSheet } from "./loaded-sheet";

export interface RowContext {
  link: DeckLink;
  loaded: LoadedSheet;
  remove: (row: Row) => void;
  /** The user has rolled, and may go on typing. */
  done: () => void;
}

interface RowProps extends RowContext {
  row: Row;
  /** What a search has found in it, and asks of it. */
  found?: Picked;
  query?: Query;
  isChosen?: boolean;
  /** A favourite's digit. */
  digit?: number;
}

function FavouriteButton({ link, loaded, row }: RowProps): JSX.Element {
  // Those whose rows the sheet does not have now are kept too.
  const keys = loaded.sheet.own?.favourites ?? [];
  const isFavourite = keys.includes(row.key);
  const toggle = (): void => {
    const favourites = isFavourite ? keys.filter((key) => key !== row.key) : [...keys, row.key];
    if (!isFavourite && link.favourites.length >= limits.favourites)
      link.tell(`You can have ${limits.favourites} favourites. Take one away first.`);
    else link.save({ favourites }).catch((error) => link.fail("Favourites", reasonOf(error)));
  };
  return (
    <button class="quiet favourite" aria-pressed={isFavourite} aria-description={row.name} onClick={toggle}>
      <Icon of={Star} /> Favourite
    </button>
  );
}

const reveal = (item: HTMLElement | null): void => item?.scrollIntoView({ block: "nearest" });

/** Up and Down go from row to row, and from the first back to the box. */
export function walk(event: TargetedKeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const mains = [...event.currentTarget.querySelectorAll<HTMLElement>("button.main")];
  const at = mains.findIndex((main) => main.parentElement?.contains(event.target as Node));
  if (!step || at < 0) return;
  event.preventDefault();
  (at + step < 0 ? findBox() : mains[at + step])?.focus();
}

interface OptionProps {
  option: Omit<Option, "run">;
  isChosen?: boolean;
  run: (event: MouseEvent) => void;
}

export function OptionView({ option, isChosen, run }: OptionProps): JSX.Element {
  return (
    <li class={isChosen ? "chosen" : undefined} ref={isChosen ? reveal : undefined}>
      <div class="entry wraps">
        <button class="main" onClick={run}>
          <span class="name">{option.title}</span> <b>{option.numbers}</b>
        </button>
      </div>
    </li>
  );
}

function UsesLeft({ link, loaded, choice }: RowContext & { choice: Choice }): JSX.Element | null {
  const [cost] = choice.costs ?? [];
  if (!cost)
    return isAffordable(choice, loaded.sheet, link.view?.character ?? {}) ? null : (
      <span class="tag waiting">no slot</span>
    );
  const { counter, count } = cost;
  const left = leftOf(loaded.sheet, link.view?.character ?? {}, counter) ?? 0;
  const plenty =
    counter.renews === "turn"
      ? `costs ${count}`
      : typeof counter.renews === "number"
        ? `recharge ${counter.renews}`
        : `${left} left`;
  return <span class={left < count ? "tag waiting" : "tag"}>{left < count ? "used" : plenty}</span>;
}

/** One line: what its name does, its damage, and the way to all else. */
export function RowView(props: RowProps): JSX.Element {
  const { link, loaded, row, found, query, isChosen, digit, done } = props;
  const [chosenVariant, setVariant] = useState<string>();
  const [open, setOpen] = useState<"choices" | "editor">();
  const variant =
    chosenVariant ?? (found ? found.variant : levelWithSlot(row, loaded.sheet, link.view?.character ?? {}));
  const choices = row.choices(variant);
  const main = (!chosenVariant && found?.choice) || choices[0];
  const isPlainAttack = main?.play.kind === "attack" && !main.attackAction;
  const damage = isPlainAttack ? choices.find(({ play }) => play.kind === "damage") : undefined;
  const whole = isPlainAttack && !found && !loaded.monster ? wholeAttack(row, loaded.sheet) : undefined;
  const button = (
    choice: Choice,
    kind: string,
    ...content: (JSX.Element | string | false | undefined)[]
  ): JSX.Element => (
    <button
      class={kind}
      aria-keyshortcuts={digit && kind === "main" ? `Alt+${digit}` : undefined}
      onClick={(event) => {
        link.rollPick({ row, variant, choice, typed: found?.typed }, rollOptionsOf(link, event, query));
        if (event.detail > 0) done();
      }}
    >
      {content}
    </button>
  );
  const plain = (open && loaded.plain.find(({ key }) => key === row.key)) || row;
  const said = main && main !== choices[0] ? titleOf(row, main) : row.name;
  return (
    <li
      class={[isChosen && "chosen", row.isStale && "stale"].filter(Boolean).join(" ") || undefined}
      ref={isChosen ? reveal : undefined}
    >
      <div class="entry">
        {main ? (
          button(
            main,
            "main",
            <span class="name">
              {said}
              {main === choices[0] && main.caption === "Attack" && <span class="unseen"> attack</span>}
              {variant && variant !== row.variants?.[0] && ` (${variant})`}{" "}
            </span>,
            !!loaded.sheet.file && !!main.play.note && (
              <span class="yours" title={main.play.note} aria-hidden="true">
                *
              </span>
            ),
            digit !== undefined && <kbd aria-hidden="true">Alt {digit}</kbd>,
            row.isStale && <span class="unseen">out of date? </span>,
            !!(row.ownId ?? row.isCorrected) && (
              <span class="yours" title="Your own numbers">
                <Icon of={Pencil} />
                <span class="unseen">yours </span>
              </span>
            ),
            <UsesLeft {...props} choice={main} />,
            <b>{row.isUnknown ? "?" : numbersOf(main)}</b>,
          )
        ) : (
          <span class="main">{row.name}</span>
        )}
        {whole &&
          button(
            whole,
            "side times",
            <span class="unseen">{row.name} </span>,
            `×${whole.attackAction?.plays.length}`,
          )}
        {damage &&
          button(damage, "side", <span class="unseen">{titleOf(row, damage)} </span>, numbersOf(damage))}
        {loaded.monster && main && asCall(main) && (
          <button
            class="side times"
            title="Ask the party for its save"
            onClick={() => link.table.callWith(row, main)}
          >
            Ask<span class="unseen"> the party: {row.name}</span>
          </button>
        )}
        <button
          class="tool"
          aria-label={`Choices for ${row.name}`}
          aria-expanded={!!open}
          onClick={() => setOpen(open ? undefined : "choices")}
        >
          <Icon of={Ellipsis} />
        </button>
      </div>
      {open === "choices" && (
        <div class="inside">
          <div class="buttons">
            {row.variants && (
              <select
                aria-label={`${row.section === "Attacks" ? "Skill for" : "Level of"} ${row.name}`}
                value={variant ?? row.variants[0]}
                onChange={({ currentTarget }) => setVariant(currentTarget.value)}
              >
                {row.variants.map((one) => (
                  <option key={one}>{one}</option>
                ))}
              </select>
            )}
            {choices.map((choice) =>
              button(
                choice,
                "",
                <span class="unseen">{row.name}: </span>,
                `${choice.caption} `,
                <b>{numbersOf(choice)}</b>,
              ),
            )}
          </div>
          {row.remark && <p class="muted">{row.remark}</p>}
          {row.text && <p class="muted">{row.text}</p>}
          <div class="buttons" hidden={!!loaded.monster}>
            <FavouriteButton {...props} />
            {isEditable(plain) && (
              <button class="quiet" aria-description={row.name} onClick={() => setOpen("editor")}>
                {row.ownId ? "Edit" : "Correct"}
              </button>
            )}
          </div>
        </div>
      )}
      {open === "editor" && (
        <div class="inside">
          <RowEditor
            sheet={loaded.sheet}
            save={link.save}
            row={plain}
            variant={variant}
            remove={props.remove}
            close={() => {
              setOpen(undefined);
              findBox()?.focus();
            }}
          />
        </div>
      )}
    </li>
  );
}
