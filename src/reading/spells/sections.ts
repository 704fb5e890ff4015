export const higherLevelsHeading = /^At Higher Levels[.:]\s*/im;

const aboutLevels =
  /higher[- ]level|cantrip upgrade|spell slot of|slot levels? above|when you reach|\b(at|of) \d+\w\w level|level \d+\+? (spell )?slot/i;

/** Mends the `l` and `O` that scanning leaves in dice, and the line ends that copying leaves in sentences. */
function mended(text: string): string {
  return text
    .replace(
      /\b(\d{1,3}d)([\dlO]{1,3})\b/g,
      (_, count: string, sides: string) => count + sides.replaceAll("l", "1").replaceAll("O", "0"),
    )
    .replace(/[*_]/g, "")
    .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
    .replace(/\n(?<=\b[a-z\d]\w{0,20},?\n)(?![-•|]|At Higher|Using a Higher|Cantrip Up)/g, " ");
}

/** Splits off the sentences about higher levels. */
export function sections(text: string): { body: string; higher: string } {
  const sentences = mended(text).split(/(?<=\.) |(?=\n)/);
  // A heading claims the rest of the text; a lone sentence, only its like.
  const headed = sentences.findIndex((sentence) =>
    /^\s*(at higher levels|using a higher|cantrip upgrade)/i.test(sentence),
  );
  const isHigher = sentences.map(
    (sentence, index) => (headed >= 0 && index >= headed) || aboutLevels.test(sentence),
  );
  const joined = (wanted: boolean): string =>
    sentences
      .filter((_, index) => isHigher[index] === wanted)
      .join(" ")
      .replaceAll(" \n", "\n");
  return { body: joined(false), higher: joined(true) };
}

const titled = /^(?:[-•] |\d+[.)] |\| |(?:[A-Z][\w'’/-]*)(?: [\w'’/-]+){0,3}[.:] )/;

/** Whether what stands at `at` is one of several things that the caster chooses from. */
export function isInMenu(body: string, at: number): boolean {
  const paragraphs = body.slice(0, at).split("\n");
  if (/\bone of (the following|these)\b(?! (damage )?types)/i.test(body.slice(0, at))) return true;
  if (paragraphs.length < 2 || !titled.test(paragraphs.at(-1) ?? "")) return false;
  const options = body
    .split("\n")
    .slice(1)
    .filter((paragraph) => titled.test(paragraph));
  const introduction = paragraphs.filter((paragraph, index) => index === 0 || !titled.test(paragraph));
  const invites =
    /\b((choose|pick|select) (one|which|from|either|an? [^.]{1,30}[.:]$)|of your choice[.:]$|following|roll (a |1)d\d)/i;
  return options.length > 1 && introduction.some((paragraph) => invites.test(paragraph.trim()));
}
