import { nameKey } from "../base/text";

/** Equal for names that differ only in case, spacing and the kind of apostrophe. */
export const featureKey = (name: string): string => nameKey(name).replaceAll("’", "'");
