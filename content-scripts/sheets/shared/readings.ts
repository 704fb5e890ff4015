import type { Action, AnyRoll } from "../../../src/actions/action";
import type { Roll } from "../../../src/actions/parts";
import type { Subject } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import { shorten } from "../../../src/base/text";
import type { Offer, Reading } from "./adapter";
import { textOf } from "./dom";

export function rollReading(
  subject: Subject,
  character: () => string,
  rolls: () => Roll[],
  more?: () => Partial<AnyRoll>,
): Reading {
  return {
    label: subject.label,
    action: () =>
      subject.name
        ? { ...subject, character: character(), rolls: rolls(), ...more?.() }
        : refuse("Its row shows no name."),
  };
}

export function cardOffer(name: string, action: () => Action): Offer {
  return { label: name, title: `Send ${name} to chat`, action, keptFromSite: true };
}

export function rollOffer(reading: Reading, caption: string): Offer {
  return {
    ...reading,
    caption,
    keptFromSite: true,
    title: `Roll ${reading.label}${reading.label.includes(caption) ? "" : `: ${caption}`}`,
  };
}

export function unknownButton(button: Element): Reading {
  return {
    label: `The “${shorten(textOf(button), 30)}” button`,
    action: () => refuse("Dicewire does not know what it rolls."),
  };
}
