import { render } from "preact";
import { guardPresses } from "../ui/presses";
import { keepFocus } from "./keep-focus";
import { Options } from "./options";

guardPresses(window);
keepFocus(document.body);
render(<Options />, document.body);
