// What a player without Dicewire does at the practice tables, when the GM presses "Let a player attack".

export const attackButton = '<p><button id="player-attacks">Let a player attack</button></p>';

export const attackInRoll20 =
  "&{template:default} {{name=Mace}} {{Character=Dorn}} {{Attack=[[1d20+6]]}} {{Damage=[[1d6+4]] bludgeoning}}";

/** As the dnd5e system posts an attack and its damage, up to version 5. `author` is a user's id. */
export async function attackInFoundry({ ChatMessage, D20Roll, DamageRoll }, author) {
  const post = async (type, flavor, roll) =>
    ChatMessage.create({
      author,
      flavor,
      speaker: { alias: "Dorn" },
      flags: { dnd5e: { roll: { type } } },
      rolls: [await roll.evaluate({ allowInteractive: false })],
    });
  await post("attack", "Mace - Attack Roll", new D20Roll("1d20+6"));
  await post("damage", "Mace - Damage Roll", new DamageRoll("1d6+4", {}, { type: "bludgeoning" }));
}
