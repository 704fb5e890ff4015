const { runtime, storage, tabs } = globalThis.chrome;
const stored = Promise.all([storage.local.get({ queue: [] }), storage.session.get("tab")]).then((parts) =>
  Object.assign(...parts),
);

async function handle({ text }, sender) {
  const state = await stored;
  if (text) {
    state.queue.push(text);
    await storage.local.set({ queue: state.queue });
    return void tabs.sendMessage(state.tab, "nudge");
  }
  if (state.tab !== sender.tab.id) await storage.session.set({ tab: (state.tab = sender.tab.id) });
  const sending = state.queue.shift();
  if (sending) await storage.local.set({ queue: state.queue, sending });
  return sending;
}

runtime.onMessage.addListener((message, sender, reply) => !!handle(message, sender).then(reply));
