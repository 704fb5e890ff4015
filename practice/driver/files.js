import { find } from "./hands.js";

/** Puts a file into a file input, or drops it on the page. Firefox's driver cannot upload to an extension's page. */
export async function giveFile(page, inputName, name, bytes) {
  const target = await (inputName ? find(page, "input", { name: inputName }) : page.$("main section"));
  await target.evaluate(
    (element, fileName, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], fileName),
      );
      if (element.type !== "file")
        return void element.dispatchEvent(
          new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
        );
      element.files = dataTransfer.files;
      element.dispatchEvent(new Event("change", { bubbles: true }));
    },
    name,
    Buffer.from(bytes).toString("base64"),
  );
}

/** Returns a function that waits for the page's next download and gives its name and text. */
export async function catchDownload(page) {
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    let blob;
    URL.createObjectURL = (content) => createObjectURL((blob = content));
    window.downloaded = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve({ name: this.download, text: await blob.text() });
      };
    });
  });
  return () => page.evaluate(() => window.downloaded);
}
