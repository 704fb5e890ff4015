/** Whether a message shows in this player's chat. A secret shows to its sender and its reader, and to nobody else. */
export function isSeenBy({ type, target, playerId }, { playerId: own, player, isGm, characters }) {
  if (["api", "fx", "secretrollresult"].includes(type)) return false;
  if (playerId === own || (type !== "whisper" && type !== "gmrollresult")) return true;
  if (type === "gmrollresult" || target === "GM") return isGm;
  return target === player || characters.some(({ name, mine }) => mine && name === target);
}
