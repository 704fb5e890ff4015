import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { pdfOf, type Pdf } from "../../src/characters/pdf/again";
import { boxesIn, isPdf } from "../../src/characters/pdf/open";
import { readForm } from "../../src/characters/pdf/read";
import type { OptionsView } from "../../src/protocol/views";
import { readCharacterFile } from "../../src/reading/files/read";
import { FileField, TextArea } from "../fields";
import { assertSize } from "../files";
import type { KeepingState } from "./keeping";
import { PdfReview } from "./pdf-review";

export function FromFile({
  keeping,
  kept,
}: {
  keeping: KeepingState;
  kept: OptionsView["sheets"];
}): JSX.Element {
  const [pdf, setPdf] = useState<(Pdf & { layout: string }) | "reading">();
  /** A slow file must not take the place of one that was chosen after it. */
  const latest = useRef<File>(null);
  const chosen = (file: File): void =>
    keeping.attempt(`“${file.name}”`, async () => {
      latest.current = file;
      setPdf(undefined);
      assertSize(file, limits.characterFileBytes);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (!isPdf(bytes)) return readCharacterFile(bytes);
      setPdf("reading");
      let read: typeof pdf;
      try {
        const { layout, written } = readForm(await boxesIn(bytes));
        read = { layout, ...(await pdfOf(written)) };
      } finally {
        if (latest.current === file) setPdf(read);
      }
      return [];
    });
  return (
    <>
      <FileField label="Import a character file" accept=".pdf,.por,.xml,.json,.txt" onChoose={chosen} />
      <p class="muted" role="status">
        {pdf === "reading"
          ? "Reading the PDF…"
          : pdf
            ? `This is ${pdf.layout}. Nothing is kept until you say so.`
            : "A 5e PDF may be an official form, an export of D&D Beyond or Dungeon Master's Vault, or MorePurpleMoreBetter's sheet. Hero Lab's and Pathbuilder's files work too. After a level, import the file again."}
      </p>
      {pdf && pdf !== "reading" && (
        <PdfReview
          pdf={pdf}
          kept={kept}
          keep={(sheet) => keeping.attempt(sheet.name, () => Promise.resolve([sheet]))}
          cancel={() => setPdf(undefined)}
        />
      )}
    </>
  );
}

export function FromText({ keeping }: { keeping: KeepingState }): JSX.Element {
  const [text, setText] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    keeping.attempt("The text", async () => {
      const blob = new Blob([text]);
      assertSize(blob, limits.characterFileBytes);
      if (/^\s*(\d+|https?:\S+)?\s*$/.test(text))
        refuse(
          "Paste the JSON itself, from its first { to its last }. Dicewire does not fetch it by its number or its address.",
        );
      return readCharacterFile(new Uint8Array(await blob.arrayBuffer()));
    });
  };
  return (
    <form class="steps" onSubmit={submit}>
      <p class="muted">
        In Pathbuilder 2e, choose Export JSON in the menu, which shows a number. Open
        pathbuilder2e.com/json.php?id=123456 with that number, and copy all of the text.
      </p>
      <TextArea
        label="Pathbuilder's JSON"
        value={text}
        onChange={setText}
        hint='{"success":true,"build":{…}}'
      />
      <div class="actions">
        <button class="primary">Import the text</button>
      </div>
    </form>
  );
}
