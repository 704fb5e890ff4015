const mark = "▶ Your turn · ";

export function showTurnInTitle(isOwnTurn: boolean | undefined): void {
  const title = (isOwnTurn ? mark : "") + document.title.replace(/^▶ Your turn · ?/, "");
  if (title.trim() !== document.title) document.title = title;
}
