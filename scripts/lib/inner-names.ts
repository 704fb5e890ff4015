import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript";
import { inRoot } from "./paths";

function sourcesIn(folder: string): [path: string, text: string][] {
  return readdirSync(inRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .sort()
    .map((file) => [file, readFileSync(join(inRoot(folder), file), "utf8")]);
}

function namesIn(
  sources: [string, string][],
  nameOf: (node: typescript.Node) => typescript.Node | false | undefined,
): string[] {
  const names: string[] = [];
  const visit = (node: typescript.Node): void => {
    const name = nameOf(node);
    if (name && (typescript.isIdentifier(name) || typescript.isStringLiteral(name))) names.push(name.text);
    node.forEachChild(visit);
  };
  for (const [path, text] of sources)
    visit(typescript.createSourceFile(path, text, typescript.ScriptTarget.Latest, true));
  return names;
}

function member(node: typescript.Node): typescript.Node | false | undefined {
  const isProperty = typescript.isParameter(node) && !!node.modifiers;
  return (isProperty || typescript.isClassElement(node) || typescript.isTypeElement(node)) && node.name;
}

const literal = (node: typescript.Node): typescript.Node | false => typescript.isStringLiteral(node) && node;

function key(node: typescript.Node): typescript.Node | false | undefined {
  return (typescript.isObjectLiteralElement(node) || typescript.isTypeElement(node)) && node.name;
}

function attributeOfTag(node: typescript.Node): typescript.Node | false {
  return typescript.isJsxAttribute(node) && /^[a-z]/.test(node.parent.parent.tagName.getText()) && node.name;
}

/**
 * Short names for the members that a sheet's script keeps to itself, which saves 3 kB of its 90. A key in `src` or in a
 * table of selectors, a string, a tag's attribute and a word in Preact may be seen from outside. Terser knows the browser's own names.
 */
export function shortNames(): Map<string, string> {
  const [sheets, core] = [[...sourcesIn("content-scripts/sheets"), ...sourcesIn("ui")], sourcesIn("src")];
  const taken = new Set([
    ...namesIn([...core, ...sheets.filter(([path]) => path.endsWith("selectors.ts"))], key),
    ...namesIn([...core, ...sheets], literal),
    ...namesIn(sheets, attributeOfTag),
    ...(readFileSync(inRoot("node_modules/preact/dist/preact.mjs"), "utf8").match(/\w+/g) ?? []),
  ]);
  const own = [
    ...namesIn(sheets, member),
    ...namesIn(core, (node) => typescript.isClassElement(node) && node.name),
  ];
  const names = [...new Set(own)].filter((name) => !taken.has(name));
  const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  return new Map(
    names.map((name, index) => [name, `${"$QXZ"[index % 4]}${letters[Math.floor(index / 4)] ?? index}`]),
  );
}
