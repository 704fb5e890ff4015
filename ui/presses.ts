/** For a button whose work is done by one press: the second click of a double click does nothing. */
export const once =
  (press: (event: MouseEvent) => void) =>
  (event: MouseEvent): void => {
    if (event.detail < 2) press(event);
  };
