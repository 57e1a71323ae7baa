import { findRoot } from "../congruences/union-find.ts";
import { candidateCountOf, HEADER_CELLS, placeAfter, type Residual } from "./residual.ts";

/** In `standsFor`, for a candidate that is no longer undecided. DEAD also owns the forbidden edges. */
const CONTAINED = -2;
const DEAD = -1;

/** The fixed cost of a decision, in cells. */
const OVERHEAD = 50;

/** Takes decisions in the residuals that come from one root. Each costs about one step for each cell. */
export class Reducer {
  /** Cells read so far: a measure of time that is the same on every machine. */
  work = 0;
  decisionCount = 0;
  private pointCount = 0;
  private candidateCount = 0;
  private edgeCount = 0;
  private forbiddenCount = 0;
  /** By point. In the spanning forest, a point also stands for the edge up from it. */
  private readonly classes: Int32Array;
  private readonly lastEnd: Int32Array;
  private readonly depths: Int32Array;
  private readonly trees: Int32Array;
  private readonly queue: Int32Array;
  private readonly blocks: Int32Array;
  /** By block: its point nearest the root, and a candidate with an edge in it (CONTAINED if it does not matter, DEAD for none yet). */
  private readonly heads: Int32Array;
  private readonly users: Int32Array;
  /** By point, and then by block for its head. */
  private readonly numbers: Int32Array;
  /** By edge, the forbidden ones first. Edge e has ends 2e and 2e + 1. */
  private readonly ends: Int32Array;
  private readonly previousEnd: Int32Array;
  private readonly owners: Int32Array;
  private readonly blockOf: Int32Array;
  private readonly table: Int32Array;
  /** By candidate. */
  private readonly places: Int32Array;
  private readonly edgeStarts: Int32Array;
  private readonly standsFor: Int32Array;
  private readonly components: Int32Array;
  private readonly nextInComponent: Int32Array;
  private readonly renamed: Int32Array;
  /** Where the first edge of each candidate that is being excluded lies. */
  private readonly excluded: Int32Array;
  private readonly codes: Float64Array;
  private readonly cells: Int32Array;

  constructor(root: Residual) {
    const [candidates, edges] = [candidateCountOf(root) + 1, (root.length >> 1) + 1];
    // Parting the blocks gives a cut point a copy in each.
    const points = 2 * root[0];
    const array = (length: number) => new Int32Array(length);
    this.classes = array(points);
    this.lastEnd = array(points);
    this.depths = array(points);
    this.trees = array(points);
    this.queue = array(points);
    this.blocks = array(points);
    this.heads = array(points);
    this.users = array(points);
    this.numbers = array(2 * points);
    this.ends = array(2 * edges);
    this.previousEnd = array(2 * edges);
    this.owners = array(edges);
    this.blockOf = array(edges);
    this.table = array(4 * edges);
    this.places = array(candidates);
    this.edgeStarts = array(candidates);
    this.standsFor = array(candidates);
    this.components = array(candidates);
    this.nextInComponent = array(candidates);
    this.renamed = array(candidates);
    this.excluded = array(candidates);
    this.codes = new Float64Array(candidates);
    this.cells = array(root.length);
  }

  /**
   * Excludes the first `passed` of the minimal candidates and, if asked, includes the next. Gives the independent
   * factors of what is left, or undefined if the inclusion spans a forbidden edge.
   */
  branch(residual: Residual, passed: number, includes: boolean): Residual[] | undefined {
    const { classes, excluded } = this;
    const pointCount = residual[0];
    this.pointCount = pointCount;
    this.candidateCount = residual[1];
    let place = HEADER_CELLS + 2 * residual[2];
    for (
      let seen = 0;
      seen < passed || (includes && residual[place] > 0);
      place = placeAfter(residual, place)
    )
      if (residual[place] === 0) excluded[seen++] = place + 2;
    for (let x = 0; x < pointCount; x++) classes[x] = x;
    if (includes) {
      for (let k = place + 2, end = placeAfter(residual, place); k < end; k += 2)
        classes[findRoot(classes, residual[k + 1])] = findRoot(classes, residual[k]);
      for (let x = 0; x < pointCount; x++) classes[x] = findRoot(classes, x);
      const isSpanned = (k: number) => classes[residual[k]] === classes[residual[k + 1]];
      for (let k = HEADER_CELLS, end = k + 2 * residual[2]; k < end; k += 2)
        if (isSpanned(k)) return undefined;
      for (let seen = 0; seen < passed; seen++) if (isSpanned(excluded[seen])) return undefined;
    }
    this.decisionCount++;
    this.work += residual.length + OVERHEAD;
    this.readEdges(residual, passed);
    this.growForest();
    this.findBlocks();
    this.findComponents(residual);
    const factors = [];
    for (let j = 0; j < this.candidateCount; j++)
      if (this.standsFor[j] === j && this.components[j] === j) factors.push(this.write(residual, j));
    return factors;
  }

  /** Adds an edge unless there is one between these classes. Gives the owner of the one that stands. */
  private addEdge(x: number, y: number, owner: number, shift: number): number {
    const { table, ends } = this;
    const mask = -1 >>> shift;
    let slot = Math.imul(Math.imul(x + y, 0x2c9277b5) ^ (x ^ y), 0x9e3779b1) >>> shift;
    for (; table[slot] >= 0; slot = (slot + 1) & mask) {
      const one = ends[2 * table[slot]];
      const other = ends[2 * table[slot] + 1];
      if ((one === x && other === y) || (one === y && other === x)) return this.owners[table[slot]];
    }
    const edge = this.edgeCount++;
    table[slot] = edge;
    ends[2 * edge] = x;
    ends[2 * edge + 1] = y;
    this.owners[edge] = owner;
    return owner;
  }

  /** The earliest candidate that is known to be equivalent to j, or else DEAD or CONTAINED. */
  private resolve(j: number): number {
    let k = j;
    while (k >= 0 && this.standsFor[k] !== k) k = this.standsFor[k];
    return k;
  }

  /** Candidates with parallel edges have become one congruence, and die together. */
  private readEdges(residual: Residual, passed: number): void {
    const { classes, excluded, standsFor, places, edgeStarts, candidateCount } = this;
    const shift = Math.clz32(residual.length);
    this.table.fill(-1, 0, 2 ** (32 - shift));
    this.edgeCount = 0;
    let place = HEADER_CELLS;
    for (const end = place + 2 * residual[2]; place < end; place += 2)
      this.addEdge(classes[residual[place]], classes[residual[place + 1]], DEAD, shift);
    for (let seen = 0; seen < passed; seen++)
      this.addEdge(classes[residual[excluded[seen]]], classes[residual[excluded[seen] + 1]], DEAD, shift);
    this.forbiddenCount = this.edgeCount;
    let diedLate = false;
    for (let j = 0; j < candidateCount; j++) {
      places[j] = place;
      edgeStarts[j] = this.edgeCount;
      const first = place + 2 + residual[place];
      place = first + 2 * residual[place + 1];
      if (classes[residual[first]] === classes[residual[first + 1]]) {
        standsFor[j] = CONTAINED;
        continue;
      }
      standsFor[j] = this.isAboveDead(residual, j) ? DEAD : j;
      if (standsFor[j] === DEAD) continue;
      for (let k = first; k < place; k += 2) {
        const owner = this.addEdge(classes[residual[k]], classes[residual[k + 1]], j, shift);
        if (owner === j) continue;
        const one = this.resolve(owner);
        const other = this.resolve(j);
        if (one === other) continue;
        standsFor[Math.max(one, other)] = Math.min(one, other);
        diedLate ||= Math.min(one, other) === DEAD && Math.max(one, other) < j;
      }
    }
    edgeStarts[candidateCount] = this.edgeCount;
    for (let j = 0; j < candidateCount; j++) {
      standsFor[j] = this.resolve(j);
      if (diedLate && standsFor[j] === j && this.isAboveDead(residual, j)) standsFor[j] = DEAD;
    }
  }

  private isAboveDead(residual: Residual, j: number): boolean {
    const place = this.places[j];
    for (let k = place + 2, end = k + residual[place]; k < end; k++)
      if (this.standsFor[residual[k]] === DEAD) return true;
    return false;
  }

  /** Breadth first, on the edges of the live candidates. Each edge of the forest starts as a block. */
  private growForest(): void {
    const { ends, owners, standsFor, lastEnd, previousEnd, depths, trees, queue, blocks, heads, users } =
      this;
    const { pointCount, edgeCount } = this;
    for (let x = 0; x < pointCount; x++) {
      lastEnd[x] = trees[x] = -1;
      blocks[x] = x;
      users[x] = CONTAINED;
    }
    for (let end = 2 * this.forbiddenCount; end < 2 * edgeCount; end++) {
      if (standsFor[owners[end >> 1]] !== owners[end >> 1]) continue;
      previousEnd[end] = lastEnd[ends[end]];
      lastEnd[ends[end]] = end;
    }
    for (let root = 0; root < pointCount; root++) {
      if (trees[root] >= 0) continue;
      trees[root] = queue[0] = root;
      depths[root] = 0;
      for (let next = 0, size = 1; next < size; next++) {
        const x = queue[next];
        for (let end = lastEnd[x]; end >= 0; end = previousEnd[end]) {
          const y = ends[end ^ 1];
          if (trees[y] >= 0) continue;
          trees[y] = root;
          heads[y] = x;
          depths[y] = depths[x] + 1;
          queue[size++] = y;
        }
      }
    }
  }

  /** Edges affect each other only along a cycle. So each edge joins the blocks on the forest's path between its ends. */
  private findBlocks(): void {
    const { ends, owners, standsFor, depths, trees, blocks, heads, blockOf } = this;
    for (let edge = 0; edge < this.edgeCount; edge++) {
      let x = ends[2 * edge];
      let y = ends[2 * edge + 1];
      let block = -1;
      const owner = owners[edge];
      if (owner === DEAD ? trees[x] === trees[y] : standsFor[owner] === owner) {
        while (x !== y) {
          const deeper = depths[x] < depths[y] ? y : x;
          const met = findRoot(blocks, deeper);
          y += x - deeper;
          x = heads[met];
          if (block < 0) block = met;
          else if (depths[x] < depths[heads[block]]) block = blocks[block] = met;
          else blocks[met] = block;
        }
      }
      blockOf[edge] = block;
    }
  }

  /** A block matters if it has a forbidden or a first edge. Candidates hang together by such blocks, and by order. */
  private findComponents(residual: Residual): void {
    const { standsFor, blocks, blockOf, users, edgeStarts, places, components, nextInComponent } = this;
    const { candidateCount } = this;
    for (let edge = 0; edge < this.edgeCount; edge++) {
      if (blockOf[edge] < 0) continue;
      blockOf[edge] = findRoot(blocks, blockOf[edge]);
      if (edge < this.forbiddenCount || edge === edgeStarts[this.owners[edge]]) users[blockOf[edge]] = DEAD;
    }
    for (let j = 0; j < candidateCount; j++) {
      if (standsFor[j] !== j) continue;
      components[j] = j;
      nextInComponent[j] = -1;
      for (let k = places[j] + 2, end = k + residual[places[j]]; k < end; k++)
        if (standsFor[residual[k]] >= 0) this.link(j, standsFor[residual[k]]);
      for (let edge = edgeStarts[j]; edge < edgeStarts[j + 1]; edge++) {
        const user = users[blockOf[edge]];
        if (user === CONTAINED || user === j) continue;
        if (user !== DEAD) this.link(j, user);
        users[blockOf[edge]] = j;
      }
    }
    for (let j = candidateCount - 1; j >= 0; j--) {
      if (standsFor[j] !== j || components[j] === j) continue;
      const least = findRoot(components, j);
      components[j] = least;
      nextInComponent[j] = nextInComponent[least];
      nextInComponent[least] = j;
    }
    this.numbers.fill(-1, 0, 2 * this.pointCount);
  }

  private link(j: number, k: number): void {
    const one = findRoot(this.components, j);
    const other = findRoot(this.components, k);
    this.components[Math.max(one, other)] = Math.min(one, other);
  }

  /** The number of an end's point, given in order of first use. Blocks share no points. */
  private numberOf(end: number): number {
    const block = this.blockOf[end >> 1];
    const point = this.ends[end] === this.heads[block] ? this.pointCount + block : this.ends[end];
    if (this.numbers[point] < 0) this.numbers[point] = this.cells[0]++;
    return this.numbers[point];
  }

  private write(residual: Residual, least: number): Residual {
    const { cells, codes, blockOf, users, components, standsFor, renamed, places, edgeStarts } = this;
    let forbiddenCount = 0;
    for (let edge = 0; edge < this.forbiddenCount; edge++)
      if (blockOf[edge] >= 0 && components[users[blockOf[edge]]] === least) codes[forbiddenCount++] = edge;
    cells[0] = cells[1] = 0;
    cells[2] = forbiddenCount;
    let size = HEADER_CELLS + 2 * forbiddenCount;
    for (let j = least; j >= 0; j = this.nextInComponent[j]) {
      renamed[j] = cells[1]++;
      const place = size;
      size += 2;
      for (let k = places[j] + 2, end = k + residual[places[j]]; k < end; k++)
        if (standsFor[residual[k]] >= 0)
          size = insert(cells, place + 2, size, renamed[standsFor[residual[k]]]);
      const first = size;
      for (let edge = edgeStarts[j]; edge < edgeStarts[j + 1]; edge++) {
        if (users[blockOf[edge]] === CONTAINED) continue;
        const x = this.numberOf(2 * edge);
        const y = this.numberOf(2 * edge + 1);
        cells[size++] = Math.min(x, y);
        cells[size++] = Math.max(x, y);
      }
      cells[place] = first - place - 2;
      cells[place + 1] = (size - first) >> 1;
    }
    for (let k = 0; k < forbiddenCount; k++) {
      const x = this.numberOf(2 * codes[k]);
      const y = this.numberOf(2 * codes[k] + 1);
      codes[k] = Math.min(x, y) * cells[0] + Math.max(x, y);
    }
    if (forbiddenCount > 1) codes.subarray(0, forbiddenCount).sort();
    for (let k = 0; k < forbiddenCount; k++) {
      const x = Math.floor(codes[k] / cells[0]);
      cells[HEADER_CELLS + 2 * k] = x;
      cells[HEADER_CELLS + 2 * k + 1] = codes[k] - x * cells[0];
    }
    return cells.slice(0, size);
  }
}

/** Puts a value into a sorted range unless it is there, and gives the range's new end. */
function insert(cells: Int32Array, start: number, end: number, value: number): number {
  let place = end;
  while (place > start && cells[place - 1] > value) place--;
  if (place > start && cells[place - 1] === value) return end;
  for (let k = end; k > place; k--) cells[k] = cells[k - 1];
  cells[place] = value;
  return end + 1;
}
