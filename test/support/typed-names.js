import { find } from "../../src/deck/find";
import { readQuery } from "../../src/deck/query";
import { rowsOf } from "../../src/deck/rows";

/** The names of the rows that are not found as they are, or get a bonus, when their whole name is typed. */
export function misreadNames(sheet) {
  const rows = rowsOf(sheet);
  const names = rows.map(({ name }) => name);
  return names.filter((name) => {
    const query = readQuery(name, names);
    const [first] = find(rows, query, sheet);
    return (
      query.bonus ?? query.problem ?? query.times ?? first?.row.name.toLowerCase() !== name.toLowerCase()
    );
  });
}
