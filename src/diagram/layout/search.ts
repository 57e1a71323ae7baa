export function randomItem<Item>(items: readonly Item[], random: () => number): Item {
  return items[Math.floor(random() * items.length)];
}

/** Whether simulated annealing takes a step that raises the cost by `change`. */
export function accepts(change: number, temperature: number, random: () => number): boolean {
  return change <= 0 || change < -temperature * Math.log(1 - random());
}
