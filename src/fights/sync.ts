// What a fight adds to the comparison of a creature with its token: the GM's choices, and a row in the tracker.

import type { Creature } from "../creatures/creature";
import { isDown } from "../creatures/health";
import { withLink, type TokenLink } from "../creatures/token-link";

import { healthOnToken, isHealthField } from "../tokens/hit-points";
import type { Mark } from "../tokens/marks";
import type { Reading, RowChange } from "../tokens/reading";
import { compareWithToken, syncFingerprint, type Compared, type SyncInput } from "../tokens/sync";
import type { Choices, Fight } from "./fight";
import { linkOfMember } from "./members";
import { compareRow, isLeaving, type RowInput } from "./rows";

export const keepsHealth = ({ writesHealth, hitPoints }: Choices): boolean =>
  writesHealth || hitPoints === "token";

export const memberFingerprint = (fight: Fight, member: Creature, marks: Mark[]): string =>
  syncFingerprint(member, marks, [isLeaving(fight, member), fight.choices]);

function compareToken(member: Creature, link: TokenLink, fight: Fight, input: SyncInput): Compared {
  const { choices } = fight;
  const [candidate] = input.candidates;
  const stays = !isLeaving(fight, member);
  if (!candidate) {
    const problems = link.token && stays && !isDown(member) ? ["Its token has been deleted."] : [];
    return { creature: member, link: { ...link, fields: {}, lent: {}, changed: undefined, problems } };
  }
  const keeps = stays && keepsHealth(choices);
  // A token that nobody has set up shows 0, and is not dead.
  const adopts = keeps && link.adopts && Number(candidate.health?.current) > 0;
  const creature = adopts ? { ...member, health: healthOnToken(candidate.health, member.health) } : member;
  // The dead stay marked when the fight is over.
  const marks = [
    ...(stays ? input.marks : []),
    ...(isDown(member) ? [{ name: "Dead", kind: "effect" } as const] : []),
  ];
  const compared = compareWithToken({ ...link, bar: choices.bar, adopts: undefined }, creature, {
    ...input,
    health: keeps ? "overwrite" : "off",
    marks: choices.writesMarkers ? marks : [],
  });
  return { ...compared, write: compared.write && { ...compared.write, tokenOnly: true } };
}

/** The creature has its new link, or none once it has left and nothing of ours is on the table. */
export function compareMember(
  member: Creature,
  reading: Reading,
  rows: Omit<RowInput, "wasTried">,
  input: SyncInput,
): Omit<Compared, "link"> & { row?: RowChange } {
  const stored = linkOfMember(member);
  if (!stored) return { creature: member };
  const { fight, sight } = rows;
  if (stored.seen && stored.seen.scene !== sight.scene)
    return { creature: withLink(member, { ...stored, problems: ["Its token is on another page."] }) };
  const token = reading.tokens.find(({ id }) => id === stored.token);
  const seen = token ? { name: token.name, hidden: token.hidden, scene: sight.scene } : stored.seen;
  const { creature, link, taken, write } = compareToken(member, { ...stored, seen }, fight, input);
  const wasTried = !!input.tried && input.tried === stored.batch;
  const { row, initiative, change, ...inTracker } = compareRow(creature, link, { ...rows, wasTried });
  const problems = [...new Set([...link.problems, ...inTracker.problems])];
  const isWriting = !!(write ?? change);
  const after = { ...creature, initiative };
  const isCleared = isLeaving(fight, member) && !isWriting && problems.length === 0;
  const fingerprint = memberFingerprint(fight, after, input.marks);
  const ours = Object.entries(link.fields).filter(([key]) => !isHealthField(key));
  const markersLeft = isCleared && ours.length > 0 ? Object.fromEntries(ours) : undefined;
  const links = [{ ...link, row, problems, fingerprint, batch: isWriting ? input.batch : undefined }];
  return {
    creature: { ...after, markersLeft, links: isCleared ? undefined : links },
    taken,
    write,
    row: change,
  };
}
