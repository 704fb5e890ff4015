// MapTool's dice expressions, as far as Dicewire writes them. Anything else throws.

const functions = { max: Math.max, min: Math.min, floor: Math.floor, ceil: Math.ceil, abs: Math.abs };
const sum = (faces) => faces.reduce((total, face) => total + face, 0);

/** `k` keeps the highest and `kl` the lowest. `r` rerolls faces below its number, and `rk` does that once. */
function poolTotal(count, sides, code, number, die) {
  const faces = Array.from({ length: count }, () => {
    let face = die(sides);
    if (code === "rk" && face < number) return die(sides);
    while (code === "r" && face < number) face = die(sides);
    return face;
  }).sort((first, second) => first - second);
  return sum(code === "k" ? faces.slice(-number) : code === "kl" ? faces.slice(0, number) : faces);
}

export function totalInMapTool(formula, die) {
  const arithmetic = formula.replace(/(\d+)d(\d+)(?:(kl|k|rk|r)(\d+))?/g, (_, count, sides, code, number) =>
    poolTotal(Number(count), Number(sides), code, Number(number), die),
  );
  if (!/^(max|min|floor|ceil|abs|[\d+\-*/(),])+$/.test(arithmetic))
    throw new Error(`MapTool cannot read ${formula}`);
  return new Function(...Object.keys(functions), `return ${arithmetic}`)(...Object.values(functions));
}
