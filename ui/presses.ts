// The one guard against a press that acts twice. Each screen installs it at its root.

const isTextField = (target: EventTarget | undefined): boolean =>
  (target as Element | undefined)?.matches?.(
    "textarea, input:not([type=button], [type=checkbox], [type=radio], [type=file])",
  ) ?? false;

/** True for the repeats of a held key that would press a button or submit a form again. */
export function isHeldKey(event: Event): boolean {
  const { key, repeat } = event as Partial<KeyboardEvent>;
  if (!repeat) return false;
  const [target] = event.composedPath();
  return key === "Enter" ? (target as Element).localName !== "textarea" : key === " " && !isTextField(target);
}

/** The browser counts clicks that are half a second apart, which two attacks in a row may well be. */
const doubleClickMs = 350;
const extraClicks = new WeakMap<Event, boolean>();
let lastClick: { target?: Node; words?: string | null; timeStamp: number } | undefined;

/** True for each click of a double click but the first. A slow one counts again, unless its button has changed. */
export function isExtraClick(event: Event): boolean {
  if (event.type !== "click") return false;
  const known = extraClicks.get(event);
  if (known !== undefined) return known;
  const target = event.composedPath()[0] as Node | undefined;
  const { detail, timeStamp } = event as MouseEvent;
  const words = target?.textContent;
  const isSameButton = lastClick?.target === target && lastClick?.words === words;
  const isExtra = detail > 1 && (!isSameButton || timeStamp - (lastClick?.timeStamp ?? 0) < doubleClickMs);
  lastClick = { target, words, timeStamp };
  extraClicks.set(event, isExtra);
  return isExtra;
}

interface GuardOptions {
  signal?: AbortSignal;
  /** In someone else's page: whether this extra press is for a button that Dicewire answers. */
  applies?: (event: Event) => boolean;
}

/** Drops extra presses before any listener under `root` hears them. */
export function guardPresses(root: EventTarget, { signal, applies = () => true }: GuardOptions = {}): void {
  const guard = (event: Event): void => {
    if (!(isHeldKey(event) || isExtraClick(event)) || !applies(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ["keydown", "click"]) root.addEventListener(type, guard, { capture: true, signal });
}
