declare const safe: unique symbol;

/** HTML whose every tag is deliberate. A plain string cannot stand in for it. */
export type Html = string & { readonly [safe]: true };

/** HTML written in the source, around parts that are already safe. Prettier would rewrite a template named `html`. */
export function tags(written: TemplateStringsArray, ...parts: Html[]): Html {
  return written.reduce((text, piece, index) => `${text}${parts[index - 1]}${piece}`) as Html;
}

/**
 * The one way from a page's or a user's words to Foundry's HTML. Foundry looks for `[[1d6]]`, `@UUID[…]` and the like
 * in the text after it has decoded the entities, so a word joiner breaks those up.
 */
export function asHtml(text: string): Html {
  return text
    .replace(/(?<=[\w[])\[/g, "\u2060[")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\r\n?|\n/g, "<br>") as Html;
}

export function joined(parts: Html[], separator: "<br>" | " · "): Html {
  return parts.filter(Boolean).join(separator) as Html;
}

/** Foundry escapes a speaker's name, and version 4 of dnd5e does not. */
export function asAlias(name: string): string {
  return name.replaceAll("<", "‹").replaceAll(">", "›");
}
