import { useState } from "react";
import { useStore } from "zustand";
import { newWork } from "../../document/schema.ts";
import type { SmallId } from "../../engine/catalogue/catalogue.ts";
import { MAX_SMALL_ORDER } from "../../engine/catalogue/keys.ts";
import { counted, grouped, messageOf } from "../../engine/errors.ts";
import type { Side } from "../../engine/side.ts";
import { FIRST_SEARCH, type Search, writeSearch } from "../../explorer/catalogue/search.ts";
import type { Findings } from "../../workers/search-pool.ts";
import { visit } from "../../workspace/documents.ts";
import { refuseToOpen } from "../../workspace/opening.ts";
import { CopyButton } from "../common/CopyButton.tsx";
import { Button, Fault } from "../common/controls.tsx";
import { Card } from "../common/Gallery.tsx";
import { useLasting } from "../common/lasting.ts";
import { oneStop } from "../common/one-stop.ts";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { useAnswer, useWorkspace } from "../hooks.ts";
import { appAddress } from "../page/bringing.ts";
import { useSearching } from "./searching.ts";

const PAGE = 12;

function Result({ order, number, isDual, side }: SmallId & { side: Side }) {
  const workspace = useWorkspace();
  const id = { order, number, isDual };
  const { value: entry } = useAnswer("catalogueEntry", [id, side]);
  const open = async () => {
    try {
      const { definition } = entry ?? (await workspace.ask("catalogueEntry", id, side));
      visit(workspace, newWork({ definition, side }), false);
    } catch (error) {
      refuseToOpen(workspace, "that semigroup", messageOf(error));
    }
  };
  const blank = <span className="thumbnail">{entry && "too large to sketch"}</span>;
  const noun = side === "two-sided" ? "congruence" : `${side} congruence`;
  return (
    <Card
      title={`Order ${order}, number ${grouped(number)}${isDual ? ", dual" : ""}`}
      text={
        <>
          {entry?.nature} <br />
          {entry && counted(entry.congruenceCount, noun)}
        </>
      }
      picture={entry?.sketch ? <Thumbnail sketch={entry.sketch} /> : blank}
      onOpen={open}
    />
  );
}

function countsByOrder({ parts, found }: Findings): [order: number, count: number][] {
  const counts = new Map<number, number>();
  for (const [k, { length }] of found.entries())
    if (length > 0) counts.set(parts[k].order, (counts.get(parts[k].order) ?? 0) + length);
  return [...counts];
}

const totalOf = ({ found }: Findings) => found.reduce((sum, { length }) => sum + length, 0);

function answerOf(findings: Findings, isStopped: boolean): string {
  const { parts, found } = findings;
  const total = totalOf(findings);
  const some = total === 0 ? "No semigroups" : counted(total, "semigroup");
  if (found.length < parts.length)
    return `${some} so far: ${isStopped ? "stopped in" : "searching"} order ${parts[found.length].order}`;
  const [least, most] = [parts[0].order, parts[parts.length - 1].order];
  return `${some} ${least === most ? `of order ${most}` : least === 1 ? `up to order ${most}` : `of orders ${least} to ${most}`}`;
}

function Cards({ findings, side }: { findings: Findings; side: Side }) {
  const [length, setLength] = useState(PAGE);
  const ids: SmallId[] = [];
  for (const [k, numbers] of findings.found.entries()) {
    for (const signed of numbers.subarray(0, length - ids.length))
      ids.push({ order: findings.parts[k].order, number: Math.abs(signed), isDual: signed < 0 });
  }
  return (
    <>
      <ul ref={oneStop} className="gallery" aria-label="Semigroups found">
        {ids.map((id) => (
          <Result key={`${id.order} ${id.number} ${id.isDual} ${side}`} {...id} side={side} />
        ))}
      </ul>
      {totalOf(findings) > length && <Button onClick={() => setLength(length + 2 * PAGE)}>Show more</Button>}
    </>
  );
}

function Found({ request, findings }: { request: Search; findings: Findings }) {
  const { job, change } = useSearching();
  const phase = useStore(job.store, (state) => (state.request === request ? state.phase : "idle"));
  const isLong = useLasting(phase === "running");
  const { parts, found } = findings;
  const counts = countsByOrder(findings);
  const canGoFurther = phase === "done" && parts[parts.length - 1].order < MAX_SMALL_ORDER;
  return (
    <>
      <div className="row wrap">
        <p className="search-answer" aria-live="polite" aria-busy={phase === "running"}>
          {answerOf(findings, phase === "stopped")}
        </p>
        {(isLong || phase === "stopped") && (
          <progress aria-label="Searched" max={parts.length} value={found.length} />
        )}
        {isLong && <Button onClick={() => job.stop()}>Stop</Button>}
        {phase === "stopped" && <Button onClick={() => job.resume()}>Go on</Button>}
        {canGoFurther && (
          <Button onClick={() => change({ orders: `${parts[0].order}-${MAX_SMALL_ORDER}` })}>
            Go on to order {MAX_SMALL_ORDER}
          </Button>
        )}
      </div>
      {counts.length > 0 && (
        <p className="hint">
          {counts.length > 1 &&
            `${counts.map(([order, count]) => `${grouped(count)} of order ${order}`).join(", ")}. `}
          A semigroup and its dual, which multiplies in the opposite order, count as one.
        </p>
      )}
      <Cards key={writeSearch(request)} findings={findings} side={request.side} />
    </>
  );
}

export function SearchResults() {
  const { job, search, change } = useSearching();
  const { result, fault } = useStore(job.store);
  const link = writeSearch(search);
  return (
    <section className="search-results stack" aria-label="Results">
      <div className="row">
        <h3 className="grow">Results, smallest first</h3>
        <Button disabled={link === writeSearch(FIRST_SEARCH)} onClick={() => change(FIRST_SEARCH)}>
          Clear
        </Button>
        <CopyButton label="Copy link" content={`${appAddress()}#find=${link}`} />
      </div>
      <Fault>{fault}</Fault>
      {!fault &&
        (result ? (
          <Found request={result.request} findings={result.value} />
        ) : (
          <p className="hint">Searching…</p>
        ))}
    </section>
  );
}
