import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { sameName } from "../src/base/text";
import type { Settings } from "../src/library/documents";
import { conditionNames } from "../src/rules/features/conditions";
import { allEffects } from "../src/rules/presets";
import { tabletops } from "../src/tabletops/list";
import type { Tabletop } from "../src/tabletops/tabletop";
import { elevationName } from "../src/tokens/marks";
import { Check } from "../ui/check";
import { TextField } from "./fields";
import type { PageProps } from "./page-props";

const announcements: Record<Settings["announce"][number], string> = {
  endings: "Say in the chat when an effect of mine runs out",
  rounds: "As the GM, announce each round",
  turns: "As the GM, announce each turn",
};

const withTokens = tabletops.filter(({ tokens }) => tokens);
const none = "none";

function MarkerField({
  tabletop: { id, name: place, tokens },
  name,
  view,
  act,
}: PageProps & { tabletop: Tabletop; name: string }): JSX.Element {
  const { markers } = view.settings;
  const own = markers.find((choice) => choice.tabletop === id && sameName(choice.name, name));
  const usual = view.knownMarkers[id]?.find((marker) => sameName(marker, name)) ?? tokens?.markers[name];
  const choose = (typed: string): void => {
    const chosen = typed ? [{ tabletop: id, name, marker: sameName(typed, none) ? "" : typed }] : [];
    void act("changeSettings", { markers: [...markers.filter((choice) => choice !== own), ...chosen] });
  };
  if (name === elevationName && tokens?.elevation === "field")
    return <span class="muted">Its own field</span>;
  return (
    <input
      aria-label={`${name} in ${place}`}
      list={`markers-${id}`}
      placeholder={usual ?? (conditionNames.includes(name) ? name.toLowerCase() : "")}
      defaultValue={own && (own.marker || none)}
      onChange={(event) => choose(event.currentTarget.value.trim())}
    />
  );
}

function Markers(props: PageProps): JSX.Element {
  const { effects, settings, knownMarkers } = props.view;
  const [added, setAdded] = useState<string[]>([]);
  const [typed, setTyped] = useState("");
  const timed = allEffects({ effects, settings }).flatMap(({ name, rounds }) => (rounds ? name : []));
  const names = [
    ...conditionNames,
    ...timed,
    elevationName,
    ...added,
    ...settings.markers.map(({ name }) => name),
  ];
  const add = (event: Event): void => {
    event.preventDefault();
    if (typed.trim()) setAdded([...added, typed.trim()]);
    setTyped("");
  };
  return (
    <section>
      <h2>Markers</h2>
      <p class="lead">
        Type another marker's name, or “{none}”. An empty field goes back to the one shown. A game's own
        markers are offered once it has been open.
      </p>
      <div class="card">
        <table class="markers">
          <thead>
            <tr>
              <th>Condition or effect</th>
              {withTokens.map(({ name }) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {names
              .filter((name, index) => names.findIndex((other) => sameName(other, name)) === index)
              .map((name) => (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  {withTokens.map((tabletop) => (
                    <td key={tabletop.id}>
                      <MarkerField tabletop={tabletop} name={name} {...props} />
                    </td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
        <form class="fields" onSubmit={add}>
          <TextField
            label="Another effect or status"
            hint="Its name, then Enter"
            value={typed}
            onChange={setTyped}
          />
        </form>
      </div>
      {withTokens.map(({ id }) => (
        <datalist key={id} id={`markers-${id}`}>
          {[none, ...(knownMarkers[id] ?? [])].map((marker) => (
            <option key={marker} value={marker} />
          ))}
        </datalist>
      ))}
    </section>
  );
}

export function TokensPage(props: PageProps): JSX.Element {
  const { announce } = props.view.settings;
  const kinds = Object.keys(announcements) as Settings["announce"];
  return (
    <>
      <section>
        <h2>Turns</h2>
        <p class="lead">
          Tick “Sync my token” in the popup, and your token follows your sheet in{" "}
          {withTokens.map(({ name }) => name).join(" and ")}.
        </p>
        <div class="card">
          {kinds.map((kind) => (
            <Check
              key={kind}
              checked={announce.includes(kind)}
              onChange={(on) =>
                void props.act("changeSettings", {
                  announce: kinds.filter((other) => (other === kind ? on : announce.includes(other))),
                })
              }
            >
              {announcements[kind]}
            </Check>
          ))}
        </div>
      </section>
      <Markers {...props} />
    </>
  );
}
