/** For a page without our control. The worker has pages run it by itself, so it may use nothing outside its body. */
export function showToast(text: string): void {
  const toast = document.body.appendChild(document.createElement("div"));
  toast.role = "status";
  toast.textContent = text;
  toast.style.cssText =
    "all:initial;position:fixed;right:12px;bottom:12px;z-index:2147483647;max-width:310px;padding:9px 12px;" +
    "border-left:4px solid #fcc45c;border-radius:10px;background:#1f1d30;color:#f1f0fa;font:13px/1.35 system-ui,sans-serif";
  setTimeout(() => toast.remove(), 10_000);
}
