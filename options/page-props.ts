import type { OptionsView } from "../src/protocol/views";
import type { Act } from "../ui/relay";

export interface PageProps {
  view: OptionsView;
  act: Act;
}
