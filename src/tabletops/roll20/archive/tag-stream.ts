import { Tokenizer } from "htmlparser2";

/** The attributes that an archive's reader looks at, with their entities as written. */
export interface Attributes {
  class: string;
  id: string;
  src: string;
  title: string;
  "original-title": string;
  "data-messageid": string;
}

export interface TagHandler {
  /** `attributes` is reused for the next tag. */
  open(tag: string, attributes: Attributes): void;
  close(tag: string): void;
  text(text: string): void;
}

/** A tag's or attribute's name can straddle two pieces. None that matters is longer than this. */
const overlap = 100;

/**
 * Tags and text from HTML that comes a piece at a time. It uses htmlparser2's tokenizer alone,
 * since its parser's stack of elements and objects of attributes take as long again.
 */
export function streamTags(handler: TagHandler): { write(piece: string): void; end(): void } {
  const attributes: Attributes = {
    class: "",
    id: "",
    src: "",
    title: "",
    "original-title": "",
    "data-messageid": "",
  };
  let recent = "";
  let offset = 0;
  let tag = "";
  let wanted: keyof Attributes | undefined;
  const slice = (start: number, end: number): string =>
    recent.slice(Math.max(0, start - offset), end - offset);
  const opened = (): void => handler.open(tag, attributes);
  const ignore = (): void => {};

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = slice(start, end).toLowerCase();
        attributes.class = attributes.id = attributes.src = attributes.title = "";
        attributes["original-title"] = attributes["data-messageid"] = "";
      },
      onattribname(start, end) {
        const name = slice(start, end);
        wanted =
          name === "class"
            ? "class"
            : Object.hasOwn(attributes, name)
              ? (name as keyof Attributes)
              : undefined;
      },
      onattribdata(start, end) {
        if (wanted) attributes[wanted] += slice(start, end);
      },
      onopentagend: opened,
      onselfclosingtag: opened,
      onclosetag: (start, end) => handler.close(slice(start, end).toLowerCase()),
      ontext: (start, end) => handler.text(slice(start, end)),
      onattribentity: ignore,
      onattribend: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  return {
    write(piece) {
      offset += Math.max(0, recent.length - overlap);
      recent = recent.slice(-overlap) + piece;
      tokenizer.write(piece);
    },
    end: () => tokenizer.end(),
  };
}
