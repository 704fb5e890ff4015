// The questions that a roll raises, as the popup shows them.

async function promptsOf(play) {
  const { lastRolled, prompts } = await play.popup();
  return [...new Map([...(lastRolled?.prompts ?? []), ...prompts].map((one) => [one.id, one])).values()];
}

export const questionsOf = async (play) => (await promptsOf(play)).map(({ text }) => text);

/** Presses each of these buttons, on the first question that has it. */
export async function answer(play, ...captions) {
  for (const caption of captions) {
    const prompt = (await promptsOf(play)).find(({ choices }) => choices.includes(caption));
    if (!prompt) throw new Error(`No question has the answer “${caption}”.`);
    await play.popup("answerPrompt", {
      ...prompt.who,
      prompt: prompt.id,
      choice: prompt.choices.indexOf(caption),
    });
  }
}

/** Rolls, and where that raises a question, answers it with `caption` and rolls again. */
export async function rollAnswering(play, action, caption, ...faces) {
  try {
    return await play.roll(action, ...faces);
  } catch (error) {
    if ((await questionsOf(play)).length === 0) throw error;
    await answer(play, caption);
    return play.roll(action, ...faces);
  }
}
