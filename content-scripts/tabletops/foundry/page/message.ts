import { asHtml } from "../../../../src/tabletops/foundry/html";
import type { Block, PlannedMessage } from "../../../../src/tabletops/foundry/post-parts";
import { api, type Roll } from "./api";
import { isFifthEdition } from "./rolls";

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

async function drawn(block: Block, rolls: Roll[]): Promise<string> {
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
  const listed = api.game.documentTypes?.ChatMessage ?? [];
  const type = kind === "healing" && !listed.includes(kind) ? "damage" : kind;
  return type && ["attack", "damage", "healing"].includes(type) && listed.includes(type) ? type : undefined;
}

export async function messageData(
  message: PlannedMessage,
  rolls: Roll[],
): Promise<{ data: object; type?: string }> {
  const { id, flavor, content, initiative, rollsUnlisted } = message;
  const kind = isFifthEdition() ? message.kind : undefined;
  const parts = await Promise.all(content.map((block) => drawn(block, rolls)));
  const flags = {
    dicewire: { id },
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
    type: nativeType(kind),
  };
}
