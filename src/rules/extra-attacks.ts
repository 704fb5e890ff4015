/** The bonus attack of Polearm Master, under each name that a sheet gives it. */
export const isSecondBlow = (name: string): boolean => /polearm master|pole strike|opposite end/i.test(name);

/** An attack that a bonus action or a reaction makes, and the Attack action never does. */
export const isOutsideAttackAction = (name: string): boolean =>
  isSecondBlow(name) || /\b(hew|bonus attack|opportunity|reactive strike)\b/i.test(name);
