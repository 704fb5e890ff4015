import type { JSX } from "preact";
import { ConfirmButton } from "../ui/confirm-button";
import type { SectionProps } from "./section";
import { Summary } from "./summary";

export function History({ view: { history }, act }: SectionProps): JSX.Element {
  return (
    <section class="list">
      <div class="line">
        <h2 id="history" class="grow" tabIndex={-1}>
          History
        </h2>
        {history.length > 0 && (
          <ConfirmButton caption="Delete history" onConfirm={() => void act("clearHistory", {})} />
        )}
      </div>
      <ul class="rows history" aria-labelledby="history" tabIndex={history.length > 0 ? 0 : undefined}>
        {history.map((row) => (
          <li key={row.id}>
            <Summary status={row} since={row.finishedAt} />
          </li>
        ))}
      </ul>
      {history.length === 0 && <p class="muted">No rolls yet. Click one on your character sheet.</p>}
    </section>
  );
}
