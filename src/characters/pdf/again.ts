// A PDF that is imported again, after the user has corrected its name or its rules.

import { nameKey } from "../../base/text";
import type { Edition } from "../../creatures/profile";
import type { FormFacts } from "../../creatures/sheet";
import { placed } from "../../creatures/namesakes";
import { sheetFromFile } from "../../reading/files/parts";
import { Basis } from "../basis";
import { build, headOf, type Built } from "../build";
import { Inquiry, type Decisions } from "../inquiry";
import type { Written } from "../written";

const program = "PDF";

export interface Pdf {
  written: Written;
  form: FormFacts;
}

interface Kept {
  id: string;
  name: string;
  summary: string;
  form?: FormFacts;
  edition?: Edition;
}

export async function pdfOf(written: Written): Promise<Pdf> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(nameKey(written.name)));
  return { written, form: { name: new Uint32Array(digest, 0, 2).join(), edition: written.edition } };
}

export function fromPdf(
  { written, form }: Pdf,
  name: string,
  edition: Edition,
  decisions?: Decisions,
): Built {
  const { sheet, ...rest } = build({ ...written, name, edition }, program, decisions);
  return { ...rest, sheet: { ...sheet, file: sheet.file && { ...sheet.file, form } } };
}

/** The character that the PDF would update under this name. */
export function updatedBy(pdf: Pdf, name: string, kept: Kept[]): Kept | undefined {
  const basis = new Basis({ ...pdf.written, name }, new Inquiry({}));
  const { sheet, namesake } = placed(sheetFromFile(headOf(basis, program)), kept);
  return namesake ? undefined : kept.find(({ id }) => id === sheet.sheetId);
}

/** The name that the user gave this form before, or else its own. */
export function nameFor(pdf: Pdf, kept: Kept[]): string {
  const own = pdf.written.name.trim();
  const [only, other] = kept.filter(
    (one) => own && one.form?.name === pdf.form.name && updatedBy(pdf, one.name, kept) === one,
  );
  return only && !other ? only.name : own;
}

/** The user's earlier word holds until they move to a form of the other year. */
export const editionFor = ({ form }: Pdf, updated: Kept | undefined): Edition =>
  (updated?.form?.edition === form.edition && updated.edition) || form.edition;
