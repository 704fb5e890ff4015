import type { OptionsView } from "../src/protocol/views";
import type { Grants } from "../ui/grants";
import type { Act } from "../ui/relay";

export interface PageProps {
  view: OptionsView & Grants;
  act: Act;
}
