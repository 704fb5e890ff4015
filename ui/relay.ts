import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { oneAtATime } from "../src/base/one-at-a-time";
import { reasonOf } from "../src/base/refusal";
import type { RequestOf, RequestType } from "../src/protocol/messages";
import { ask } from "./extension";
import { mayMove } from "./stillness";

/** Sends a request and shows its refusal, if any. Resolves to whether it worked. */
export type Act = <Type extends RequestType>(type: Type, body: RequestOf<Type>) => Promise<boolean>;

export interface Live<View> {
  view: View | undefined;
  /** Why the view is missing, or why the last request was refused. */
  problem: string | undefined;
  act: Act;
  refresh: () => void;
  forgetRefusal: () => void;
}

/** Ages tick, and time alone can change a command's state. */
const tickMs = 5000;

/** A view of the relay that follows every change. Storage events tell of all but what the browser grants. */
export function useLive<View>(load: () => Promise<View>, ticks = false): Live<View> {
  const [view, setView] = useState<View>();
  const [loadProblem, setLoadProblem] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const [refresh] = useState(() =>
    oneAtATime(async () => {
      try {
        const loaded = await load();
        await mayMove();
        setView(loaded);
        setLoadProblem(undefined);
      } catch (error) {
        setLoadProblem(reasonOf(error));
      }
    }),
  );

  useEffect(() => {
    refresh();
    const changes = [browser.storage.onChanged, browser.permissions.onAdded, browser.permissions.onRemoved];
    for (const change of changes) change.addListener(refresh);
    const refreshIfShown = (): void => void (document.hidden || refresh());
    const timer = ticks ? setInterval(refreshIfShown, tickMs) : undefined;
    document.addEventListener("visibilitychange", refreshIfShown);
    return () => {
      for (const change of changes) change.removeListener(refresh);
      document.removeEventListener("visibilitychange", refreshIfShown);
      clearInterval(timer);
    };
  }, [refresh, ticks]);

  const act: Act = async (type, body) => {
    const reason = await ask(type, body).then(() => undefined, reasonOf);
    setRefusal(reason);
    refresh();
    return reason === undefined;
  };
  return { view, problem: loadProblem ?? refusal, act, refresh, forgetRefusal: () => setRefusal(undefined) };
}
