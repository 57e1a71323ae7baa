/** Numbers in [0, 1) from a linear congruential generator: the same sequence on every call. */
export function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function randomItem<Item>(items: readonly Item[], random: () => number): Item {
  return items[Math.floor(random() * items.length)];
}

/** Whether simulated annealing takes a step that raises the cost by `change`. */
export function takesStep(change: number, temperature: number, random: () => number): boolean {
  return change <= 0 || change < -temperature * Math.log(1 - random());
}
