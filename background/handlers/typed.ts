import type { Identity } from "../../src/actions/action";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import type { Grounds } from "../../src/delivery/audience";
import { commandSchema } from "../../src/delivery/command";
import type { RequestOf } from "../../src/protocol/messages";
import type { Typed } from "../../src/protocol/views";
import type { Character } from "../../src/rules/character";
import { assertOneCharacter, characterFor, identityOf, withCharacter } from "../../src/rules/characters";
import { tabletopOf } from "../../src/tabletops/lookup";
import { chatCommands, commandIn } from "../../src/typed/commands";
import { planLine, planWhisper, type Plan } from "../../src/typed/plan";
import { previewOf } from "../../src/typed/preview";
import { route, tabletopsInUse, type Context, type Handler } from "../context";
import { commandsFrom, enqueue, numbered, type Draft } from "../enqueue";
import { obstacleTo } from "../obstacles";
import { nameOf } from "../statuses";
import { needsCharacter, obeying } from "../tokens/orders";

type Written = RequestOf<"previewTyped">;

function planFor({ store }: Context, { line, whisper, answers }: Written): Plan {
  return whisper ? planWhisper(whisper) : planLine(line, store.documents.macros, answers);
}

function draftsOf({ sends }: Plan, id: string, who?: Identity, grounds?: Grounds): Draft[] {
  return sends.map(({ action, hidden }, index) => ({
    id: numbered(id, index),
    action: validated(commandSchema.shape.action, { ...action, ...who }),
    grounds: { ...grounds, asked: hidden || !!grounds?.asked },
  }));
}

/** The characters after the plan's orders, and what to tell the user of them. */
function obeyed(
  context: Context,
  { orders }: Plan,
  who: Identity | undefined,
): { characters?: Character[]; news?: string } {
  const { characters } = context.store.documents;
  if (orders.length === 0) return {};
  if (who) assertOneCharacter(characters, who);
  const { character, news } = obeying(
    context,
    who?.character ? characterFor(characters, who) : refuse(needsCharacter),
    orders,
  );
  return { characters: withCharacter(characters, character), news };
}

function subjectOf({ store }: Context, { who }: Written): Identity | undefined {
  const [latest] = store.documents.characters;
  return who ?? (latest && identityOf(latest));
}

function asksForHelp({ line }: Written): boolean {
  const command = commandIn(line.trim());
  return !!command && !command.run && !command.order;
}

export const previewTyped: Handler<"previewTyped"> = (context, written) => {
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
  const plan = planFor(context, written);
  const campaign = route(context, { character: "" });
  const tabletop = tabletopOf(campaign) ?? tabletopsInUse(context)[0];
  const asks = plan.questions.map(({ prompt }) => ({ to: "Asks first", text: prompt }));
  const destination = obstacleTo(context, campaign) ?? `In ${nameOf(context, campaign)}`;
  // Through the gate itself, so that the preview cannot promise an audience that sending would not give.
  const commands = commandsFrom(context, draftsOf(plan, "preview0"));
  const { news } = plan.questions.length > 0 ? {} : obeyed(context, plan, subjectOf(context, written));
  return {
    rows: [
      ...asks,
      ...(news ? [{ to: "Posts nothing", text: news }] : []),
      ...commands.flatMap(({ action, hidden }) =>
        action.kind === "card"
          ? []
          : previewOf({ action, hidden }, (reader) => tabletop?.whisperGoesTo?.(reader)),
      ),
    ],
    destination,
  };
};

async function run(
  context: Context,
  plan: Plan,
  drafts: Draft[],
  who: Identity | undefined,
  repeat: boolean,
  recalled?: string,
): Promise<Typed> {
  if (plan.questions.length > 0) return { questions: plan.questions, ids: [] };
  const earlier = context.store.documents.recentLines.filter((line) => line !== recalled);
  let news: string | undefined;
  await enqueue(context, drafts[0]?.id ?? "", repeat, () => {
    const { characters, ...done } = obeyed(context, plan, who);
    const recentLines = recalled && [recalled, ...earlier].slice(0, limits.recalledLines);
    news = done.news;
    return { drafts, documents: { ...(characters && { characters }), ...(recentLines && { recentLines }) } };
  });
  return { questions: [], ids: drafts.map((draft) => draft.id), news };
}

export const sendTyped: Handler<"sendTyped"> = (context, { id, ...written }, { repeat }) => {
  if (asksForHelp(written)) return { questions: [], ids: [] };
  const plan = planFor(context, written);
  return run(context, plan, draftsOf(plan, id), subjectOf(context, written), repeat, written.line);
};

/** A sheet can name a pinned macro, but never supply a line. */
export const runPinned: Handler<"runPinned"> = (
  context,
  { id, name, character, sheetId, monster, answers, hidden },
  { repeat, site },
) => {
  const { macros } = context.store.documents;
  if (!macros.some((macro) => macro.pinned && macro.name === name))
    refuse(`No macro named “${name}” is pinned.`);
  const who = monster ? undefined : { character, site, sheetId };
  if (who) assertOneCharacter(context.store.documents.characters, who);
  const plan = planLine(name, macros, answers, true);
  return run(context, plan, draftsOf(plan, id, who, { asked: hidden, monster }), who, repeat);
};
