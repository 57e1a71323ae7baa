export function randomItem<Item>(items: readonly Item[], random: () => number): Item {
  return items[Math.floor(random() * items.length)];
}

/** The first of the items with the least cost. There must be one. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** Whether simulated annealing takes a step that raises the cost by `change`. */
export function accepts(change: number, temperature: number, random: () => number): boolean {
  return change <= 0 || change < -temperature * Math.log(1 - random());
}
