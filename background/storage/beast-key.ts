export const beastPrefix = "bestiary:";

export const beastKey = ({ id }: { id: string }): string => beastPrefix + id;
