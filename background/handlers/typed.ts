import { commandSchema } from "../../src/command";
import { limits } from "../../src/limits";
import type { Request } from "../../src/messages";
import { refuse } from "../../src/refusal";
import { obstacleTo } from "../../src/routing";
import { chatCommands, commandIn } from "../../src/typed/commands";
import { keptFromTable, planLine, previewOf, type Plan } from "../../src/typed/plan";
import { linesOfWhisper } from "../../src/typed/whisper";
import { validated } from "../../src/validation";
import type { Typed } from "../../src/views";
import { route, type Context, type Handler } from "../context";
import { enqueue, numbered } from "../enqueue";
import { nameOf } from "../statuses";

type Written = Request<"previewTyped">;

function planFor(
  { store: { documents } }: Context,
  { line, whisper, answers }: Written,
  hidden = false,
): Plan {
  const plan = whisper
    ? { sends: linesOfWhisper(whisper).map((action) => ({ action, hidden: false })), questions: [] }
    : planLine(line, documents.macros, answers);
  return hidden || documents.settings.audience === "gm"
    ? { ...plan, sends: plan.sends.map(keptFromTable) }
    : plan;
}

function asksForHelp({ line }: Written): boolean {
  const command = commandIn(line.trim());
  return !!command && !command.run;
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
  const { sends, questions } = planFor(context, written);
  const campaign = route(context, "");
  const asks = questions.map(({ prompt }) => ({ to: "Asks first", text: prompt }));
  const destination =
    obstacleTo(campaign, documents, context.tabs.presence) ?? `In ${nameOf(context, campaign)}`;
  return { rows: [...asks, ...sends.map(previewOf)], destination };
};

async function run(
  context: Context,
  id: string,
  repeat: boolean,
  plan: Plan,
  character: string,
  recalled?: string,
): Promise<Typed> {
  if (plan.questions.length > 0) return { questions: plan.questions, ids: [] };
  const drafts = plan.sends.map(({ action, hidden }, index) => ({
    id: numbered(id, index),
    action: validated(commandSchema.shape.action, { ...action, character }),
    hidden,
  }));
  const earlier = context.store.documents.recentLines.filter((line) => line !== recalled);
  const documents = recalled ? { recentLines: [recalled, ...earlier].slice(0, limits.recalledLines) } : {};
  await enqueue(context, id, repeat, () => ({ drafts, documents }));
  return { questions: [], ids: drafts.map((draft) => draft.id) };
}

export const sendTyped: Handler<"sendTyped"> = (context, { id, ...written }, { repeat }) =>
  asksForHelp(written)
    ? { questions: [], ids: [] }
    : run(context, id, repeat, planFor(context, written), "", written.line);

/** A sheet can name a pinned macro, but never supply a line. */
export const runPinned: Handler<"runPinned"> = (
  context,
  { id, name, character, answers, hidden },
  { repeat },
) => {
  if (!context.store.documents.macros.some((macro) => macro.pinned && macro.name === name))
    refuse(`No macro named “${name}” is pinned.`);
  return run(context, id, repeat, planFor(context, { line: name, answers }, hidden), character);
};
