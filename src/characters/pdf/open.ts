// The one use of the PDF library. It is loaded at the first PDF, draws nothing, and runs none of a file's scripts.

import { limits, timing } from "../../base/limits";
import { Refusal, refuse } from "../../base/refusal";
import type { Box } from "./form";

interface Annotation {
  subtype: string;
  fieldName?: string;
  fieldType?: string;
  fieldValue?: string | string[] | null;
  checkBox?: boolean;
  rect: [number, number, number, number];
}

/** A PDF may have a few other bytes before its header. */
export const isPdf = (bytes: Uint8Array): boolean =>
  /^(?!PK)[^{<]*%PDF-\d/.test(String.fromCharCode(...bytes.subarray(0, 1024)));

function boxOf({ fieldName = "", fieldType, fieldValue, checkBox, rect }: Annotation, page: number): Box[] {
  if (fieldType !== "Tx" && fieldType !== "Ch" && !checkBox) return [];
  const [left, bottom, right, top] = rect;
  const value = [fieldValue ?? ""].flat().join(", ");
  const text = checkBox && value === "Off" ? "" : value.slice(0, limits.sectionLength);
  return [{ name: fieldName, page, left, bottom, right, top, text, isTick: !!checkBox }];
}

function refusalFor(error: unknown): never {
  if (error instanceof Refusal) throw error;
  return refuse(
    error instanceof Error && error.name === "PasswordException"
      ? "This PDF is encrypted with a password. Open it, save a copy without the password, and import that."
      : "This PDF is damaged, perhaps by a download that was cut short. Download or export it again.",
  );
}

/** From each page's widgets, since some exports list theirs in no form. */
export async function boxesIn(bytes: Uint8Array): Promise<Box[]> {
  const { getDocument, GlobalWorkerOptions } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  GlobalWorkerOptions.workerSrc ||= "./pdf.worker.min.mjs";
  const task = getDocument({
    data: bytes.slice(),
    isEvalSupported: false,
    disableFontFace: true,
    verbosity: 0,
  });
  const read = async (): Promise<Box[]> => {
    const file = await task.promise;
    if (file.numPages > limits.pdfPages)
      refuse(
        `This PDF has ${file.numPages} pages, and the limit is ${limits.pdfPages}. Import the character's own sheet.`,
      );
    const boxes: Box[][] = [];
    for (let page = 1; page <= file.numPages; page++) {
      const annotations = (await (
        await file.getPage(page)
      ).getAnnotations({ intent: "any" })) as Annotation[];
      boxes.push(annotations.flatMap((one) => (one.subtype === "Widget" ? boxOf(one, page) : [])));
    }
    return boxes.flat();
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patience = new Promise<never>((_, reject) => {
    const reason = `This PDF was not read within ${timing.pdfWithinMs / 1000} seconds. Save it again without its pictures.`;
    timer = setTimeout(() => reject(new Refusal(reason)), timing.pdfWithinMs);
  });
  try {
    return await Promise.race([read(), patience]).catch(refusalFor);
  } finally {
    clearTimeout(timer);
    void task.destroy();
  }
}
