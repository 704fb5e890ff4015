// The markup of a report: a few parts of the page and the way down to them, with the user's text taken out.
import { oneLine } from "../../src/base/text";
import { failedMark } from "../../src/checks/findings";
import { knownWords } from "../../src/checks/known-words";
import { scrubClasses, scrubName, scrubText } from "../../src/checks/scrub";

/** In elements. A row or a small table fits. */
const mostInPart = 120;
const mostParts = 8;
const leftOut =
  "script, style, noscript, template, svg *, option, iframe, link, meta, [data-dicewire], [contenteditable], dicewire-control, dicewire-deck";
const namesInCode = ["id", "role", "type", "name", "data-testid", "aria-checked", "aria-pressed"];
const texts = ["title", "aria-label", "data-original-title", "data-dicenotation", "data-rolltype", "colspan"];
const withoutContent = /^(br|hr|img|input)$/;

const sizeOf = (element: Element): number => element.getElementsByTagName("*").length;

function partAround(element: Element): Element {
  let part = element;
  while (part.parentElement && part !== document.body && sizeOf(part.parentElement) <= mostInPart)
    part = part.parentElement;
  return part;
}

/** Each word that the page shows or holds in a field, also as a class would spell it: "annexample" for "ann@example". */
function pageWords(): Set<string> {
  const texts = [...document.body.querySelectorAll(":not(script, style)")].flatMap((element) => [
    ...Array.from(element.childNodes, (node) => (node instanceof Text ? node.data : "")),
    ...["title", "alt", "aria-label", "href"].map((name) => element.getAttribute(name) ?? ""),
    element.matches("input, textarea") ? (element as HTMLInputElement).value : "",
  ]);
  const chunks = texts.join(" ").toLowerCase().split(/\s+/);
  return new Set(chunks.flatMap((chunk) => [chunk.replace(/\W/g, ""), ...chunk.split(/[^\p{L}\d]+/u)]));
}

interface Wanted {
  /** The buttons that were not understood. */
  failed: Element[];
  /** Other places to show. */
  near: Element[];
  /** What the readers need besides, such as the element with the character's name. */
  context?: Element[];
  /** The site's selectors, whose words are its own. */
  selectors: string[];
  /** Left out even where they are a game's words. */
  names?: string[];
}

export function excerptOf({ failed, near, context = [], selectors, names = [] }: Wanted): string {
  const wordsOf = (all: string[]): Set<string> =>
    new Set(
      all
        .join(" ")
        .replace(/(?<=[a-z])[A-Z]/g, " $&")
        .toLowerCase()
        .match(/[\p{L}\d]+/gu),
    );
  const ofSite = wordsOf(selectors);
  const ofUser = wordsOf(names);
  const inText = (word: string): boolean => knownWords.has(word) && !ofUser.has(word);
  const inCode = (word: string): boolean => ofSite.has(word) || inText(word);
  const marked = failed
    .slice(0, mostParts)
    .map((button) => (button.matches("[data-dicewire]") && button.parentElement) || button);
  const parts = [...marked, ...near.slice(0, mostParts)].map(partAround);
  const whole = new Set([...parts, ...context]);
  if (whole.size === 0) return "";
  const onTheWay = (element: Element): boolean => [...whole].some((part) => element.contains(part));
  const ofPage = pageWords();
  const ofOwner = wordsOf([...names, document.title, location.href]);
  // The words of a component's class, such as "ct-skills__entry", may well stand in some text too.
  const isUsers = (word: string, isInCode: boolean): boolean =>
    !inCode(word) &&
    !/^(?:[a-z]|\d{1,3})$/.test(word) &&
    (ofOwner.has(word) || (!isInCode && ofPage.has(word)));
  let left = mostInPart * mostParts * 2;

  const attributesOf = (element: Element): string[][] => {
    const own = (name: string, scrub: (value: string) => string): string[][] =>
      element.hasAttribute(name) ? [[name, scrub(element.getAttribute(name) ?? "")]] : [];
    const [, icon] = /([\w-]+)\.svg$/.exec(element.getAttribute("src") ?? "") ?? [];
    return [
      ...own("class", (value) => scrubClasses(oneLine(value), isUsers)),
      ...namesInCode.flatMap((name) => own(name, (value) => scrubName(oneLine(value), inCode))),
      ...texts.flatMap((name) => own(name, (value) => scrubText(value, inText))),
      ...(element.matches("input[type=number]")
        ? [["value", scrubText((element as HTMLInputElement).value, inText)]]
        : []),
      ...(icon ? [["src", `${scrubName(icon, inCode)}.svg`]] : []),
      ...(marked.includes(element) ? [[failedMark, ""]] : []),
    ];
  };

  const written = (node: Node, isInPart: boolean): string => {
    if (node instanceof Text)
      return isInPart && !node.parentElement?.matches("textarea") ? scrubText(node.data, inText) : "";
    if (!(node instanceof Element) || node.matches(leftOut)) return "";
    const isNeeded = onTheWay(node);
    // A heading above a table tells what its rows are.
    const isHeading =
      !isNeeded && sizeOf(node) <= 8 && !!node.nextElementSibling && onTheWay(node.nextElementSibling);
    if (!isNeeded && (!(isInPart || isHeading) || left-- < 0)) return "";
    const tag = node.localName.includes("-") || node instanceof HTMLUnknownElement ? "span" : node.localName;
    const start = [tag, ...attributesOf(node).map(([name, value]) => `${name}='${value}'`)].join(" ");
    const inside = Array.from(node.childNodes, (child) =>
      written(child, isInPart || isHeading || whole.has(node)),
    );
    return withoutContent.test(tag) ? `<${start}>` : `<${start}>${inside.join("")}</${tag}>`;
  };
  return written(document.body, false);
}
