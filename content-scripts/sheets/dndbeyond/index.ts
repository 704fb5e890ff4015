import { runSheet } from "../shared/runner";
import { dndBeyond } from "./adapter";

runSheet(dndBeyond);
