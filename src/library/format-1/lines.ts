import * as v from "valibot";
import { ifValid } from "../../base/validation";
import { printDice } from "../../dice/print";
import { diceSchema } from "../../dice/schema";
import { asEntities, decodeEntities } from "../../reading/macro/entities";
import type { Json } from "./json";

// Format 1 stored a typed line in parts. It is macro text now.

const partsSchema = v.array(
  v.object({
    text: v.optional(v.string()),
    dice: v.optional(diceSchema),
    reference: v.optional(v.string()),
    formula: v.optional(v.string()),
  }),
);

const inPartsSchema = v.looseObject({
  parts: partsSchema,
  template: v.optional(
    v.object({ name: v.string(), fields: v.array(v.object({ name: v.string(), parts: partsSchema })) }),
  ),
});

function written(parts: v.InferOutput<typeof partsSchema>): string[] {
  return parts.map(({ text = "", dice, reference, formula = dice && printDice(dice) }) =>
    formula === undefined ? (reference ?? asEntities(text)) : `[[${formula}]]`,
  );
}

export function lineFromFormat1(stored: Json): Json {
  const parsed = ifValid(inPartsSchema, stored);
  if (!parsed) return stored;
  const { parts, template, ...line } = parsed;
  const [first = "", ...rest] = written(parts);
  if (line.channel === "roll") return { ...line, text: first.slice(2, -2) + rest.join("") };
  if (line.channel === "mod") return { ...line, text: decodeEntities(first) };
  if (!template) return { ...line, text: first + rest.join("") };
  const fields = template.fields.map(
    (field) => ` {{${asEntities(field.name)}=${written(field.parts).join("")}}}`,
  );
  return { ...line, text: `&{template:${template.name}}${fields.join("")}` };
}
