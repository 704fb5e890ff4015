import { identityOf } from "../../src/creatures/lookup";
import { changed } from "../../src/fights/changes";
import { tidied } from "../../src/fights/members";
import { lossOf, withTrackerNoted } from "../../src/fights/undoing";
import type { Handler } from "../context";
import { boardOf } from "../creatures/boards";
import { answering } from "../creatures/change";
import { applyHealth } from "../delivery/health";
import { Consequences } from "../delivery/consequences";
import { blocksOf } from "../storage/stat-blocks";
import { storedFight, wasAnswered } from "./requests";

export const changeFight: Handler<"changeFight"> = async (context, { id, fight: fightId, change }) => {
  if (wasAnswered(context, id)) return;
  const before = storedFight(context, fightId);
  const blocks = await blocksOf(context.store, before);
  const fight = answering(tidied(changed(before, blocks, change)), id);
  const loss = lossOf(before, change);
  const noted = withTrackerNoted(before, boardOf(context, before.run?.campaign ?? null));
  if (loss) await context.bin.put({ text: loss, fight: { before: noted, blocks, change } });
  const consequences = new Consequences(context);
  const wounded = change.type === "apply" || change.type === "unapply" ? fight.members : [];
  const unhurt = wounded.map((member, index) => ({ ...member, health: before.members[index]?.health }));
  consequences.store(wounded.length > 0 ? { ...fight, members: unhurt } : fight);
  for (const member of wounded)
    if (member.health) applyHealth(consequences, identityOf(member), member.health);
  await consequences.commit();
};
