import { refuse } from "../../../../src/base/refusal";
import { sameName } from "../../../../src/base/text";
import type { Plan } from "../../../../src/tabletops/foundry/post-parts";
import { api, type Actor, type User } from "./api";

function readersOf(to: Exclude<Plan["to"], "everyone">): User[] {
  const { user, users } = api.game;
  if (to === "self") return [user];
  if (typeof to === "string") {
    const masters = users.filter(({ isGM }) => isGM);
    return masters.length > 0 ? masters : refuse("This world has no GM to whisper to.");
  }
  if (!user.isGM && !user.can("MESSAGE_WHISPER"))
    refuse("Your role in this world may not whisper to players.");
  const readers = api.ChatMessage.getWhisperRecipients(to.name);
  return readers.length > 0
    ? readers
    : refuse(
        `Foundry knows nobody named “${to.name}”. Give the whole name of a user or of their character, in quotes.`,
      );
}

/**
 * What makes a message private, as its data and its options. An empty list of readers is public, so that is refused.
 * The mode alone would not do, since Foundry ignores it for a message without rolls.
 */
export function audienceOf(to: Plan["to"]): { data: object; options: object } {
  const whisper = to === "everyone" ? [] : readersOf(to).map(({ id }) => id);
  // Some versions would replace named readers with those of the mode.
  const mode = to === "everyone" ? "public" : to === "gm" ? "gm" : to === "gmAlone" ? "blind" : undefined;
  const isNew = (api.game.release?.generation ?? 0) >= 14;
  return {
    data: { whisper, blind: to === "gmAlone" },
    options: !mode ? {} : isNew ? { messageMode: mode } : { rollMode: `${mode}roll` },
  };
}

/** A GM owns every actor, so among namesakes only the user's own character is sure. */
export function ownedActor(name: string): Actor | undefined {
  const { actors, user } = api.game;
  const owned = name ? (actors?.filter((actor) => actor.isOwner && sameName(actor.name, name)) ?? []) : [];
  return owned.length === 1 ? owned[0] : owned.find(({ id }) => id === user.character?.id);
}

/** Left to itself, Foundry would speak as the selected token, which may be a secret. */
export function speakerOf({ actor: name, alias }: Plan): object {
  const actor = ownedActor(name);
  return actor ? api.ChatMessage.getSpeaker({ actor }) : { alias: alias || api.game.user.name };
}
