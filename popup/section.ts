import type { PopupView } from "../src/protocol/views";
import type { Act } from "../ui/relay";

export interface SectionProps {
  view: PopupView;
  act: Act;
}
