import { render } from "preact";
import { guardPresses } from "../ui/presses";
import { Popup } from "./popup";

guardPresses(window);
render(<Popup />, document.body);
