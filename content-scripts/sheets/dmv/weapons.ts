import type { AnyRoll } from "../../../src/actions/action";
import type { Mode, Roll } from "../../../src/actions/parts";
import { propertiesIn, subjects } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import type { Reading } from "../shared/adapter";
import { all, required, textAt, textOf } from "../shared/dom";
import { damageOrNote, shownDice, toHitRoll } from "../shared/formulas";
import { rollReading } from "../shared/readings";
import { characterOf } from "./character";
import { fieldsIn } from "./fields";
import { selectors } from "./selectors";

function rowDamage(row: Element, button: Element): Roll[] {
  // The type is in the page only while the row is expanded.
  const type = fieldsIn(row).find(({ name }) => name === "Damage Type")?.value;
  return [{ dice: shownDice(textOf(button).replace(/^v\s+/, "")), type }];
}

/** The row lists them only while it is expanded. */
function propertiesOf(row: Element): AnyRoll["properties"] {
  const fields = fieldsIn(row);
  const isSet = fields
    .filter(({ value }) => value !== "no")
    .map(({ name }) => name.replace(/^Range$/, "Thrown"));
  const isRanged = fields.some(({ value }) => value === "ranged");
  const listed = propertiesIn(isSet).filter((property) => property !== "thrown" || !isRanged);
  return fields.some(({ name }) => name.startsWith("Finesse")) ? listed : undefined;
}

const isVersatile = (button: Element): boolean => /^v\s/.test(textOf(button));

/** The weapon table: the first cell with a button is the attack, the second the damage. */
export function readWeaponRow(button: Element): Reading | undefined {
  const row = button.closest(selectors.weaponRow);
  if (!row) return undefined;
  const name = textOf(row.firstElementChild);
  const character = (): string => characterOf(row);
  const cells = [...row.children].filter((cell) => cell.querySelector(selectors.rollButton));
  const column = cells.findIndex((cell) => cell.contains(button));
  const text = textOf(button);
  const reach = (["melee", "ranged"] as const).find((word) =>
    [...row.children].some((cell) => textOf(cell.firstChild) === word),
  );
  const source = reach ?? "weapon";
  const damageButtons = all(cells[1], selectors.rollButton);
  const handsOf = (one: Element): AnyRoll["hands"] =>
    isVersatile(one) ? 2 : damageButtons.some(isVersatile) ? 1 : undefined;
  if (column === 1) {
    const details = (): Partial<AnyRoll> => ({
      properties: propertiesOf(row),
      hands: handsOf(button),
      part: 0,
    });
    return rollReading(
      { ...subjects.damage(name, isVersatile(button)), source },
      character,
      () => rowDamage(row, button),
      details,
    );
  }
  // Without its attack button, a row's damage would come first and pass for one.
  if (column !== 0 || !/^1?[dwtk]20(?!\d)/i.test(text)) return undefined;
  const [first, ...others] = damageButtons;
  const damage = (): Partial<AnyRoll> =>
    // A net deals none, which the site shows as "d+3" or as no button.
    !first || /^d[+-]/.test(textOf(first))
      ? {}
      : {
          damage: rowDamage(row, first),
          hands: handsOf(first),
          otherDamage: others.map((other) => ({
            caption: `Two hands: ${textOf(other).slice(2)}`,
            rolls: rowDamage(row, other),
            hands: handsOf(other),
          })),
        };
  return rollReading(
    { ...subjects.attack(name), source },
    character,
    () => toHitRoll(text),
    () => ({ properties: propertiesOf(row), ...damageOrNote(damage) }),
  );
}

function typeIn(element: Element | null): string | undefined {
  const typed = element?.matches("[class*=dt-]") ? element : element?.querySelector("[class*=dt-]");
  return /(?:^|\s)dt-([a-z]+)/.exec(typed?.getAttribute("class") ?? "")?.[1];
}

function tileDamage(tile: Element): Roll[] {
  const dice = required(required(tile, selectors.tileBody, "the damage"), "span", "the damage dice");
  const extras = all(tile, selectors.tileExtra).map((extra): Roll => {
    const [, formula, type] =
      /^\+?\s*(\d*d\d+(?:\s*[+-]\s*\d+)?|\d+(?=\s*[a-z]))\s*(?!more)([a-z]*)$/i.exec(textOf(extra)) ??
      refuse(`Its extra damage, “${textOf(extra)}”, is not shown as dice.`);
    return { dice: shownDice(formula ?? ""), type: type || typeIn(extra) };
  });
  return [
    { dice: shownDice(textOf(dice)), type: typeIn(tile.querySelector(selectors.tileStrip)) },
    ...extras,
  ];
}

function tileHands(row: Element): AnyRoll["hands"] {
  return ({ "1H": 1, "2H": 2 } as const)[textAt(row, selectors.tileHands)];
}

function sitesMode(tile: Element): Mode | undefined {
  const chosen = tile.closest(selectors.tileSection)?.querySelector(selectors.tileMode);
  const name = chosen?.getAttribute("aria-label")?.toLowerCase();
  return name === "advantage" || name === "disadvantage" ? name : undefined;
}

/** The tiles that replace the weapon table in the late 2026 design. */
export function readWeaponTile(button: Element): Reading | undefined {
  const row = button.closest(selectors.tileRow);
  if (!row) return undefined;
  const name = textAt(row, selectors.tileName);
  const character = (): string => characterOf(row);
  if (button.matches(selectors.damageTile))
    return rollReading(
      { ...subjects.damage(name), source: "weapon" },
      character,
      () => tileDamage(button),
      () => ({ hands: tileHands(row), part: 0 }),
    );
  if (!button.matches(selectors.hitTile)) return undefined;
  return rollReading(
    { ...subjects.attack(name), source: "weapon" },
    character,
    () => toHitRoll(textAt(button, selectors.tileBody)),
    () => ({
      mode: sitesMode(button),
      criticalFrom: Number(/^crit\s*(1\d)\+/.exec(textAt(button, selectors.tileStrip))?.[1]) || undefined,
      hands: tileHands(row),
      ...(!row.querySelector(selectors.noDamageTile) &&
        damageOrNote(() => ({ damage: tileDamage(required(row, selectors.damageTile, "the damage")) }))),
    }),
  );
}
