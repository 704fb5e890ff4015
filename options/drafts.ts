import { useState } from "preact/hooks";

// What the user has typed and not yet saved. It outlasts a look at another page of the options, and a reload.

export function draftOf<Value>(key: string): Value | undefined {
  return (JSON.parse(sessionStorage.getItem(`draft:${key}`) ?? "null") as Value | null) ?? undefined;
}

/** Like `useState`, for one `key`. Setting undefined goes back to `initial`. */
export function useDraft<Value>(key: string, initial: Value): [Value, (value: Value | undefined) => void] {
  const [value, setValue] = useState(() => draftOf<Value>(key));
  const set = (next: Value | undefined): void => {
    if (next === undefined) sessionStorage.removeItem(`draft:${key}`);
    else sessionStorage.setItem(`draft:${key}`, JSON.stringify(next));
    setValue(next);
  };
  return [value ?? initial, set];
}
