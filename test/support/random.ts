export interface Random {
  (): number;
  between(low: number, high: number): number;
  integer(low: number, high: number): number;
  pick<Choice>(choices: readonly Choice[]): Choice;
  /** As likely in each decade. */
  scale(low: number, high: number): number;
}

/** A seeded source of numbers in [0, 1): a Weyl sequence through an integer hash. */
export function seeded(seed: number): Random {
  let state = seed;
  const random: Random = () => {
    state = (state + 0x9e3779b9) | 0;
    let hash = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
  };
  random.between = (low, high) => low + random() * (high - low);
  random.integer = (low, high) => Math.floor(random.between(low, high + 1));
  random.pick = (choices) => choices[random.integer(0, choices.length - 1)];
  random.scale = (low, high) => low * (high / low) ** random();
  return random;
}
