import * as z from "zod/mini";
import { ifValid } from "../../base/validation";
import { printDice } from "../../dice/print";
import { diceSchema } from "../../dice/schema";
import { asEntities, decodeEntities } from "../../reading/macro/entities";
import type { Json } from "../json";

// Format 1 stored a typed line in parts. It is macro text now.

const partsSchema = z.array(
  z.object({
    text: z.optional(z.string()),
    dice: z.optional(diceSchema),
    reference: z.optional(z.string()),
    formula: z.optional(z.string()),
  }),
);

const inPartsSchema = z.looseObject({
  parts: partsSchema,
  template: z.optional(
    z.object({ name: z.string(), fields: z.array(z.object({ name: z.string(), parts: partsSchema })) }),
  ),
});

function written(parts: z.infer<typeof partsSchema>): string[] {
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
