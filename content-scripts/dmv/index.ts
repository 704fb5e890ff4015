import { SheetRunner } from "../shared/runner";
import { dmv } from "./adapter";

new SheetRunner(dmv).start();
