export const howToSave =
  "To save an archive, open your game's Chat Archive on Roll20, choose “Show on One Page”, and use your browser's “Save Page As”.";
