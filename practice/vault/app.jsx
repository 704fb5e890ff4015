import { RollButton } from "./parts.jsx";
import { Heading, Sheet } from "./sheet.jsx";
import { handler, state } from "./state.js";

function Link({ to, children }) {
  const go = (event) => {
    event.preventDefault();
    history.pushState(null, "", `/pages/dnd/5e/${to}`);
  };
  return (
    <a href={`/pages/dnd/5e/${to}`} onClick={handler(go)}>
      {children}
    </a>
  );
}

function Content() {
  const [page, key] = location.pathname.split("/").slice(4);
  if (page === "parties") {
    return state.characters.map((character) => (
      <div class="item-list-item">
        <Heading character={character} />
        <Sheet character={character} />
      </div>
    ));
  }
  const builder = page === "character-builder";
  const character = state.characters.find(({ id }) => id === (builder ? 1 : Number(key)));
  if (!character) return <p>Choose a character above.</p>;
  return (
    <div>
      {builder && (
        <button class="form-button">
          <i class="fa fa-save" /> Save
        </button>
      )}
      {builder && (
        <table>
          <tbody>
            <tr>
              <td>Hit points at level 2</td>
              <td>
                <RollButton label="Hit points" formula="1d6">
                  d6
                </RollButton>
              </td>
            </tr>
          </tbody>
        </table>
      )}
      <div>
        <Heading character={character} />
        <Sheet character={character} />
      </div>
    </div>
  );
}

export function App() {
  return (
    <div class="app">
      <div id="app-header">
        {state.characters.map(({ id, name }) => (
          <Link to={`characters/${id}`}>{name}</Link>
        ))}
        <Link to="parties">Party</Link>
        <Link to="character-builder">Builder</Link>
      </div>
      {state.ownRolls.length > 0 && <div class="bg-green">{state.ownRolls.at(-1)}</div>}
      <div id="app-main">
        <Content />
      </div>
    </div>
  );
}
