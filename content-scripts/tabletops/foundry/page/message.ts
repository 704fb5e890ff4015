import { asHtml, tags } from "../../../../src/tabletops/foundry/html";
import type { Block, PlannedMessage } from "../../../../src/tabletops/foundry/post-parts";
import { api, type Roll } from "./api";
import { isFifthEdition, isSystemsDamage } from "./rolls";

/** Foundry's own enricher makes the link, since what a link must hold to roll in secret differs between versions. */
async function buttonOf({ button, otherwise, mark }: Extract<Block, { button: string }>): Promise<string> {
  const link = await api.TextEditor?.enrichHTML(button, {
    rolls: true,
    documents: false,
    links: false,
    custom: false,
  }).catch(() => "");
  if (!link?.startsWith("<a") || link.includes("[[")) return otherwise;
  return mark ? `<span data-dicewire-button="${asHtml(mark)}">${link}</span>` : link;
}

async function drawnBlock(block: Block, rolls: Roll[]): Promise<string> {
  if (typeof block === "string") return block;
  if ("button" in block) return buttonOf(block);
  if ("sumOf" in block) {
    const total = block.sumOf.reduce((sum, index) => sum + (rolls[index]?.total ?? NaN), 0);
    return `<p><strong>${block.caption}: ${total}</strong></p>`;
  }
  if ("drawn" in block)
    return (block.caption && `<p>${block.caption}</p>`) + (await rolls[block.drawn]?.render());
  const { total, formula = "", dice = [] } = rolls[block.inline] ?? {};
  const faces = dice.map(({ results }) => ` (${results.map(({ result }) => result).join(", ")})`).join("");
  return `<strong title="${asHtml(formula + faces)}">${total}</strong>`;
}

/** dnd5e 6 tells a roll's kind by the message's type. Its other types need data that only its own items have. */
function nativeType(kind: PlannedMessage["kind"]): string | undefined {
  const listed = (isFifthEdition() && api.game.documentTypes?.ChatMessage) || [];
  const type = kind === "healing" && !listed.includes(kind) ? "damage" : kind;
  return type && ["attack", "damage", "healing"].includes(type) && listed.includes(type) ? type : undefined;
}

/**
 * dnd5e 6 shows no content in a typed message. Damage needs its type for the GM's Apply tray, so its extras follow in
 * a message of their own. An attack gains only a colour from its type, and goes without.
 */
export function partsOf(message: PlannedMessage): (PlannedMessage & { more?: string })[] {
  const { kind, extras, extrasId, flavor } = message;
  if (extras.length === 0 || kind === "attack" || !nativeType(kind)) return [message];
  return [
    { ...message, extras: [], more: extrasId },
    { id: extrasId, extrasId, flavor, rolls: [], drawn: [], extras },
  ];
}

function contentOf({ drawn, extras }: PlannedMessage, rolls: Roll[]): Block[] {
  const isOne = isSystemsDamage(rolls) || (rolls.length === 1 && drawn.length === 1);
  if (!isOne) return [...drawn, ...extras];
  return extras.length === 0
    ? []
    : [...rolls.map((_, index) => ({ drawn: index, caption: tags`` })), ...extras];
}

export async function messageData(
  message: PlannedMessage & { more?: string },
  rolls: Roll[],
): Promise<{ data: object; type?: string }> {
  const { id, more, flavor, extras, initiative, rollsUnlisted } = message;
  const isDamage = message.kind === "damage" || message.kind === "healing";
  const kind = isFifthEdition() && (!isDamage || isSystemsDamage(rolls)) ? message.kind : undefined;
  const parts = await Promise.all(contentOf(message, rolls).map((block) => drawnBlock(block, rolls)));
  const flags = {
    dicewire: { id, more, roll: message.roll },
    ...(kind && { dnd5e: { messageType: "roll", roll: { type: kind } } }),
    ...(initiative !== undefined && { core: { initiativeRoll: true } }),
  };
  return {
    // Foundry draws the rolls only in place of content that holds no element.
    data: {
      _id: id,
      flavor,
      flags,
      content: parts.join("") || `${rolls[0]?.total ?? ""}`,
      rolls: rollsUnlisted ? [] : rolls,
    },
    type: extras.length === 0 ? nativeType(kind) : undefined,
  };
}
