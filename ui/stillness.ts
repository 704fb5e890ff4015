// A live view moves when the queue changes. Between the two presses of a confirmation, that would put something else under the pointer.

let still: Promise<void> = Promise.resolve();

/** Keeps live views as they are, until the function that it returns is called. */
export function holdStill(): () => void {
  let release = (): void => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  still = still.then(() => held);
  return release;
}

export function mayMove(): Promise<void> {
  return still;
}
