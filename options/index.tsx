import { render } from "preact";
import { guardPresses } from "../ui/presses";
import { Options } from "./options";

guardPresses(window);
render(<Options />, document.body);
