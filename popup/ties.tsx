import type { JSX } from "preact";
import type { SectionProps } from "./popup";

/** Ties the character last rolled to a campaign, and shows every tie there is, since a tie overrides the choice above. */
export function Ties({ view: { characters, campaigns }, act }: SectionProps): JSX.Element | null {
  const shown = characters.filter(({ campaign }, index) => index === 0 || campaign !== null);
  if (shown.length === 0 || campaigns.length === 0) return null;
  return (
    <div class="ties">
      {shown.map(({ name, campaign }) => (
        <label key={name}>
          <span class="grow">
            <b>{name}</b> plays in
          </span>
          <select
            value={campaign ?? ""}
            onChange={(event) =>
              void act("tieCharacter", { name, campaign: event.currentTarget.value || null })
            }
          >
            <option value="">As chosen above</option>
            {campaigns.map((option) => (
              <option key={option.id} value={option.id}>
                {option.name}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
