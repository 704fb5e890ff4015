/** Never runs `task` beside itself. However many calls come in during a run, one more run follows it. */
export function oneAtATime(task: () => Promise<void>): () => void {
  let state: "idle" | "running" | "wantedAgain" = "idle";
  const run = (): void => {
    state = "running";
    void task().finally(() => {
      if (state === "wantedAgain") run();
      else state = "idle";
    });
  };
  return () => {
    if (state === "idle") run();
    else state = "wantedAgain";
  };
}
