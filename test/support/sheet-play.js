import { Play } from "./play.js";

/** Mira's sheet has been seen. A feature is its name, or `kind:name:book:choice`. */
export async function withSheet(classes, { features, ...more } = {}) {
  const play = new Play();
  const listed = features?.map((written) => {
    const [kind, name, book, ...choices] = written.split(":");
    return name ? { kind, name, book: book || undefined, choices } : { name: kind };
  });
  play.sees = (profile) =>
    play.ask("sheet", "noteProfile", { character: "Mira", profile: { classes, ...profile } }, 1);
  play.own = async () =>
    (await play.popup()).lastRolled.effects.map(({ name, on, amount }) =>
      [name, amount, on && "on"].filter(Boolean).join(" "),
    );
  await play.sees({ features: listed, ...more });
  return play;
}
