import type { State } from "../src/delivery/command";
import type { Result } from "../src/rules/result";

// How every screen words a roll's state, its result and its secrecy.

export const stateNames: Record<State, string> = {
  waiting: "Waiting",
  held: "Held",
  sending: "Sending",
  unconfirmed: "Unconfirmed",
  delivered: "Delivered",
  copied: "Copied",
  shown: "Shown only to you",
  rolled: "Rolled here",
  failed: "Failed",
  discarded: "Discarded",
};

/** What there is to say beside a result's total. */
export function resultDetails({ natural, critical, threat, damage, otherWay, lines, total }: Result): string {
  if (lines && lines.length > 1) {
    const told = lines.map((line) => `${line.total}${line.critical ? " critical" : ""}`);
    return lines.reduce((sum, line) => sum + line.total, 0) === total
      ? told.join(" + ")
      : `of ${told.join(", ")}`;
  }
  const details = [
    otherWay && `or ${otherWay.total} ${otherWay.name.toLowerCase()}`,
    critical && "critical hit",
    threat && "threat",
    natural !== undefined && `natural ${natural}`,
    damage !== undefined && `${damage} damage`,
  ];
  return details.filter(Boolean).join(", ");
}

export const secrecyScope =
  "“GM only” covers the tabletop. Rolls that the sheet's site makes itself still show in its own log.";
