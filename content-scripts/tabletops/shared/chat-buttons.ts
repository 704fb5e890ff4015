import { reasonOf } from "../../../src/base/refusal";
import { randomId } from "../../../src/base/text";
import { showToast } from "../../../ui/toast";
import { ask, cutOff } from "../../../ui/extension";

/** Tells the relay which damage buttons in the chat have been used, and keeps one that is out of date from rolling. */
export class ChatButtons {
  /** The marks of those whose dice hold a rider that has been rolled since. */
  outdated: string[] = [];
  private readonly told = new Set<string>();

  constructor(private readonly page: () => string) {}

  rolled(mark: string): void {
    if (this.told.has(mark)) return;
    this.told.add(mark);
    ask("buttonPressed", { id: randomId(), page: this.page(), mark }).catch(() => this.told.delete(mark));
  }

  clicked(event: MouseEvent, mark: string | undefined): void {
    if (!mark || !event.isTrusted || cutOff()) return;
    if (!this.outdated.includes(mark)) return this.rolled(mark);
    event.preventDefault();
    event.stopImmediatePropagation();
    ask("buttonPressed", { id: randomId(), page: this.page(), mark, withheld: true }).catch((error) =>
      showToast(`Dicewire rolled nothing. ${reasonOf(error)}`),
    );
  }
}
