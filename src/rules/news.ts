import type { Character, News } from "./character";

const kept = 4;
/** Older news would only puzzle. */
const shownMs = 600_000;

export function withoutNews(character: Character, topic: string): Character {
  const news = character.news?.filter((one) => one.topic !== topic);
  return { ...character, news: news?.length ? news : undefined };
}

export function withNews(character: Character, news: News): Character {
  return { ...character, news: [...(withoutNews(character, news.topic).news ?? []), news].slice(-kept) };
}

export const currentNews = ({ news = [], effects }: Character, now: number): News[] =>
  news.filter(
    ({ at, ends }) => now - at < shownMs && (!ends || effects.some(({ name, on }) => on && name === ends)),
  );
