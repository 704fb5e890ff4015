import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { build } from "../../src/characters/build";
import type { Written } from "../../src/characters/written";
import { editions } from "../../src/creatures/profile";
import type { Sheet } from "../../src/creatures/sheet";
import { Choice } from "../../ui/choice";
import { asOptions, TextField } from "../fields";
import { Review } from "./review";

interface PdfReviewProps {
  written: Written;
  keep: (sheet: Sheet) => void;
  cancel: () => void;
}

/** A form may lack the name, and its layout does not prove which rules are played. */
export function PdfReview({ written, keep, cancel }: PdfReviewProps): JSX.Element {
  const [name, setName] = useState(written.name.trim());
  const [edition, setEdition] = useState(written.edition);
  return (
    <>
      <div class="fields">
        <TextField label="Character's name" value={name} onChange={setName} />
        <Choice
          legend="Rules of this sheet"
          options={asOptions(editions)}
          value={edition}
          onChange={setEdition}
        />
      </div>
      <Review
        read={(decisions) => build({ ...written, name, edition }, "PDF", decisions)}
        keep={keep}
        cancel={cancel}
      />
    </>
  );
}
