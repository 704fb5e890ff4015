export function campaignKey(tabletop: string, game: string): string {
  return `${tabletop}:${game}`;
}

/** The game's id on its own tabletop. */
export function gameIdOf(key: string): string {
  return key.slice(key.indexOf(":") + 1);
}

/** The one campaign of the tabletop that is no game: Dicewire throws the dice and shows them. It is never stored in the list of campaigns. */
export const justMe = { id: campaignKey("me", "here"), name: "Just me" };
