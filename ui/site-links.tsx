import type { JSX } from "preact";
import type { Site } from "../src/sites/site";

export function SiteLinks({ sites }: { sites: Site[] }): JSX.Element {
  return (
    <>
      {sites.map(({ name, home }, index) => (
        <>
          {index > 0 && " or "}
          <a href={home} target="_blank" rel="noreferrer">
            {name}
          </a>
        </>
      ))}
    </>
  );
}
