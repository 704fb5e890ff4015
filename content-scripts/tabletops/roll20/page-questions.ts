// The page's globals are invisible to a content script, so a small script in the page answers for them.
// Both events are synchronous. The answer is JSON text, since Firefox lets no object cross.
export const question = "dicewire:which-game";
export const answer = "dicewire:this-game";

export interface PageFacts {
  id?: string;
  title: string;
  hasFifthEdition: boolean;
}
