import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { justMe } from "../src/delivery/campaign-key";
import { SettledSelect } from "../ui/settled-choice";
import type { SectionProps } from "./section";

export function Ties({ view: { characters, campaigns }, act }: SectionProps): JSX.Element | null {
  if (characters.length === 0 || (campaigns.length === 0 && !characters.some(({ campaign }) => campaign)))
    return null;
  return (
    <div class="ties">
      {characters.map(({ who, shownAs, campaign }) => (
        <label key={keyOf(who)}>
          <span class="grow">
            <b>{shownAs}</b> plays in
          </span>
          <SettledSelect
            value={campaign ?? ""}
            choose={(chosen) => void act("tieCharacter", { ...who, campaign: chosen || null })}
          >
            <option value="">As chosen above</option>
            {[...campaigns, justMe].map((option) => (
              <option key={option.id} value={option.id}>
                {option.name}
              </option>
            ))}
          </SettledSelect>
        </label>
      ))}
    </div>
  );
}
