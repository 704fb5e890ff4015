import type { Candidate, Sought, Write } from "../../../../src/tokens/reading";
import { actorsLike, asName, distinct } from "../../shared/board-page";
import { textOf, type Character, type TokenModel } from "./api";
import { attributeOf, readAttributes } from "./attributes";
import { isComputed, readComputed } from "./computed";
import { controlledCharacters, tokensOf } from "./control";
import { markersOn } from "./markers";

const bars = [1, 2, 3];
const noToken = "It has no token on this page.";

export const unreadableOrder = "Roll20's turn order cannot be read, so turns are not followed.";

export const isFree = (token: TokenModel, bar: number): boolean => !textOf(token, `bar${bar}_link`);

export function writeBar(
  token: TokenModel,
  bar: number,
  { current, max }: NonNullable<Write["health"]>,
): void {
  token.save?.({ ...(current && { [`bar${bar}_value`]: current }), ...(max && { [`bar${bar}_max`]: max }) });
}

function showsHitPoints(character: Character, token: TokenModel): boolean {
  const links = ["hp", "sheetattr_hp", attributeOf(character, "hp")?.id];
  return [...bars, 4].some((bar) => links.includes(textOf(token, `bar${bar}_link`)));
}

type Health = Pick<Candidate, "health" | "healthAt" | "freeBars"> & { lack?: string };

function healthOf(
  character: Character,
  token: TokenModel | undefined,
  bar: number | undefined,
  changed: () => void,
): Health {
  if (token && bar && isFree(token, bar)) {
    const [current, max] = ["value", "max"].map((part) => textOf(token, `bar${bar}_${part}`).trim());
    return { healthAt: `${token.id} ${bar}`, health: { current, max } };
  }
  const read = isComputed(character) ? readComputed(character) : readAttributes(character, changed);
  const isUnlinked = read !== undefined && !!token && !showsHitPoints(character, token);
  const found = {
    healthAt: character.id,
    freeBars: isUnlinked ? bars.filter((one) => isFree(token, one)) : undefined,
  };
  // Monsters share a sheet, and each has its own hit points.
  if (isUnlinked && tokensOf(character).length > 1)
    return { ...found, lack: "Several tokens share its sheet, so its hit points need a bar." };
  return typeof read === "string" ? { ...found, lack: read } : { ...found, health: read };
}

export function candidatesOf(sought: Sought, changed: () => void): Candidate[] {
  const { actors, fits } = actorsLike(controlledCharacters(), (character) => character.get("name"), sought);

  const candidateOf = (character: Character, token: TokenModel | undefined): Candidate => {
    const { lack, ...health }: Health =
      sought.isSynced && fits ? healthOf(character, token, sought.bar, changed) : { healthAt: "" };
    const name = asName(character.get("name"));
    const own = asName(token?.get("name"));
    return {
      actor: character.id,
      token: token?.id,
      fits,
      ...health,
      label: !token
        ? `${name} (no token on this page)`
        : own && own !== name
          ? `${name}, token “${own}”`
          : name,
      markersAt: token?.id ?? "",
      markers: token?.save && markersOn(token),

      lacks: {
        health: lack,
        markers: !token ? noToken : token.save ? undefined : "Roll20 does not let its markers be set.",
      },
    };
  };
  return distinct(
    actors.flatMap((character) => {
      const tokens = tokensOf(character);
      return tokens.length > 0
        ? tokens.map((token) => candidateOf(character, token))
        : candidateOf(character, undefined);
    }),
  );
}
