import type { Candidate, Sought, Write } from "../../../../src/tokens/reading";
import { actorsLike, asName, attempt, distinct } from "../../shared/board-page";
import { api, type Actor, type Token } from "./api";
import { isFifthEdition } from "./rolls";

const noToken = "It has no token in this scene.";

/** In dnd5e this is a number on the actor, and no status that can be toggled. */
export const isLevelled = (tag: string): boolean => tag === "exhaustion" && isFifthEdition();

/** pf2e turns these on with a value of 1. */
export const isValued = (tag: string): boolean =>
  api.game.system.id === "pf2e" && /^(?:clumsy|drained|enfeebled|frightened|sickened|stupefied)$/.test(tag);

export const ownedActors = (): Actor[] => api.game.actors?.filter(({ isOwner }) => isOwner) ?? [];

export const tokensOf = (actor: Actor): Token[] => actor.getActiveTokens?.(false, true) ?? [];

const hasOwnCopy = (actor: Actor, token: Token | undefined): token is Token & { actor: Actor } =>
  !!token?.actor && !token.actorLink && token.actor !== actor;

export const holderOf = (actor: Actor, token: Token | undefined): Actor =>
  hasOwnCopy(actor, token) ? token.actor : actor;

/** With a class, dnd5e works the maximum out, and would keep one that is written as an override for good. */
const ownsMaximum = ({ itemTypes }: Actor): boolean => isFifthEdition() && itemTypes?.class?.length === 0;

type Condition = NonNullable<NonNullable<Actor["conditions"]>["active"]>[number];

const conditionOf = ({ conditions }: Pick<Actor, "conditions">, tag: string): Condition | undefined =>
  conditions?.active?.find(({ slug }) => slug === tag);

function statusesOf({ statuses, conditions, system }: Actor): Record<string, string> {
  const level = system?.attributes?.exhaustion;
  const tags = [...(statuses ?? []), ...(conditions?.active ?? []).map(({ slug }) => slug)];
  const shown = tags
    .filter((tag) => !isLevelled(tag))
    .map((tag) => [tag, isValued(tag) ? `${conditionOf({ conditions }, tag)?.value ?? 1}` : ""] as const);
  return { ...Object.fromEntries(shown), ...(level && isFifthEdition() && { exhaustion: `${level}` }) };
}

export function candidateOf(actor: Actor, token: Token | undefined, fits: boolean): Candidate {
  const holder = holderOf(actor, token);
  const hp = holder.update && holder.system?.attributes?.hp;
  const place = hasOwnCopy(actor, token) ? token.id : actor.id;
  const name = asName(actor.name);
  const own = asName(token?.name);
  const most = typeof hp?.max === "number" ? hp.max + (hp.tempmax ?? 0) : undefined;
  const isWritable = ownsMaximum(holder);
  const hasStatuses = !!holder.toggleStatusEffect && !!holder.statuses;
  return {
    actor: actor.id,
    token: token?.id,
    fits,
    healthAt: place,
    markersAt: place,
    label: !token
      ? `${name} (no token in this scene)`
      : own && own !== name
        ? `${name}, token “${own}”`
        : name,

    health: hp && {
      current: `${hp.value ?? ""}`,
      temp: `${hp.temp ?? 0}`,
      ...((isWritable || (most && isFifthEdition())) && { max: `${most ?? 0}` }),
    },
    ceiling: isWritable ? undefined : most,
    maxIsTemporary: !isWritable,
    markers: hasStatuses ? statusesOf(holder) : undefined,

    elevation: token?.elevation,
    lacks: {
      health: hp
        ? undefined
        : "This game system keeps hit points where Dicewire cannot reach, so they are off.",
      markers: hasStatuses ? undefined : "This Foundry does not let statuses be set, so they are off.",
      elevation: !token ? noToken : token.update ? undefined : "This Foundry does not let it be set.",
    },
  };
}

export function candidatesOf(sought: Sought): Candidate[] {
  const { actors, fits } = actorsLike(ownedActors(), ({ name }) => name, sought);
  // A GM owns every actor, so among namesakes only the user's own character is sure.
  const own = actors.filter(({ id }) => fits && id === api.game.user.character?.id);
  return distinct(
    (own.length > 0 ? own : actors).flatMap((actor) => {
      const tokens = tokensOf(actor);
      return tokens.length > 0
        ? tokens.map((token) => candidateOf(actor, token, fits))
        : candidateOf(actor, undefined, fits);
    }),
  );
}

/** One at a time, since two changes to an actor at once collide. */
export async function writeActor(
  holder: Actor,
  { health, markers = {}, concentrates }: Write,
): Promise<void> {
  const { current, temp, max } = health ?? {};
  const hp = holder.system?.attributes?.hp;
  const maximum = ownsMaximum(holder)
    ? { "system.attributes.hp.max": Number(max) - (hp?.tempmax ?? 0) }
    : { "system.attributes.hp.tempmax": Number(max) - (hp?.max ?? 0) };
  const changes = {
    ...(max && maximum),
    ...(current && { "system.attributes.hp.value": Number(current) }),
    ...(temp && { "system.attributes.hp.temp": Number(temp) }),
  };
  if (health)
    await attempt(() =>
      holder.update?.(changes, concentrates ? { dnd5e: { concentrationCheck: false } } : {}),
    );
  for (const [tag, number] of Object.entries(markers)) {
    // What is asked for while offline would go out at some later time.
    if (api.game.socket?.connected === false) return;
    await attempt(() =>
      isLevelled(tag)
        ? holder.update?.({ "system.attributes.exhaustion": number === null ? 0 : Number(number || 1) })
        : holder.toggleStatusEffect?.(tag, { active: number !== null }),
    );
    // `increaseCondition` adds to the present value, so a repeat of it would not be safe.
    const condition = number && isValued(tag) ? conditionOf(holder, tag) : undefined;
    if (condition && `${condition.value}` !== number)
      await attempt(() => condition.update?.({ "system.value.value": Number(number) }));
  }
}
