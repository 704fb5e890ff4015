import type { SelfHosted } from "../tabletop";

const folder = "content-scripts/tabletops/foundry";

export const foundryMarks = {
  id: "foundry",
  /** A server may put a prefix before it. */
  path: /\/game\/?$/,
  selector: 'body.vtt.game, script[src*="foundry.js"], script[src*="foundry.mjs"]',
};

export const foundryPages: SelfHosted = {
  paths: ["/game", "/game?*", "/game/", "/*/game", "/*/game?*", "/*/game/"],
  scripts: [
    { file: "foundry-page.js", source: `${folder}/page/index.ts`, runAt: "document_start", inPage: true },
    { file: "foundry.js", source: `${folder}/index.ts`, runAt: "document_end" },
  ],
};
