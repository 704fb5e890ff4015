/** An expected failure whose message is written for the user. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
