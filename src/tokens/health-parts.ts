/** In the order of writing, since a table may cap the current ones at its maximum. */
export const healthParts = ["max", "current", "temp"] as const;
export type HealthPart = (typeof healthParts)[number];
