import { validated } from "../../src/base/validation";
import { requestSchemas } from "../../src/protocol/messages";
import { rollsIn } from "../../src/reading/stat-blocks/read";

/** Stands in for content-scripts/shared/extension where only the reading of a page is asked for. */
export const ask = async (type, body) =>
  JSON.parse(JSON.stringify(validated(requestSchemas.sheet[type], body).sections.map(rollsIn)));
