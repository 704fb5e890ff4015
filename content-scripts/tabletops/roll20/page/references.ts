import { attempt } from "../../shared/board-page";
import { checkWithinMs, hear, tell } from "../references";
import { game, modelsOf, textOf, type Character } from "./api";
import { attributeOf, loadAttributes } from "./attributes";

// Roll20 fills in a reference before it splits a message into lines. A field keeps its lines together only until the
// next `}}`, so a value with those braces and then a line end would post its rest in the open.

const endsField = /\}\}[^]*\n/;
const mostDepth = 10;

/** `@{selected|…}` and `@{target|…}` may mean anyone. */
function charactersMeant(owner: string): Character[] {
  const all = modelsOf(game.Campaign?.characters);
  return /^(selected|target)$/i.test(owner)
    ? all
    : all.filter((one) => textOf(one, "name").toLowerCase() === owner.toLowerCase());
}

function valueOf(character: Character, name: string, part: "current" | "max", depth = 0): string {
  const attribute = attributeOf(character, name.toLowerCase());
  const value = attribute ? textOf(attribute, part) : "";
  return depth < mostDepth
    ? value.replace(/@\{([^{}|]+)\}/g, (_, inner: string) => valueOf(character, inner, "current", depth + 1))
    : value;
}

async function isUnsafe(reference: string): Promise<boolean> {
  const parts = reference.slice(2, -1).split("|");
  const part = parts.length > 2 && parts.at(-1) === "max" ? "max" : "current";
  if (part === "max") parts.pop();
  const [owner = "", name = ""] = parts.length > 1 ? [parts[0], parts.at(-1)] : ["selected", parts[0]];
  const characters = charactersMeant(owner);
  if (characters.length === 1)
    await Promise.all(characters.map((one) => attempt(() => loadAttributes(one), checkWithinMs)));
  return characters.some((character) => endsField.test(valueOf(character, name, part)));
}

export function answerReferenceChecks(signal: AbortSignal): void {
  hear("check", signal, (references) => {
    tell("checking", null);
    void Promise.all(references.map((reference) => isUnsafe(reference).catch(() => false))).then((verdicts) =>
      tell("checked", { unsafe: references.find((_, index) => verdicts[index]) ?? null }),
    );
  });
}
