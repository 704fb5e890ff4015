import type { Candidate, Write } from "../../../../src/tokens/reading";
import { attempt } from "../../shared/board-page";
import { anyChange, game, listenOnce, modelsOf, textOf, type Attribute, type Character } from "./api";
import { hasFifthEdition } from "./identity";

// Hit points on the 2014 sheets, and on any other that keeps them in an attribute named `hp`.

const loadWithinMs = 8000;
const loads = new WeakMap<object, "loading" | "loaded" | "failed">();

/** A game on the legacy engine has one sheet, and its characters do not name it. */
const isFifthEdition = ({ characterSheet }: Character): boolean =>
  characterSheet ? ["ogl5e", "dnd5e"].includes(characterSheet.shortName ?? "") : hasFifthEdition();

export function attributeOf({ attribs }: Character, name: string): Attribute | undefined {
  return modelsOf(attribs).find((attribute) => textOf(attribute, "name").toLowerCase() === name);
}

/** Roll20's own answer, which settles once they are there. */
export function loadAttributes({ attribs }: Pick<Character, "attribs">): unknown {
  const loader =
    attribs && (attribs.backboneFirebase ??= game.BackboneFirebase && new game.BackboneFirebase(attribs));
  return loader?.reference?.once?.("value");
}

/** Attributes that have not loaded just look empty, and creating `hp` then would make a second one. */
function load(attribs: NonNullable<Character["attribs"]>, changed: () => void): void {
  loads.set(attribs, "loading");
  listenOnce(attribs, anyChange, changed);
  void attempt(async () => {
    const answer = loadAttributes({ attribs });
    await answer;
    // They may also come after we have stopped waiting.
    if (answer || modelsOf(attribs).length > 0) loads.set(attribs, "loaded");
    changed();
  }, loadWithinMs).then(() => {
    if (loads.get(attribs) === "loading") loads.set(attribs, "failed");
    changed();
  });
}

/** A text says why not. Undefined while they load. */
export function readAttributes(character: Character, changed: () => void): Candidate["health"] | string {
  const { attribs } = character;
  if (attribs && !loads.has(attribs)) load(attribs, changed);
  const state = attribs && loads.get(attribs);
  if (state === "loading") return undefined;
  if (state !== "loaded")
    return "Roll20 did not load its attributes, so hit points are off. Reload the game.";
  const points = attributeOf(character, "hp");
  const temp = attributeOf(character, "hp_temp");
  if (!points && !isFifthEdition(character))
    return "Its sheet in Roll20 has no attribute “hp”, so hit points are off.";
  return {
    current: points ? textOf(points, "current").trim() : "",
    max: points ? textOf(points, "max").trim() : "",
    ...((temp ?? isFifthEdition(character)) && { temp: (temp && textOf(temp, "current").trim()) || "0" }),
  };
}

function save(character: Character, name: string, values: object): void {
  if (Object.keys(values).length === 0) return;
  const known = attributeOf(character, name);
  known?.save?.(values);
  const attribute = known ?? character.attribs?.create?.({ name, ...values });
  // Linked bars do not follow by themselves.
  if (attribute) character.updateTokensByName?.(name, attribute.id);
}

export function writeAttributes(
  character: Character,
  { current, max, temp }: NonNullable<Write["health"]>,
): void {
  save(character, "hp", { ...(current && { current }), ...(max && { max }) });
  save(character, "hp_temp", temp ? { current: temp === "0" ? "" : temp } : {});
}
