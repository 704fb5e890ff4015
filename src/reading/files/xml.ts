import { Parser } from "htmlparser2";
import { refuse } from "../../base/refusal";

export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
}

const deepest = 60;

/** Elements and attributes alone. No entity of the file's own is expanded. */
export function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ name: "", attributes: {}, children: [] }];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = { name, attributes, children: [] };
        open.at(-1)?.children.push(element);
        if (open.push(element) > deepest) refuse("The file is nested too deeply to be read.");
      },
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true },
  );
  parser.write(text);
  // The parser would close them all, and half a character would pass for a whole one.
  if (open.length > 1) refuse(`The file is cut off inside <${open.at(-1)?.name}>. Export it again.`);
  return open[0] as XmlElement;
}

/** The elements at a path such as `saves/save`. */
export function at(parent: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (found, step) => found.flatMap(({ children }) => children.filter(({ name }) => name === step)),
      [parent],
    );
}
