export const banner = (text) => `<p class="practice-banner">${text}</p>`;

/** A practice page whose script and styles are in `folder`. */
export function page(title, folder, body) {
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<link rel="stylesheet" href="/practice/${folder}/style.css"></head>
<body>${body}<script src="/practice/${folder}/page.js"></script></body>
</html>`;
}
