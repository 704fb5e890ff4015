// What all of a character's other numbers are checked against, or follow from.

import { nameKey } from "../base/text";
import type { Edition } from "../creatures/profile";
import { classesOf, type ClassLevel } from "./classes";
import { figureIn, withSign, type Terms } from "./figures";
import type { Inquiry } from "./inquiry";
import { modifiersOf } from "./scores";
import type { Written } from "./written";

export class Basis implements Terms {
  readonly classes: ClassLevel[];
  readonly modifiers: Terms["modifiers"];
  readonly edition: Edition;
  /** Undefined if the sheet has no class. */
  readonly level: number | undefined;
  /** Undefined if the sheet has neither the bonus nor a level. */
  readonly proficiency: number | undefined;
  /** By how much the user has corrected the sheet's bonus, which its other numbers may still hold. */
  readonly correction: number;

  constructor(
    readonly written: Written,
    readonly inquiry: Inquiry,
  ) {
    this.edition = written.edition;
    this.classes = classesOf(written, inquiry);
    this.modifiers = modifiersOf(written, inquiry);
    this.level = this.classes.reduce((sum, { level }) => sum + level, 0) || undefined;
    const { value = 0 } = figureIn(written.proficiency) ?? {};
    const typed = value >= 2 && value <= 9 ? value : undefined;
    const ofLevel = this.level && 1 + Math.ceil(this.level / 4);
    this.proficiency =
      typed && ofLevel && typed !== ofLevel && written.filledBy !== "program"
        ? inquiry.ask(
            `The proficiency bonus reads ${withSign(typed)}, and level ${this.level} has ${withSign(ofLevel)}. Which is right?`,
            [`${withSign(typed)}, as written`, typed],
            [`${withSign(ofLevel)}, from the level`, ofLevel],
          )
        : (typed ?? ofLevel);
    this.correction = typed && this.proficiency ? this.proficiency - typed : 0;
  }

  levelOf(className: string): number {
    return this.classes.find(({ name }) => name === className)?.level ?? 0;
  }

  /** Whether its class, its subclass or one of its features is named so. */
  has(name: RegExp): boolean {
    const { classes, subclass = "", features } = this.written;
    return [classes, subclass, ...features.flatMap((one) => [one.name, ...(one.choices ?? [])])].some((one) =>
      name.test(nameKey(one)),
    );
  }
}
