import { refuse } from "../../src/base/refusal";
import { plural } from "../../src/base/text";
import type { StatBlock } from "../../src/creatures/stat-block";
import type { Beast } from "../../src/fights/bestiary";
import type { Handler } from "../context";
import type { Items } from "../platform";
import { blocksOfBeasts, keeping } from "../storage/bestiary";
import { beastKey } from "../storage/beast-key";
import { tidyBlocks } from "../storage/stat-blocks";
import type { Store } from "../storage/store";
import { changeUndoably, removeUndoably } from "./undo";

export const asItems = (blocks: Map<Beast, StatBlock>): Items =>
  Object.fromEntries([...blocks].map(([beast, block]) => [beastKey(beast), block]));

export async function blockOfBeast(store: Store, id: string): Promise<StatBlock> {
  const [block] = (
    await blocksOfBeasts(
      store,
      store.documents.bestiary.filter((beast) => beast.id === id),
    )
  ).values();
  return block ?? refuse("That creature is no longer in your bestiary.");
}

export const bestiary: Handler<"bestiary"> = ({ store }) => store.documents.bestiary;

export const readBeast: Handler<"readBeast"> = ({ store }, { beast }) => blockOfBeast(store, beast);

export const keepBlocks: Handler<"keepBlocks"> = async ({ store }, { blocks }) => {
  const { change, added, shortage } = await keeping(
    store,
    { documents: store.documents, items: {} },
    blocks.map((block) => ({ ...block, uncorrected: undefined })),
  );
  await store.commit(change);
  const news =
    added.length > 0
      ? `Kept ${plural(added.length, "creature")} in your bestiary.`
      : "Your bestiary has them all already.";
  return shortage ? [added.length > 0 && news, shortage].filter(Boolean).join(" ") : news;
};

export const correctBeast: Handler<"correctBeast"> = async (context, { beast, corrected }) => {
  const { store } = context;
  const old = await blocksOfBeasts(
    store,
    store.documents.bestiary.filter(({ id }) => id === beast),
  );
  const { text, uncorrected = text, name } = await blockOfBeast(store, beast);
  const documents = {
    ...store.documents,
    bestiary: store.documents.bestiary.filter(({ id }) => id !== beast),
  };
  const { change, shortage } = await keeping(store, { documents, items: {} }, [
    { ...corrected, uncorrected },
  ]);
  if (shortage) refuse(shortage);
  await changeUndoably(context, `Corrected ${name}.`, change, { items: asItems(old) });
  await tidyBlocks(store);
};

export const deleteBeasts: Handler<"deleteBeasts"> = async (context, { beasts }) => {
  const { store } = context;
  const ids = new Set(beasts);
  const gone = store.documents.bestiary.filter(({ id }) => ids.has(id));
  const what = gone.length === 1 ? gone[0]?.name : plural(gone.length, "creature");
  const kept = store.documents.bestiary.filter(({ id }) => !ids.has(id));
  await removeUndoably(
    context,
    `Deleted ${what} from the bestiary.`,
    { bestiary: kept },
    asItems(await blocksOfBeasts(store, gone)),
  );
  await tidyBlocks(store);
};
