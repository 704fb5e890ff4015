import { DicePrinter } from "../../dice/print";
import type { Dice, DiceModifier } from "../../dice/types";

class ReadablePrinter extends DicePrinter {
  protected override modifier(modifier: DiceModifier): string {
    return modifier.type === "critical" || modifier.type === "fumble" ? "" : super.modifier(modifier);
  }
}

/** For people to read, so without the marks that only tell a tabletop which faces to colour. */
export function readableDice(dice: Dice): string {
  return new ReadablePrinter().print(dice);
}
