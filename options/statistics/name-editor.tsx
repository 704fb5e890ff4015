import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { Aliases } from "../../src/statistics/aliases";
import { playersOf, shortName } from "../../src/statistics/names";
import { ConfirmButton } from "../../ui/confirm-button";
import { ask } from "../../ui/extension";
import { FileField } from "../fields";
import { readJson } from "../files";
import { inWorker } from "./in-worker";
import { rowsShown } from "./results";

interface NameEditorProps {
  names: string[];
  aliases: Aliases;
  matched: Map<string, string>;
  save: (aliases: Aliases) => void;
}

type Pairs = [string, string][];

/** Later pairs replace earlier ones of the same first name, and an empty second name removes the pair. */
const joined = (...lists: Pairs[]): Pairs => [...new Map(lists.flat())].filter(([, value]) => value);

function together(own: Aliases, file: Aliases): Aliases {
  return {
    merges: joined(own.merges, file.merges),
    // The file's pattern for a name replaces the one from before.
    patterns: [
      ...own.patterns.filter(([, name]) => !file.patterns.some(([, other]) => other === name)),
      ...file.patterns,
    ],
    playedBy: joined(own.playedBy, file.playedBy),
    players: [...new Set([...own.players, ...file.players])],
    characters: [...new Set([...own.characters, ...file.characters])],
  };
}

export function NameEditor({ names, aliases, matched, save }: NameEditorProps): JSX.Element {
  const [problem, setProblem] = useState("");
  const players = playersOf(aliases, matched);
  const importFile = async (file: File): Promise<void> => {
    try {
      save(together(aliases, await inWorker("readAliases", await readJson(file))));
      setProblem("");
    } catch (error) {
      setProblem(`${file.name} was not imported. ${reasonOf(error)}`);
    }
  };
  const field = (label: string, list: "merges" | "playedBy", name: string, value: string): JSX.Element => (
    <td>
      <input
        key={value}
        list="known-names"
        aria-label={label}
        defaultValue={value}
        onChange={({ currentTarget }) => {
          // The player of a merged name is now said of the name that it counts as.
          const others = aliases[list].filter(
            ([from]) => list === "merges" || shortName(from, aliases, matched) !== name,
          );
          save({ ...aliases, [list]: joined(others, [[name, currentTarget.value.trim()]]) });
        }}
      />
    </td>
  );
  return (
    <section>
      <h2>Names</h2>
      <p class="lead">Merge names that are one person, and say who plays each character.</p>
      <div class="card">
        {names.length > 0 && (
          <table class="names" aria-label="Names">
            <thead>
              <tr>
                {["As shown", "Counts as", "Played by"].map((heading) => (
                  <th scope="col">{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {names.slice(0, rowsShown).map((name) => {
                const short = shortName(name, aliases, matched);
                return (
                  <tr key={name}>
                    <th scope="row">{name}</th>
                    {field(`${name} counts as`, "merges", name, short === name ? "" : short)}
                    {field(`${name} is played by`, "playedBy", short, players.get(short) ?? "")}
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
        <datalist id="known-names">
          {[
            ...new Set([
              ...aliases.players,
              ...aliases.playedBy.map(([, player]) => player),
              ...names.slice(0, rowsShown),
            ]),
          ].map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <div class="line">
          <div class="grow">
            <FileField
              label="Import an alias file of dnd-roll-parser"
              accept=".json,application/json"
              onChoose={(file) => void importFile(file)}
            />
          </div>
          <ConfirmButton
            caption="Forget all names"
            onConfirm={() => void ask("forgetAliases", {}).catch((error) => setProblem(reasonOf(error)))}
          />
        </div>
        <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
      </div>
    </section>
  );
}
