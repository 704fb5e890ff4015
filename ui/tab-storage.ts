// `sessionStorage` lasts through a reload of this tab. It can be blocked or full, and then throws.

export function readTabValue(key: string): string | null {
  try {
    return sessionStorage.getItem(`dicewire:${key}`);
  } catch {
    return null;
  }
}

/** Returns false when the value could not be kept; no older value is left behind then. */
export function writeTabValue(key: string, value: string | null): boolean {
  try {
    if (value === null) sessionStorage.removeItem(`dicewire:${key}`);
    else sessionStorage.setItem(`dicewire:${key}`, value);
    return true;
  } catch {
    if (value !== null) writeTabValue(key, null);
    return false;
  }
}
