// A whole attack action: one card for its attacks, and one for their damage. Each line of a card is a Hit of its own.

import type { Admitted } from "../../src/actions/action";
import { keyOf } from "../../src/actions/identity";
import { preparedSchema, type PreparedRoll } from "../../src/actions/prepared";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { shorten } from "../../src/base/text";
import { validated } from "../../src/base/validation";
import type { Hit } from "../../src/creatures/hit";
import type { Documents } from "../../src/library/documents";
import { hasOwnDamage, withHitsClosed } from "../../src/rules/hits";
import type { Context, Handler } from "../context";
import { enqueue, numbered, type Draft } from "./enqueue";
import { askForPart } from "./hit-buttons";
import { drafted, type Ask } from "./rolls";

type Made = { drafts: Draft[]; documents: Documents };
type LineDraft = Draft & { action: PreparedRoll };
/** Each is asked for once those before it have used what they use. */
type NextAsk = (documents: Documents) => Ask;

/** One card has one audience, so if any line is secret, all are. */
function draftedTogether(
  context: Context,
  before: Documents,
  asks: NextAsk[],
  isSecret = false,
): { lines: LineDraft[]; documents: Documents } {
  let documents = before;
  const all = asks.map((next) => {
    const ask = next(documents);
    const made = drafted(context, documents, { ...ask, secrecy: { asked: isSecret || ask.secrecy.asked } });
    documents = made.documents;
    return made;
  });
  const isMixed =
    new Set(all.map(({ draft, to }) => `${to} ${draft.secrecy.asked || draft.secrecy.followsHidden}`)).size >
    1;
  if (isMixed && !isSecret) return draftedTogether(context, before, asks, true);
  if (new Set(all.map(({ draft }) => draft.campaign)).size > 1)
    refuse("These creatures play in different campaigns.");
  return { lines: all.map(({ draft }) => draft as LineDraft), documents };
}

const distinct = <Item>(items: (Item | undefined)[]): Item[] => [
  ...new Set(items.flatMap((item) => item ?? [])),
];
const isOfSeveral = (lines: LineDraft[]): boolean =>
  distinct(lines.map(({ action }) => keyOf(action))).length > 1;

function onOneCard(
  id: string,
  lines: LineDraft[],
  card: Pick<PreparedRoll, "label" | "rolls" | "lines">,
): Draft {
  const [first = refuse("Nothing is ticked.")] = lines;
  const actions = lines.map(({ action }) => action);
  const effects = distinct(actions.flatMap((action) => action.effects));
  const [hit, ...moreHits] = lines.flatMap((line) => line.hit ?? []);
  const costs = lines.flatMap((line) => line.costs ?? []);
  if (isOfSeveral(lines) && costs.length > 0)
    refuse("That has limited uses, so each creature must roll it alone.");
  const action = validated(preparedSchema, {
    ...first.action,
    ...card,
    ...(isOfSeveral(lines) && { speaker: "" }),
    effects: effects.length > 0 ? effects : undefined,
    note: shorten(distinct(actions.map(({ note }) => note)).join(" "), limits.fieldLength) || undefined,
    buttons: first.action.buttons?.filter(({ mark }) => !mark),
    mode: undefined,
    damage: undefined,
    critical: undefined,
  });
  return {
    ...first,
    id,
    action,
    hit,
    moreHits,
    costs: costs.length > 0 ? costs : undefined,
    spent: lines.flatMap(({ spent = [] }) => spent),
    warning: distinct(lines.map(({ warning }) => warning)).join(" ") || undefined,
  };
}

/** "Bite", "Claw 1", "Claw 2". Among several creatures each has the name by which this card's readers know it. */
function lineNames(lines: LineDraft[]): string[] {
  const names = lines.map(({ action: { name, speaker } }) =>
    shorten(isOfSeveral(lines) && speaker ? `${speaker}: ${name}` : name, limits.nameLength - 20),
  );
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : `${name} ${names.slice(0, index + 1).filter((other) => other === name).length}`,
  );
}

/** `first` has what the whole action spends. */
export function attacksDraft(
  context: Context,
  before: Documents,
  label: string,
  actions: Admitted[],
  first: Omit<Ask, "action">,
): Made {
  const { id } = first;
  const asks = actions.map((action, index) => (): Ask => ({
    ...first,
    ...(index > 0 && { id: numbered(id, index), slot: undefined, costs: undefined, isCast: false }),
    action:
      action.kind === "attack" && action.rolls.length === 1
        ? { ...action, together: false }
        : refuse(`${action.label} is no single attack roll.`),
    use: id,
  }));
  const { lines, documents } = draftedTogether(context, before, asks);
  const names = lineNames(lines);
  const rolls = lines.flatMap(({ action: { rolls: own, mode } }, index) =>
    own.map((roll) => ({ ...roll, name: names[index], type: mode && `with ${mode}` })),
  );
  const named = lines.map((line, index) => ({ name: names[index] ?? "", hit: line.id }));
  const hits = documents.hits.map((hit): Hit => {
    const line = named.find((one) => one.hit === hit.id);
    return line ? { ...hit, use: { id, label, line: line.name }, buttons: [] } : hit;
  });
  return {
    drafts: [onOneCard(id, lines, { label, rolls, lines: named })],
    documents: { ...documents, hits },
  };
}

/** The damage of the attacks that have hit. The others are over. */
export const rollForUse: Handler<"rollForUse"> = (context, { id, use, ticked, hidden }, { repeat }) =>
  enqueue(context, id, repeat, () => {
    const { documents: before } = context.store;
    const hitIn = ({ hits }: Documents, wanted: string): Hit =>
      hits.find((hit) => hit.id === wanted && hit.use?.id === use) ??
      refuse("Those attacks are over. Roll from the sheet.");
    if (ticked.some(({ hit }) => hasOwnDamage(hitIn(before, hit)))) refuse("That damage has been rolled.");
    // A rider that is ticked would go to the first hit, so those that the user has placed are drafted first.
    const parts = [
      ...ticked.flatMap(({ hit, riders }) => riders.map((part) => ({ hit, part }))),
      ...ticked.map(({ hit, critical }) => ({ hit, part: { offer: 0, critical } })),
    ];
    const asks = parts.map(({ hit, part }) => (documents: Documents): Ask => ({
      ...askForPart(documents, hitIn(documents, hit), part),
      id,
      countsSlots: true,
      secrecy: { asked: hidden },
    }));
    const { lines: drafts, documents } = draftedTogether(context, before, asks);
    const ownFirst = [...drafts.slice(-ticked.length), ...drafts.slice(0, -ticked.length)];
    const lines = ticked.flatMap(({ hit }) => ownFirst.filter((line) => line.hit?.id === hit));
    const nameOf = (hit = ""): string =>
      `${hitIn(before, hit).use?.line}${lines.some((line) => line.hit?.id === hit && line.action.critical) ? ", critical" : ""}`;
    const draft = onOneCard(id, lines, {
      label: shorten(`${hitIn(before, ticked[0]?.hit ?? "").use?.label} damage`, limits.nameLength),
      rolls: lines.flatMap(({ action, hit }) =>
        action.rolls.map((roll) => ({ ...roll, name: nameOf(hit?.id) })),
      ),
      lines: ticked.map(({ hit }) => ({ name: nameOf(hit), hit })),
    });
    const riders = ticked.flatMap((one) => one.riders.map(({ rider }) => rider));
    const { effects = [] } = draft.action as PreparedRoll;
    const action =
      riders.length > 0 ? { ...draft.action, effects: distinct([...effects, ...riders]) } : draft.action;
    const isMissed = (hit: Hit): boolean => hit.use?.id === use && !hasOwnDamage(hit);
    return {
      drafts: [{ ...draft, action }],
      documents: { ...documents, hits: withHitsClosed(documents.hits, isMissed) },
    };
  });
