import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";

// Arrow keys change a list or a group of radios at each step. A choice that sends or writes must wait for the last step.

interface SettledChoice {
  shown: string;
  /** Shown while the user is still stepping through the options. */
  hint: JSX.Element | false;
  change: (value: string) => void;
  /** For the list, or the element round the radios. */
  events: {
    onKeyDown(event: KeyboardEvent): void;
    onKeyUp(): void;
    onPointerDown(): void;
    onFocusOut(event: FocusEvent): void;
  };
}

/** A click chooses at once. After the arrow keys, Enter, Space or leaving the control does. */
export function useSettledChoice(value: string, choose: (value: string) => void): SettledChoice {
  const [draft, setDraft] = useState<string>();
  const isStepping = useRef(false);
  const settle = (chosen: string | undefined): void => {
    setDraft(undefined);
    if (chosen !== undefined && chosen !== value) choose(chosen);
  };
  const stopStepping = (): void => void (isStepping.current = false);
  return {
    shown: draft ?? value,
    hint: draft !== undefined && draft !== value && (
      <span class="muted settling" role="status">
        Press Enter to choose it.
      </span>
    ),
    change: (next) => (isStepping.current ? setDraft(next) : settle(next)),
    events: {
      onKeyDown({ key, altKey }) {
        isStepping.current = !altKey && !["Enter", " ", "Tab", "Escape"].includes(key);
        if (key === "Enter" || key === " ") settle(draft);
        if (key === "Escape") setDraft(undefined);
      },
      onKeyUp: stopStepping,
      onPointerDown: stopStepping,
      onFocusOut({ currentTarget, relatedTarget }) {
        if (!(currentTarget as Element).contains(relatedTarget as Node | null)) settle(draft);
      },
    },
  };
}

interface SelectProps {
  value: string;
  choose: (value: string) => void;
  label?: string;
  class?: string;
  children: ComponentChildren;
}

export function SettledSelect({ value, choose, label, children, ...rest }: SelectProps): JSX.Element {
  const { shown, hint, change, events } = useSettledChoice(value, choose);
  return (
    <>
      <select
        {...rest}
        {...events}
        aria-label={label}
        value={shown}
        onChange={({ currentTarget }) => change(currentTarget.value)}
      >
        {children}
      </select>
      {hint}
    </>
  );
}
