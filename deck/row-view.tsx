import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { limits } from "../src/base/limits";
import { reasonOf } from "../src/base/refusal";
import type { Query } from "../src/deck/find";
import { numbersOf, titleOf, type Choice, type Row } from "../src/deck/row";
import { isEditable, RowEditor } from "../ui/sheet/row-editor";
import { RowTags, VariantSelect } from "../ui/sheet/tags";
import { UsesTag } from "./fight/creature";
import { findBox, rollOptionsOf } from "./finder";
import type { DeckLink, LoadedSheet, Picked } from "./link";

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
    <button class="quiet" aria-pressed={isFavourite} aria-description={row.name} onClick={toggle}>
      <span aria-hidden="true">{isFavourite ? "★" : "☆"}</span> Favourite
    </button>
  );
}

const reveal = (item: HTMLElement | null): void => item?.scrollIntoView({ block: "nearest" });

/** One line: what its name does, its damage, and the way to all else. */
export function RowView(props: RowProps): JSX.Element {
  const { link, loaded, row, found, query, isChosen, digit, done } = props;
  const [chosenVariant, setVariant] = useState<string>();
  const [open, setOpen] = useState<"choices" | "editor">();
  const variant = chosenVariant ?? found?.variant;
  const choices = row.choices(variant);
  const main = (!chosenVariant && found?.choice) || choices[0];
  const damage =
    main?.play.kind === "attack" ? choices.find(({ play }) => play.kind === "damage") : undefined;
  const button = (
    choice: Choice,
    kind: string,
    ...content: (JSX.Element | string | false | undefined)[]
  ): JSX.Element => (
    <button
      class={kind}
      aria-keyshortcuts={digit && kind === "main" ? `Alt+${digit}` : undefined}
      onClick={(event) => {
        link.rollPick({ row, variant, choice }, rollOptionsOf(link, event, query));
        if (event.detail > 0) done();
      }}
    >
      {content}
    </button>
  );
  const plain = (open && loaded.plain.find(({ key }) => key === row.key)) || row;
  const said = main && main !== choices[0] ? titleOf(row, main) : row.name;
  return (
    <li class={isChosen ? "chosen" : undefined} ref={isChosen ? reveal : undefined}>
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
            digit !== undefined && <kbd aria-hidden="true">Alt {digit}</kbd>,
            loaded.monster ? <UsesTag link={link} row={row} /> : <RowTags row={row} />,
            <b>{numbersOf(main)}</b>,
          )
        ) : (
          <span class="main">{row.name}</span>
        )}
        {damage &&
          button(damage, "side", <span class="unseen">{titleOf(row, damage)} </span>, numbersOf(damage))}
        <button
          class="dots"
          aria-label={`More for ${row.name}`}
          aria-expanded={!!open}
          onClick={() => setOpen(open ? undefined : "choices")}
        >
          ⋯
        </button>
      </div>
      {open === "choices" && (
        <div class="inside">
          <div class="buttons">
            <VariantSelect row={row} value={variant} onChange={setVariant} />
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
