import { actionSchema } from "../../src/actions/action";
import { tooFast } from "../../src/base/rate-limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { readBeyond20Request } from "../../src/reading/page-event";
import { readPathbuilderMessage } from "../../src/reading/pathbuilder-event";
import { isPathbuilder } from "../../src/sites/pathbuilder";
import type { Handler } from "../context";
import { enqueueAction } from "./rolls";

export const pageEvent: Handler<"pageEvent"> = async (
  context,
  { id, request, hidden, mode, format },
  origin,
) => {
  if (origin.inStrangersPage) refuse("This frame is inside a site that Dicewire is not turned on for.");
  if (!origin.repeat && !context.pageEvents.mayPass(origin.site ?? "", context.now)) refuse(tooFast);
  if (format && !isPathbuilder(origin.site)) refuse("Only Pathbuilder's own site may send its rolls.");
  const read = format
    ? { action: readPathbuilderMessage(request), hidden: false }
    : readBeyond20Request(request);
  const action = validated(actionSchema, { ...read.action, site: origin.site });
  await enqueueAction(context, id, origin.repeat, () => ({
    action,
    secrecy: { asked: hidden || read.hidden },
    pageMode: mode,
    fromPage: true,
  }));
  return { character: action.character, monster: action.monster };
};
