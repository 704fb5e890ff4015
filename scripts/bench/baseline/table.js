async function poll() {
  const text = await globalThis.chrome.runtime.sendMessage({});
  if (!text) return;
  document.querySelector("#textchat-input textarea").value = text;
  document.querySelector("#chatSendBtn").click();
}
globalThis.chrome.runtime.onMessage.addListener(() => void poll());
poll();
