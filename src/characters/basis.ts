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
  /** The bonus that the sheet gives and the one of its level, if they differ. Nobody is asked for these. */
  readonly possibleProficiencies: number[];

  constructor(
    readonly written: Written,
    readonly inquiry: Inquiry,
  ) {
    this.edition = written.edition;
    this.classes = classesOf(written, inquiry);
    this.modifiers = modifiersOf(written, inquiry);
    this.level = this.classes.reduce((sum, { level }) => sum + level, 0) || undefined;
    const typed = figureIn(written.proficiency)?.value ?? 0;
    const both = [typed >= 2 && typed <= 9 ? typed : [], this.level ? 1 + Math.ceil(this.level / 4) : []];
    this.possibleProficiencies = [...new Set(both.flat())];
  }

  /** Where the sheet and its level differ, the user is asked as soon as a number depends on it. */
  proficiency(): number | undefined {
    const [typed, ofLevel] = this.possibleProficiencies;
    if (typed === undefined || ofLevel === undefined || this.written.filledBy === "program") return typed;
    return this.inquiry.ask(
      `The proficiency bonus reads ${withSign(typed)}, and level ${this.level} has ${withSign(ofLevel)}. Which is right?`,
      [`${withSign(typed)}, as written`, typed],
      [`${withSign(ofLevel)}, from the level`, ofLevel],
    );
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
