import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { Choice } from "../ui/choice";
import { SelectField } from "./fields";
import type { PageProps } from "./page-props";

export function Editions({ view: { settings, characters }, act }: PageProps): JSX.Element {
  const untold = characters.filter(({ edition, who }) => !edition.told && !who.monster && !who.owner);
  return (
    <section>
      <h2>Rules</h2>
      <p class="lead">
        Where a sheet names the book of a feature, Dicewire follows that. These are for the rest.
      </p>
      <div class="card">
        <Choice
          legend="Effects follow the rules of"
          options={{ 2014: "2014", 2024: "2024" }}
          value={settings.edition}
          onChange={(edition) => void act("changeSettings", { edition })}
        />
        {untold.length > 0 && (
          <div class="fields">
            {untold.map(({ who, shownAs, edition }) => (
              <SelectField
                key={keyOf(who)}
                label={`Rules of ${shownAs}`}
                options={{ "": "As above", "2014": "2014", "2024": "2024" }}
                value={edition.chosen ?? ""}
                onChange={(chosen) => void act("setEdition", { ...who, edition: chosen || undefined })}
              />
            ))}
          </div>
        )}
      </div>
    </section>
  );
}
