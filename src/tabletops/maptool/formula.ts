import type { Dice, Group, Pool } from "../../dice/types";
import { DialectPrinter, selectionsOf, type Steps } from "../shared/dialect";
import { withoutLabels } from "../shared/message";

// MapTool gives a die one modifier at most, and its rerolls are for faces below their number.

class MapToolPrinter extends DialectPrinter {
  protected readonly tabletop = "MapTool";

  override print(dice: Dice): string {
    if (dice.type === "operation" && dice.operator === "%") this.cannot(dice, "remainders");
    // Its own `round` takes -2.5 to -3.
    if (dice.type === "call" && dice.name === "round") return `floor(${this.print(dice.argument)}+0.5)`;
    return super.print(dice);
  }

  protected pool(pool: Pool, steps: Steps): string {
    const { count, sides } = pool;
    const [code, another] = this.codesOf(pool, steps);
    const dice = (number: number): string => `${number}d${sides === "F" ? "f" : sides}${code ?? ""}`;
    if (another) this.cannot(pool, "dice with two modifiers");
    const end = this.keptEnd(pool, count);
    if (!end) return dice(count);
    const kept = this.keptOf(pool, count);
    if (!code && sides !== "F") return `${dice(count)}${end === "high" ? "k" : "kl"}${kept}`;
    if (kept > 1 || count > 4 || steps.explode || steps.success) this.cannot(pool, "dice with two modifiers");
    return `${end === "high" ? "max" : "min"}(${Array.from({ length: count }, () => dice(1)).join(",")})`;
  }

  protected group(group: Group): string {
    const members = this.members(group.members);
    if (group.modifiers.some(({ type }) => type === "success"))
      this.cannot(group, "groups that count successes");
    const end = this.keptEnd(group, members.length);
    if (!end) return `(${members.join("+")})`;
    if (this.keptOf(group, members.length) > 1) this.cannot(group, "groups that keep more than one");
    return `${end === "high" ? "max" : "min"}(${members.join(",")})`;
  }

  protected override atLeast(dice: Dice, minimum: number): string {
    return `max(${this.print(dice)},${minimum})`;
  }

  /** Which results are left. Undefined if all are. */
  private keptEnd(dice: Pool | Group, count: number): "high" | "low" | undefined {
    const selections = selectionsOf(dice.modifiers);
    if (selections.length > 0 && dice.modifiers.some(({ type }) => type === "explode"))
      this.cannot(dice, "dice with two modifiers");
    if (this.keptOf(dice, count) === count) return undefined;
    const [end, other] = new Set(
      selections.map(({ type, end }) => ((type === "keep") === (end === "high") ? "high" : "low")),
    );
    return other ? this.cannot(dice, "way to keep the middle dice") : end;
  }

  private codesOf(pool: Pool, { reroll, explode, success, failure }: Steps): string[] {
    const codes: string[] = [];
    if (reroll) {
      const { is, value } = reroll.on;
      if ((is !== "atMost" && value !== 1) || value === pool.sides)
        this.cannot(pool, "rerolls but of the lowest faces");
      codes.push(`${reroll.once ? "rk" : "r"}${value + 1}`);
    }
    if (explode)
      codes.push(
        explode.value === pool.sides && explode.is === "exactly"
          ? "e"
          : this.cannot(pool, "explosions but on the highest face"),
      );
    if (success) {
      const isFromTop =
        success.is === "atLeast" || (success.is === "exactly" && success.value === pool.sides);
      codes.push(
        isFromTop && !failure ? `s${success.value}` : this.cannot(pool, "counting but of high faces"),
      );
    }
    return codes;
  }
}

export function printFormula(dice: Dice): string {
  return new MapToolPrinter().print(withoutLabels(dice));
}
