/** Runs `task` one at a time. Calls that come in during a run share a single further run. */
export function coalesce(task: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  const run = (): void => {
    wanted = running;
    if (running) return;
    running = true;
    void task().finally(() => {
      running = false;
      if (wanted) run();
    });
  };
  return run;
}
