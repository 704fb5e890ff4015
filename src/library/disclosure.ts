// What the user is told before Dicewire reads anything. docs/reference/permissions.md has the same words, and a test compares them.

export const purpose =
  "Dicewire has one purpose: to roll the dice of your tabletop game from its character sheets and stat blocks, and to keep track of what they lead to.";

export const disclosure: { heading: string; text: string }[] = [
  {
    heading: "Sheets",
    text: "It reads the sheets and stat blocks that you open on Dungeon Master's Vault, D&D Beyond and the sites that you turn on, and the files that you import.",
  },
  {
    heading: "Your game's chat",
    text: "In Roll20 and Foundry it reads the last 20 messages that you can see, other people's included, to offer you a called save or a player's hit. It also reads tokens, players' names and the turn order.",
  },
  {
    heading: "Kept in this browser",
    text: "It keeps your characters, fights and settings, and a history of your rolls for the statistics.",
  },
  {
    heading: "Sent",
    text: "Your rolls and typed messages go to the game that you choose, or to a Discord channel that you add. Nothing is sent to Dicewire's makers.",
  },
];
