export function campaignKey(tabletop: string, game: string): string {
  return `${tabletop}:${game}`;
}

/** The game's id on its own tabletop. */
export function gameIdOf(key: string): string {
  return key.slice(key.indexOf(":") + 1);
}
