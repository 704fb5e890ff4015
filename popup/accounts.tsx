import type { JSX } from "preact";
import type { CampaignRow } from "../src/protocol/views";
import { useSettledChoice } from "../ui/settled-choice";
import type { SectionProps } from "./section";

function AccountChoice({
  campaign,
  act,
}: { campaign: CampaignRow } & Pick<SectionProps, "act">): JSX.Element {
  const { id, name, account, accounts, needsAccount } = campaign;
  const { shown, hint, change, events } = useSettledChoice(
    account?.key ?? "",
    (key) => void act("chooseAccount", { campaign: id, key }),
  );
  return (
    <fieldset>
      <legend>In {name}, post as</legend>
      {needsAccount && (
        <p class="banner">The account that types a secret roll also shows it. Choose yours.</p>
      )}
      <div class="rows" {...events}>
        {accounts.map(({ key, name: player }) => (
          <div class="row" key={key}>
            <label>
              <input
                type="radio"
                name={`account ${id}`}
                checked={shown === key}
                onChange={() => change(key)}
              />
              {player}
            </label>
          </div>
        ))}
      </div>
      {hint}
    </fieldset>
  );
}

/** For a game that is open under two accounts, such as the GM's and that of a screen on the table. */
export function Accounts({ view: { campaigns }, act }: SectionProps): JSX.Element {
  return (
    <>
      {campaigns
        .filter(({ accounts, needsAccount }) => needsAccount || accounts.length > 1)
        .map((campaign) => (
          <AccountChoice key={campaign.id} campaign={campaign} act={act} />
        ))}
    </>
  );
}
