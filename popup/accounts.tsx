import type { JSX } from "preact";
import type { SectionProps } from "./section";

/** For a game that is open under two accounts, such as the GM's and that of a screen on the table. */
export function Accounts({ view: { campaigns }, act }: SectionProps): JSX.Element {
  return (
    <>
      {campaigns
        .filter(({ accounts, needsAccount }) => needsAccount || accounts.length > 1)
        .map(({ id, name, account, accounts, needsAccount }) => (
          <fieldset key={id}>
            <legend>In {name}, post as</legend>
            {needsAccount && (
              <p class="banner">The account that types a secret roll also shows it. Choose yours.</p>
            )}
            <div class="rows">
              {accounts.map(({ key, name: player }) => (
                <div class="row" key={key}>
                  <label>
                    <input
                      type="radio"
                      name={`account ${id}`}
                      checked={account?.key === key}
                      onChange={() => void act("chooseAccount", { campaign: id, key })}
                    />
                    {player}
                  </label>
                </div>
              ))}
            </div>
          </fieldset>
        ))}
    </>
  );
}
