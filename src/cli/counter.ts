import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { transfer } from "comlink";
import type { Counter } from "../engine/counting/count.ts";
import { Forecast } from "../engine/counting/forecast.ts";
import {
  MAX_REMEMBERED_BYTES,
  MIN_WATCHED_PIECES,
  type Plan,
  pieceCounter,
  piecesOf,
  planOf,
  type Watch,
  WHOLE,
} from "../engine/counting/plan.ts";
import type { Share } from "../engine/lattices/search.ts";
import { boundText, outlookText } from "../explorer/congruences/count-text.ts";
import { Pool } from "../workers/lane.ts";
import { type Assignment, countingLane } from "./errands.ts";
import { showStatus } from "./status-line.ts";

const [NEXT, SENT] = [0, 1];

/** A piece's count or, until it is done, a lower bound. */
type Result = readonly [piece: number, count: bigint, isDone: boolean];

/** Threads wait for the last piece, so pieces must be small. */
const PIECES_PER_THREAD = 24;

/** A thread must start and compile the search anew, so it would only slow a search that is shorter than this. */
const MAX_SOLO_MILLISECONDS = 80;
const NEWS_MILLISECONDS = 100;
const MAX_SILENT_MILLISECONDS = 3000;

function takePieces(
  { pieces, counters }: Assignment,
  countPiece: ReturnType<typeof pieceCounter>,
  tell: (result: Result) => void,
): void {
  const take = () => pieces.at(Atomics.add(counters, NEXT, 1));
  for (let piece = take(); piece !== undefined; piece = take()) {
    const taken = piece;
    tell([piece, countPiece(piece, (atLeast) => tell([taken, atLeast, false])), true]);
  }
}

export function helpCount(assignment: Assignment, port: MessagePort): void {
  // The others would have to wait for a piece that was taken before this thread is ready for it.
  const countPiece = pieceCounter(assignment.plan, assignment.memory, true);
  let due = 0;
  takePieces(assignment, countPiece, (result) => {
    const [, , isDone] = result;
    if (!isDone && performance.now() < due) return;
    due = performance.now() + NEWS_MILLISECONDS;
    port.postMessage(result);
    Atomics.add(assignment.counters, SENT, 1);
    Atomics.notify(assignment.counters, SENT);
  });
}

/** Counts a part on `threadCount` threads, this one included, and blocks until the answer is in, as a script needs. */
export function countOnThreads(plan: Plan, part: Share, threadCount: number, watch?: Watch): bigint {
  const pieces = piecesOf(plan, part);
  const counters = new Int32Array(new SharedArrayBuffer(8));
  // Different pieces need many of the same results, so threads that share a count share one memory.
  const isShared = threadCount > 1 && pieces.length > 1;
  const memory = isShared ? new SharedArrayBuffer(MAX_REMEMBERED_BYTES) : MAX_REMEMBERED_BYTES;
  const assignment = { plan, pieces, counters, memory };
  const helpers = new Pool(threadCount - 1, () => countingLane("help"));
  /** One for each helper that has been started. */
  const ports: MessagePort[] = [];
  const [finished, begun] = [new Set<number>(), new Map<number, bigint>()];
  const started = performance.now();
  let [total, due, lastNews] = [0n, 0, started];

  function record([piece, count, isDone]: Result): void {
    if (finished.has(piece)) return;
    begun.set(piece, count);
    if (!isDone) return;
    begun.delete(piece);
    finished.add(piece);
    total += count;
  }
  function listen(): void {
    for (const port of ports) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        lastNews = performance.now();
        record(next.message);
      }
    }
    const atLeast = [...begun.values()].reduce((sum, count) => sum + count, total);
    watch?.({ atLeast, done: finished.size, of: pieces.length });
  }
  function tell(result: Result): void {
    record(result);
    const now = performance.now();
    const isWanted = () => ports.length < Math.min(threadCount - 1, pieces.length - counters[NEXT]);
    while (now - started > MAX_SOLO_MILLISECONDS && isWanted()) {
      const { port1, port2 } = new MessageChannel();
      // This thread blocks, so it cannot wait for a lane's turn. A failure shows as a piece that never arrives.
      const { service } = helpers.lanes[ports.length].start();
      service.help(assignment, transfer(port2, [port2 as Transferable])).catch(() => {});
      ports.push(port1);
    }
    if (now < due) return;
    due = now + NEWS_MILLISECONDS;
    listen();
  }

  try {
    const countPiece = pieceCounter(plan, memory);
    listen();
    takePieces(assignment, countPiece, tell);
    for (const piece of pieces) {
      while (!finished.has(piece)) {
        const sent = Atomics.load(counters, SENT);
        listen();
        if (finished.has(piece)) break;
        // This thread cannot hear of another's death while it blocks, so it takes over when the others fall silent.
        if (performance.now() - lastNews > MAX_SILENT_MILLISECONDS)
          record([piece, countPiece(piece, (atLeast) => tell([piece, atLeast, false])), true]);
        else Atomics.wait(counters, SENT, sent, NEWS_MILLISECONDS);
      }
    }
    return total;
  } finally {
    for (const port of ports) port.close();
    helpers.end();
  }
}

/** On a terminal, a long count shows how it stands. That line stays on screen if the run is interrupted. */
export function threadedCounter(threadCount = availableParallelism()): Counter {
  const forThreads = threadCount > 1 ? PIECES_PER_THREAD * threadCount : 1;
  return (count) => {
    const forecast = new Forecast();
    const plan = planOf(
      count,
      1,
      process.stderr.isTTY ? Math.max(MIN_WATCHED_PIECES, forThreads) : forThreads,
    );
    return countOnThreads(plan, WHOLE, threadCount, (standing) => {
      const outlook = forecast.update(standing, performance.now() / 1000);
      showStatus(
        () => `${outlook ? outlookText(outlook) : "Counting"}: at least ${boundText(standing, "congruence")}`,
      );
    });
  };
}
