import { runSheet } from "../shared/runner";
import { dmv } from "./adapter";

runSheet(dmv);
