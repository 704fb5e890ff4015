import { discord } from "./discord";
import { foundry } from "./foundry";
import { ownTable } from "./just-me";
import { mapTool } from "./maptool";
import { roll20 } from "./roll20";
import type { Tabletop } from "./tabletop";

/** The manifest, the build, the relay and the screens all read this. */
export const tabletops: Tabletop[] = [roll20, foundry, discord, mapTool, ownTable];
