import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { justMe } from "../../src/delivery/campaign-key";
import { tabletops } from "../../src/tabletops/list";
import { embeddings, tabletopOf } from "../../src/tabletops/lookup";
import type { Tabletop } from "../../src/tabletops/tabletop";
import { ConfirmButton } from "../../ui/confirm-button";
import { accessFor } from "../../ui/grants";
import type { PageProps } from "../page-props";
import { giveBackUnused } from "../permissions";
import { EditForm } from "./edit-form";
import { EmbeddingSwitch } from "./embedding-switch";
import { SetupForm } from "./setup-form";

function Added({ tabletop, view, act }: PageProps & { tabletop: Tabletop }): JSX.Element | null {
  const campaigns = view.added.filter(({ id }) => tabletopOf(id) === tabletop);
  const access = accessFor(tabletop);
  const [editedId, setEditedId] = useState<string>();
  const edited = campaigns.find(({ id }) => id === editedId);
  const { setup } = tabletop;
  if (campaigns.length === 0) return null;

  const remove = async (id: string): Promise<void> => {
    if ((await act("removeCampaign", { id })) && access) await giveBackUnused(access);
  };
  return (
    <>
      {access && view.blockedTabletops.includes(tabletop) && (
        <div class="banner">
          <p>Your browser does not let Dicewire reach {tabletop.name}, so rolls for it fail.</p>
          <button onClick={() => void browser.permissions.request(access)}>
            Grant access to {tabletop.name}
          </button>
        </div>
      )}
      <ul class="rows" aria-label={`Your ${tabletop.name} campaigns`}>
        {campaigns.map(({ id, name, description, isConnected }) => (
          <li class="line" key={id}>
            <span class="grow">
              <b>{name}</b> <span class="muted">{description}</span>
            </span>
            {isConnected && (
              <ConfirmButton caption="Remove" subject={name} onConfirm={() => void remove(id)} />
            )}
            {setup?.editing && (
              <button aria-label={`Edit ${name}`} onClick={() => setEditedId(id)}>
                Edit
              </button>
            )}
          </li>
        ))}{" "}
      </ul>
      {edited && setup && (
        <EditForm
          key={edited.id}
          campaign={edited}
          setup={setup}
          act={act}
          close={() => setEditedId(undefined)}
        />
      )}
    </>
  );
}

export function TabletopsPage(props: PageProps): JSX.Element {
  const inTabs = tabletops.filter(({ transport }) => transport.by === "tab");
  return (
    <>
      <section>
        <h2>{inTabs.map(({ name }) => name).join(" and ")}</h2>
        <p class="lead">
          Open your game, and it appears in the popup. For a game on your group's own server, first turn its
          address on under <a href="#sites">Sites</a>.
        </p>
      </section>
      {embeddings.map((embedding) => (
        <EmbeddingSwitch key={embedding.name} embedding={embedding} view={props.view} />
      ))}
      <section>
        <h2>{justMe.name}</h2>
        <p class="lead">
          For a night at a real table. Dicewire throws the dice, shows them and keeps a log, and nothing
          leaves the browser. Choose it in the popup, under “Rolls go to”.
        </p>
      </section>
      {tabletops.map(
        (tabletop) =>
          tabletop.setup && (
            <section key={tabletop.id}>
              <h2>{tabletop.name}</h2>
              <p class="lead">{tabletop.setup.lead}</p>
              <Added tabletop={tabletop} {...props} />
              <SetupForm tabletop={tabletop} setup={tabletop.setup} />
            </section>
          ),
      )}
    </>
  );
}
