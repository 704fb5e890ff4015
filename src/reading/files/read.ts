import { decodeText } from "../../base/encoding";
import { parseJsonText } from "../../base/json-file";
import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { validated } from "../../base/validation";
import { sheetSchema, type Sheet } from "../../creatures/sheet";
import { readHeroLab } from "./hero-lab";
import { readPathbuilder } from "./pathbuilder";
import { openPortfolio } from "./portfolio";
import { at, parseXml } from "./xml";

const howToExport =
  "Dicewire reads a 5e sheet as a PDF form, a Hero Lab Classic portfolio (.por) or its XML output, and the text of Pathbuilder 2e's Export JSON.";

const other = (what: string, advice = ""): never => refuse(`This is ${what}. ${advice}${howToExport}`);

/** By their first bytes. */
const signatures: [RegExp, string][] = [
  [/^(.PNG|\xff\xd8\xff|GIF8|RIFF)/s, "a picture"],
  [/^\xd0\xcf/, "an Office document"],
  [/^\{\\rtf/, "a document in rich text"],
  [/^(Rar!|7z|.\x8b)/s, "an archive of another kind than zip"],
];

function fromZip(bytes: Uint8Array): Sheet[] {
  const { names, statBlocks } = openPortfolio(bytes);
  if (statBlocks.length > 0) return statBlocks.flatMap((block) => readHeroLab(parseXml(decodeText(block))));
  if (
    names.some(
      (name) => /\.(por|json|xml)$/i.test(name) && !/^herolab\/|index\.xml$|Content_Types/.test(name),
    ) &&
    !names.includes("[Content_Types].xml")
  )
    refuse("This is a zip that holds other files. Unzip it first, and import the character's own file.");
  if (names.some((name) => /^herolab\/|^index\.xml$/.test(name)))
    other("a Hero Lab portfolio without stat blocks", "Save it again in Hero Lab 7 or later. ");
  return other(
    names.includes("[Content_Types].xml") ? "an Office document" : "a zip with no Hero Lab character in it",
  );
}

function fromMarkup(text: string): Sheet[] {
  if (/^[^]{0,2000}<(!doctype )?html/i.test(text))
    other("a web page", "To roll from a page, open it and turn Dicewire on for its site. ");
  const root = parseXml(text);
  if (at(root, "document/public").length > 0) return readHeroLab(root);
  if (at(root, "document").length > 0)
    refuse(
      "This is a portfolio of an older Hero Lab, or a part of one, and has no final numbers. Open it in Hero Lab 7 or later and save it again, or choose File → Save Custom Output → Generate XML File.",
    );
  return other(
    at(root, "pc").length > 0
      ? "a Fight Club character, which has no final numbers"
      : "XML of another program",
  );
}

function fromJson(json: unknown): Sheet[] {
  const file = (json ?? {}) as Record<string, unknown>;
  const has = (...keys: string[]): boolean => typeof file === "object" && keys.every((key) => key in file);
  if (file.build ?? has("abilities", "proficiencies", "level")) return [readPathbuilder(file.build ?? file)];
  if (file.success === false)
    other("Pathbuilder's answer for a character that it did not find", "Export it again. ");
  if (typeof file.format === "string" && file.format.startsWith("dicewire-"))
    refuse("This is a Dicewire pack or backup. Import it under Settings.");
  if (has("items", "type")) other("a Foundry actor, which has no final numbers");
  if (/"(bonusStats|overrideStats)"/.test(JSON.stringify(file.data ?? file).slice(0, 100_000)))
    other("D&D Beyond's data, which has no final numbers", "Roll from your sheet on that site. ");
  return other(
    has("saves") || has("listLevelledFeats")
      ? "a Pathbuilder save and not its export"
      : "JSON of another program",
  );
}

/** People paste an export into a message or a note, with words or a code fence round it. */
function exportIn(text: string): string {
  const json = text.search(/\{\s*"(success|build)"\s*:/);
  const xml = text.search(/<\?xml|<document\b/);
  if (json >= 0 && !/^[{[<]/.test(text.slice(0, json)))
    return text.slice(json, text.includes("}", json) ? text.lastIndexOf("}") + 1 : undefined);
  return xml > 0 && !text.startsWith("<") && !/^[{[]/.test(text) ? text.slice(xml) : text;
}

function sheetsIn(bytes: Uint8Array): Sheet[] {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK")) return fromZip(bytes);
  const [, kind] = signatures.find(([signature]) => signature.test(start)) ?? [];
  if (kind) other(kind);
  const text = exportIn(decodeText(bytes).trim());
  if (!text) other("an empty file");
  if (text.startsWith("<")) return fromMarkup(text);
  return /^[{[]/.test(text)
    ? fromJson(parseJsonText(text))
    : other(text.includes("\0") ? "a file of a kind that Dicewire does not know" : "plain text");
}

/** Every character in a file, whatever its name ends in. */
export function readCharacterFile(bytes: Uint8Array): Sheet[] {
  const all = sheetsIn(bytes);
  // A companion is in its master's stat block, and has one of its own too.
  const sheets = [...new Map(all.map((sheet) => [JSON.stringify(sheet), sheet])).values()];
  if (sheets.length === 0) other("a Hero Lab file with no character in it");
  if (sheets.length > limits.fileSheets)
    refuse(`The file has ${sheets.length} characters, and the limit is ${limits.fileSheets}.`);
  return sheets.map((sheet) => {
    const place = sheets.filter(({ sheetId }) => sheetId === sheet.sheetId).indexOf(sheet);
    const suffix = place > 0 ? ` (${place + 1})` : "";
    return validated(
      sheetSchema,
      { ...sheet, sheetId: sheet.sheetId + suffix, name: sheet.name + suffix },
      true,
    );
  });
}
