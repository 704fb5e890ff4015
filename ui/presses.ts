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

/** True for each click of a double click but the first, wherever it lands. */
export const isExtraClick = (event: Event): boolean =>
  event.type === "click" && (event as MouseEvent).detail > 1;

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
