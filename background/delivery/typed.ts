import type { Identity } from "../../src/actions/identity";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import type { Creature } from "../../src/creatures/creature";
import { identityOf, withCreature } from "../../src/creatures/lookup";
import { isHidden, type SecrecyReasons } from "../../src/delivery/audience";
import { commandSchema } from "../../src/delivery/command";
import type { Die } from "../../src/dice/fair-die";
import type { Documents } from "../../src/library/documents";
import type { RequestOf } from "../../src/protocol/messages";
import type { Typed } from "../../src/protocol/views";
import { tabletopOf } from "../../src/tabletops/lookup";
import { chatCommands, commandIn } from "../../src/typed/commands";
import { planLine, planWhisper, type Plan } from "../../src/typed/plan";
import { previewOf } from "../../src/typed/preview";
import type { Context, Handler, Origin } from "../context";
import { oneCreature, whoIn } from "../creatures/change";
import { needsCharacter, obeying } from "../creatures/orders";
import { nameOf, route, routeFromTab, tabletopsInUse } from "../pages/games";
import { commandsFrom, enqueue, numbered, type Draft } from "./enqueue";
import { obstacleTo } from "./obstacles";
import { whispered } from "./whispers";

type Written = RequestOf<"previewTyped">;

function planFor({ store }: Context, { line, whisper, answers }: Written, die?: Die): Plan {
  return whisper ? planWhisper(whisper, die) : planLine(line, store.documents.macros, answers, { die });
}

function draftsOf(
  { sends }: Plan,
  id: string,
  campaign: string | null,
  who?: Identity,
  secrecy?: SecrecyReasons,
): Draft[] {
  return sends.map(({ action, hidden }, index) => ({
    id: numbered(id, index),
    campaign,
    action: validated(commandSchema.shape.action, { ...action, ...who }),
    secrecy: { ...secrecy, asked: hidden || !!secrecy?.asked },
  }));
}

/** The characters after the plan's orders, and what to tell the user of them. */
function obeyed(
  context: Context,
  { orders }: Plan,
  who: Identity | undefined,
): { creatures?: Creature[]; news?: string } {
  const { creatures } = context.store.documents;
  if (orders.length === 0) return {};

  const { creature, news } = obeying(
    context,
    who?.character ? oneCreature(context.store.documents, who) : refuse(needsCharacter),
    orders,
  );
  return { creatures: withCreature(creatures, creature), news };
}

function subjectOf({ store }: Context, { who }: Written): Identity | undefined {
  const [latest] = store.documents.creatures;
  return who ?? (latest && identityOf(latest));
}

/** A deck in a game types into that game. */
const campaignFor = (
  context: Context,
  { tab, who, campaign: inHeader }: Written,
  { campaign = inHeader, fromDeck }: Origin,
): string | null => campaign ?? (fromDeck && who ? route(context, who) : routeFromTab(context, tab));

function asksForHelp({ line }: Written): boolean {
  const command = commandIn(line.trim());
  return !!command && !command.run && !command.order;
}

export const previewTyped: Handler<"previewTyped"> = async (context, written, origin) => {
  const { documents } = context.store;
  if (asksForHelp(written)) {
    const commands = chatCommands.map(({ names: [name, ...others], usage, summary }) => ({
      to: `${name} ${usage}`.trim(),
      text: others.length > 0 ? `${summary}. Also ${others.join(", ")}` : summary,
    }));
    const macros = documents.macros.map((macro) => ({
      to: `${macro.name} ${macro.arguments}`.trim(),
      text: "Your macro",
    }));
    const others = [
      { to: "!anything", text: "Goes to the game's Mod scripts as typed" },
      { to: "Other text", text: "Is said in the chat" },
    ];
    return { rows: [...commands, ...others, ...macros], help: true };
  }
  const mended = await whispered(context, (die) => planFor(context, written, die));
  // The numbers of a new whisper are thrown only when it is sent.
  const plan = mended.news ? mended.plan : planFor(context, written);
  const campaign = campaignFor(context, written, origin);
  const tabletop = tabletopOf(campaign) ?? tabletopsInUse(context)[0];
  const asks = plan.questions.map(({ prompt }) => ({ to: "Asks first", text: prompt }));
  const destination = obstacleTo(context, campaign) ?? `In ${nameOf(context, campaign)}`;
  // Through the gate itself, so that the preview cannot promise an audience that sending would not give.
  const commands = commandsFrom(context, draftsOf(plan, "preview0", campaign));
  const { news } = plan.questions.length > 0 ? {} : obeyed(context, plan, subjectOf(context, written));
  return {
    rows: [
      ...asks,
      ...(mended.news ? [{ to: "Already sent", text: mended.news }] : []),
      ...(news ? [{ to: "Posts nothing", text: news }] : []),
      ...commands.flatMap(({ action, audience }) =>
        action.kind === "card"
          ? []
          : previewOf({ action, hidden: isHidden(audience) }, (reader) => tabletop?.whisperGoesTo?.(reader)),
      ),
    ],
    destination,
  };
};

interface Run {
  id: string;
  repeat: boolean;
  planWith: (die: Die) => Plan;
  draftsFor: (plan: Plan) => Draft[];
  /** Whom its orders are for. */
  who: Identity | undefined;
  /** What Up will recall. */
  recalled?: string;
}

async function run(
  context: Context,
  { id, repeat, planWith, draftsFor, who, recalled }: Run,
): Promise<Typed> {
  const { store } = context;
  const answerOf = (): Documents["answered"][number] | undefined =>
    store.documents.answered.find((answer) => answer.id === id);
  const before = answerOf();
  if (before) return { questions: [], ids: before.ids, news: before.news };
  const whisper = await whispered(context, planWith);
  const { plan } = whisper;
  if (plan.questions.length > 0) return { questions: plan.questions, ids: [] };
  const drafts = draftsFor(plan);
  const ids = drafts.map((draft) => draft.id);
  await enqueue(context, id, repeat, () => {
    const { creatures, news = whisper.news } = obeyed(context, plan, who);
    const earlier = store.documents.recentLines.filter((line) => line !== recalled);
    const recentLines = recalled ? [recalled, ...earlier].slice(0, limits.recalledLines) : undefined;
    const answered = news
      ? [...store.documents.answered, { id, ids, news }].slice(-limits.recalledLines)
      : undefined;
    return { drafts, documents: { creatures, recentLines, answered, lastWhisper: whisper.recordFor(id) } };
  });
  return { questions: [], ids, news: answerOf()?.news };
}

export const sendTyped: Handler<"sendTyped"> = (context, { id, ...written }, origin) => {
  if (asksForHelp(written)) return { questions: [], ids: [] };
  return run(context, {
    id,
    repeat: origin.repeat,
    planWith: (die) => planFor(context, written, die),
    draftsFor: (plan) =>
      draftsOf(plan, id, campaignFor(context, written, origin), undefined, { asked: !!written.hidden }),
    who: subjectOf(context, written),
    recalled: written.line,
  });
};

/** A sheet can name a pinned macro, but never supply a line. */
export const runPinned: Handler<"runPinned"> = (context, request, origin) => {
  const { id, name, monster, answers, hidden } = request;
  const { documents } = context.store;
  if (!documents.macros.some((macro) => macro.pinned && macro.name === name))
    refuse(`No macro named “${name}” is pinned.`);
  const who = monster ? undefined : whoIn(request, origin);
  if (who) oneCreature(documents, who);
  const inHeader = origin.fromDeck ? request.campaign : undefined;
  const campaign = origin.campaign ?? inHeader ?? route(context, whoIn(request, origin));
  return run(context, {
    id,
    repeat: origin.repeat,
    planWith: (die) => planLine(name, documents.macros, answers, { onPage: true, die }),
    draftsFor: (plan) => draftsOf(plan, id, campaign, who, { asked: hidden, monster }),
    who,
  });
};
