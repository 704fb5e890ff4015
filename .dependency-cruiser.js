// The project's shape. Imports of types count too.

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
    "characters",
    "statistics",
    "sites",
    "checks",
    "delivery",
    "chat",
    "tokens",
    "fights",
    "tabletops",
    "library",
    "protocol",
  ],
  background: ["storage", "pages", "creatures", "delivery", "table", "library", "fights", "screens", "relay"],
};

/** The types that every room works with, and the entry that joins them to the browser. */
const outsideRooms = "^background/(context|platform|index)\\.ts$";

/** The other top folders that each may import. Those not named here may import anything. */
const folders = {
  src: [],
  background: ["src"],
  ui: ["src"],
  manifest: ["src"],
  "content-scripts": ["src", "ui"],
  deck: ["src", "ui"],
  trial: ["src", "ui", "deck", "background"],
  popup: ["src", "ui"],
  options: ["src", "ui"],
};

const anyOf = (names) => `(?:${names.join("|")})`;
const tabletops = "^(?:src|content-scripts)/tabletops";
const oneTabletop = `${tabletops}/(?!shared/)([^/]+)/`;
const tabletopLists = "^src/tabletops/(list|archives|marks)\\.ts$";

const folderRules = Object.entries(folders).map(([top, others]) => ({
  name: `${top}-imports-only-${[top, ...others].join("-")}`,
  from: { path: `^${top}/` },
  to: {
    path: "/",
    pathNot: [`^${anyOf([top, ...others])}/`, ...(top === "background" ? ["^ui/toast\\.ts$"] : [])],
  },
}));

const roomRules = Object.entries(rooms).flatMap(([top, order]) => [
  {
    name: `${top}-files-belong-in-a-room`,
    from: { path: `^${top}/`, pathNot: [`^${top}/${anyOf(order)}/`, outsideRooms] },
    to: {},
  },
  ...order.slice(0, -1).map((room, place) => ({
    name: `${top}-${room}-imports-no-room-above-it`,
    from: { path: `^${top}/${room}/` },
    to: { path: `^${top}/${anyOf(order.slice(place + 1))}/` },
  })),
]);

const rules = [
  ...folderRules,
  ...roomRules,
  {
    name: "only-the-lists-import-a-tabletop",
    from: { path: `^${anyOf(Object.keys(folders))}/`, pathNot: [oneTabletop, tabletopLists] },
    to: { path: oneTabletop },
  },
  {
    name: "no-tabletop-imports-another",
    from: { path: oneTabletop },
    to: { path: oneTabletop, pathNot: `${tabletops}/$1/` },
  },
  {
    name: "content-scripts-share-only-shared",
    from: { path: "^content-scripts/([^/]+)" },
    to: { path: "^content-scripts/", pathNot: "^content-scripts/($1|shared)/" },
  },
  { name: "no-circles", from: {}, to: { circular: true } },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    // ESLint says which packages each folder may use.
    exclude: ["node_modules", "^(dist|\\.cache)/"],
    includeOnly: "\\.[jt]sx?$|\\.(css|json)$",
    enhancedResolveOptions: {
      extensions: [".ts", ".tsx", ".js"],
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
    },
  },
};
