import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { editionFor, fromPdf, nameFor, updatedBy, type Pdf } from "../../src/characters/pdf/again";
import { editions, type Edition } from "../../src/creatures/profile";
import type { Sheet } from "../../src/creatures/sheet";
import type { OptionsView } from "../../src/protocol/views";
import { Choice } from "../../ui/choice";
import { asOptions, TextField } from "../fields";
import { Review } from "./review";

interface PdfReviewProps {
  pdf: Pdf;
  kept: OptionsView["sheets"];
  keep: (sheet: Sheet) => void;
  cancel: () => void;
}

/** A form may lack the name, and its layout does not prove which rules are played. */
export function PdfReview({ pdf, kept, keep, cancel }: PdfReviewProps): JSX.Element {
  const [name, setName] = useState(() => nameFor(pdf, kept));
  const [chosen, setEdition] = useState<Edition>();
  const updated = updatedBy(pdf, name, kept);
  const edition = chosen ?? editionFor(pdf, updated);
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
      {updated && (
        <p class="muted">
          This will update {updated.name} ({updated.summary}). Give it another name to have both.
        </p>
      )}
      <Review read={(decisions) => fromPdf(pdf, name, edition, decisions)} keep={keep} cancel={cancel} />
    </>
  );
}
