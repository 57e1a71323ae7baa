import { expose } from "comlink";
import { afterEach, expect, test, vi } from "vitest";
import { errorKind, InputError, LimitError } from "../engine/errors.ts";
import { newLane } from "./lanes.ts";
import "./serving.ts";

vi.mock("comlink", async (original) => ({ ...(await original()), expose: vi.fn() }));
const [[service]] = expose.mock.calls;
const comlink = await vi.importActual("comlink");

/** A lane whose worker is the real service at the far end of a message channel. */
function connect() {
  const { port1, port2 } = new MessageChannel();
  comlink.expose(service, port2);
  // biome-ignore lint/complexity/useArrowFunction: it is called with `new`
  vi.stubGlobal("Worker", function () {
    return Object.assign(port1, { terminate: () => port1.close() });
  });
  vi.stubGlobal("postMessage", () => undefined);
  return { lane: newLane(), worker: port1 };
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["input", { kind: "table", text: "1 2\n2 7" }, /7/],
  ["limit", { kind: "rees", zero: false, group: "(1,2)", matrix: "()\n".repeat(5000) }, /at most/],
  ["internal", null, /The explorer itself failed/],
])(
  "an error of kind %s keeps its kind and message across the worker boundary",
  async (kind, definition, words) => {
    const { lane } = connect();
    const error = await lane.run((remote) => remote.summarise(definition)).catch((thrown) => thrown);
    lane.end();
    expect([errorKind(error), error.message]).toEqual([kind, expect.stringMatching(words)]);
  },
);

test.each([
  [["message", "error"], /want of memory/],
  [["error"], /could not be loaded/],
])("a worker that sends %j gives an error of its own kind, with the likely cause", async (events, words) => {
  const { lane, worker } = connect();
  const send = () => events.map((type) => worker.dispatchEvent(new MessageEvent(type, { data: "ready" })));
  const error = await lane.run(() => new Promise(send)).catch((thrown) => thrown);
  expect([errorKind(error), error.message]).toEqual(["worker", expect.stringMatching(words)]);
});

test("a local error has the kind of its class", () => {
  const errors = [new InputError(), new LimitError(), new RangeError(), new TypeError(), "text"];
  expect(errors.map(errorKind)).toEqual(["input", "limit", "memory", "internal", "internal"]);
});
