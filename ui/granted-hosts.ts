import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";

/** The host patterns that the browser grants now. Undefined until it has said. */
export function useGrantedHosts(): string[] | undefined {
  const [granted, setGranted] = useState<string[]>();
  useEffect(() => {
    const check = (): void =>
      void browser.permissions.getAll().then(({ origins = [] }) => setGranted(origins));
    const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
    check();
    for (const event of events) event.addListener(check);
    return () => events.forEach((event) => event.removeListener(check));
  }, []);
  return granted;
}
