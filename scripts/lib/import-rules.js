// ESLint rules for the project's shape. Unlike the usual plugins, they count imports of types too.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import typescript from "typescript";

/** A room may import those before it. */
const rooms = {
  src: [
    "base",
    "dice",
    "actions",
    "creatures",
    "reading",
    "rules",
    "typed",
    "deck",
    "statistics",
    "sites",
    "checks",
    "delivery",
    "tokens",
    "fights",
    "tabletops",
    "library",
    "protocol",
  ],
  background: ["storage", "pages", "creatures", "delivery", "table", "library", "fights", "screens", "relay"],
};

/** The types that every room works with, and the entry that joins them to the browser. */
const outsideRooms = ["background/context.ts", "background/platform.ts", "background/index.ts"];

/** The other top folders that each may import. Those not named here may import anything. */
const folders = {
  src: [],
  background: ["src"],
  ui: ["src"],
  manifest: ["src"],
  "content-scripts": ["src", "ui"],
  deck: ["src", "ui", "content-scripts"],
  popup: ["src", "ui"],
  options: ["src", "ui"],
};

const lists = ["src/tabletops/list.ts", "src/tabletops/archives.ts", "src/tabletops/marks.ts"];

function tabletopOwning([top, room, folder, ...rest]) {
  const isInside = ["src", "content-scripts"].includes(top) && room === "tabletops" && rest.length > 0;
  return isInside && folder !== "shared" ? folder : undefined;
}

/** Why `from` may not import `to`. Both are paths from the project's root. */
function faultOfImport(from, to) {
  const [source, target] = [from.split("/"), to.split("/")];
  const [top, room] = source;
  if (!folders[top] || !to.includes("/") || (top === "background" && to === "ui/toast.ts")) return undefined;
  if (target[0] !== top && !folders[top].includes(target[0])) return `${top}/ may not import ${target[0]}/.`;
  const order = outsideRooms.includes(from) ? undefined : rooms[top];
  if (order && !order.includes(room)) return `A file of ${top}/ belongs in one of its rooms.`;
  if (order && target[0] === top && order.indexOf(target[1]) > order.indexOf(room))
    return `${top}/${room} may not import ${top}/${target[1]}, which is above it.`;
  const owner = tabletopOwning(target);
  if (owner && owner !== tabletopOwning(source) && !lists.includes(from))
    return `Outside ${owner}'s folders, only the lists of tabletops import its code.`;
  const crosses = top === "content-scripts" && target[0] === top && ![room, "shared"].includes(target[1]);
  return crosses ? `content-scripts/${room} may not import content-scripts/${target[1]}.` : undefined;
}

function resolve(file, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  const path = join(dirname(file), specifier);
  return [`${path}.ts`, `${path}.tsx`, join(path, "index.ts"), path].find(existsSync);
}

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, "utf8"));
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []),
    );
  }
  return known.get(file);
}

function wayFrom(file, goal, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayFrom(next, goal, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

function rule(faultOf) {
  return {
    create(context) {
      const short = (path) => relative(context.cwd, path).replaceAll(sep, "/");
      const check = ({ source }) => {
        const target = typeof source?.value === "string" && resolve(context.filename, source.value);
        const message = target && faultOf(context.filename, target, short);
        if (message) context.report({ node: source, message });
      };
      return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
    },
  };
}

export const importRules = {
  rules: {
    "one-way": rule((file, target, short) => faultOfImport(short(file), short(target))),
    "no-circles": rule((file, target, short) => {
      const way = wayFrom(target, file);
      return way && `This import closes a circle: ${way.map(short).join(" → ")}.`;
    }),
  },
};
