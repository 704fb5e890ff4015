// A tabletop's API is out of a content script's sight, so a script in the page calls it. The two talk in events, which
// are synchronous. Their details are JSON text, since Firefox lets no object cross.

export interface Bridge<Details> {
  tell: <Kind extends keyof Details & string>(kind: Kind, detail: Details[Kind]) => void;
  hear: <Kind extends keyof Details & string>(
    kind: Kind,
    signal: AbortSignal,
    react: (detail: Details[Kind]) => void,
  ) => void;
}

export function bridgeNamed<Details>(name: string): Bridge<Details> {
  return {
    tell(kind, detail) {
      document.dispatchEvent(new CustomEvent(`dicewire:${name}-${kind}`, { detail: JSON.stringify(detail) }));
    },
    hear(kind, signal, react) {
      const listener = (event: Event): void =>
        react(JSON.parse((event as CustomEvent<string>).detail) as never);
      document.addEventListener(`dicewire:${name}-${kind}`, listener, { signal });
    },
  };
}

/** An update starts a script again in open pages, and two of them would each act. The signal tells of a successor. */
export function untilReplaced(name: string): AbortSignal {
  const arrival = `dicewire:${name}`;
  const life = new AbortController();
  document.dispatchEvent(new Event(arrival));
  document.addEventListener(arrival, () => life.abort(), { signal: life.signal });
  return life.signal;
}
