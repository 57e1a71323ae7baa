import type { CSSProperties } from "react";
import { sceneBounds } from "../../diagram/geometry.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { MAX_MEMBERS, newWork, type Series } from "../../document/schema.ts";
import { counted } from "../../engine/errors.ts";
import { missingMember, type SeriesMember, valuesOfN } from "../../explorer/series/members.ts";
import { NOT_PROVED, patternWords, type SeriesRow, seriesRows } from "../../explorer/series/table.ts";
import { visit } from "../../workspace/documents.ts";
import { selectInSeries } from "../../workspace/selection.ts";
import { Button, Fault, NumberInput } from "../common/controls.tsx";
import { isTerm } from "../common/glossary.ts";
import { Prose } from "../common/Prose.tsx";
import { SCENE_MARGIN, SceneView } from "../common/SceneView.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useField, useJob, useWorkspace } from "../hooks.ts";
import { SideSwitch } from "../lattice/SideSwitch.tsx";
import { useSelectedKeys } from "../results.ts";
import "./series.css";

const sceneWidth = (scene: GraphScene) => sceneBounds(scene).width + 2 * SCENE_MARGIN;

/** A row of at most this many pixels, such as one of chains, leaves room for the table beside it. */
const MAX_SLIM_ROW = 330;

const TERM = { tex: "n", text: "n" };

function RangeFields({ series }: { series: Series }) {
  const workspace = useWorkspace();
  const { from, to } = series;
  const change = (first: number, last: number) =>
    workspace.edit({ series: { ...series, from: first, to: last, at: undefined } }, "range");
  return (
    <div className="row wrap">
      <Tex>{TERM}</Tex> from
      <NumberInput
        label="First n"
        least={0}
        most={1e6}
        value={from}
        onChange={(first) => change(first, Math.min(Math.max(first, to), first + MAX_MEMBERS - 1))}
      />
      to
      <NumberInput
        label="Last n"
        least={from}
        most={from + MAX_MEMBERS - 1}
        value={to}
        onChange={(last) => change(from, last)}
      />
    </div>
  );
}

interface MemberProps {
  readonly member: SeriesMember;
  readonly scene?: GraphScene;
  readonly isInspected: boolean;
  /** The selected congruence of the inspected member. */
  readonly selected?: SeriesMember["nodes"][number];
}

function MemberView({ member, scene, isInspected, selected }: MemberProps) {
  const workspace = useWorkspace();
  const isRunning = useJob("series", ({ phase }) => phase === "running");
  const { n, nodes, symbol, definition, fault } = member;
  const chosen = nodes.findIndex((node) =>
    isInspected ? node === selected : selected?.sharedName && node.sharedName === selected.sharedName,
  );
  const openAlone = () => {
    const key = nodes[chosen]?.key;
    const { side, bound, labels } = workspace.work;
    if (definition)
      visit(
        workspace,
        newWork({ definition, side, bound, labels, selection: key === undefined ? [] : [key] }),
      );
  };
  const choice = {
    chosen,
    describe: (node: number) =>
      `${nodes[node].name?.text ?? counted(nodes[node].classCount, "class")} for n = ${n}`,
    choose: (node: number) => selectInSeries(workspace, member, nodes[node].key),
  };
  return (
    <li aria-current={isInspected || undefined}>
      {scene && nodes.length > 0 ? (
        <div className="member" style={{ "--width": sceneWidth(scene) } as CSSProperties}>
          <SceneView scene={scene} choice={choice} isSizedOutside />
        </div>
      ) : (
        <p className="hint">
          {fault ??
            (isRunning ? "This lattice is still to come." : "This lattice was not found before Stop.")}
        </p>
      )}
      <Button look="quiet" disabled={!definition} title="Open this member alone" onClick={openAlone}>
        <span aria-hidden>
          <Tex>{symbol}</Tex>
        </span>
        <span className="visually-hidden">Open the member n = {n} alone</span>
      </Button>
    </li>
  );
}

function SeriesTable({ members, rows }: { members: readonly SeriesMember[]; rows: readonly SeriesRow[] }) {
  return (
    <Scroll label="Table of the series" className="series-table">
      <table style={{ "--columns": members.length + 1 } as CSSProperties}>
        <tbody>
          <tr>
            <th scope="row">
              <Tex>{TERM}</Tex>
            </th>
            {members.map(({ n }) => (
              <th key={n} scope="col">
                {n}
              </th>
            ))}
            {rows.some(({ pattern }) => pattern) && (
              <th scope="col" className="fit">
                a formula that fits, and is not proved
              </th>
            )}
          </tr>
          {rows.map(({ fact, cells, pattern }) => (
            <tr key={fact} data-fact={fact}>
              <th scope="row">{isTerm(fact) ? <Term name={fact} /> : fact}</th>
              {members.map(({ n }, place) => (
                <td key={n}>{cells[place]}</td>
              ))}
              {pattern && new Set(cells).size > 1 && (
                <td className="fit">
                  <Prose>{patternWords(pattern)}</Prose>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

/** The lattices of a series side by side, with its table. It takes the place of the diagram. */
export default function SeriesPanel() {
  const [series, definition] = [useField("series"), useField("definition")];
  const { request, result, phase } = useJob("series");
  const key = useSelectedKeys().at(-1);

  if (!series) return null;
  const { members: found = [], scenes = [] } = (result?.request === request && result?.value) || {};
  const members = valuesOfN(series).map((n, place) => found[place] ?? missingMember(n));
  const inspected = found.find((member) => JSON.stringify(member.definition) === JSON.stringify(definition));
  const rows = seriesRows(members);
  const pattern = rows.find(({ fact }) => fact === "congruences")?.pattern;
  const hasNew = scenes.some(({ nodes }) => nodes.some(({ emphasis }) => emphasis));
  const isBroken = phase === "done" && found.every((member) => !member.definition);
  const widest = Math.max(0, ...scenes.map(sceneWidth));
  const extent = {
    "--row-width": scenes.reduce((sum, scene) => sum + (scene.nodes.length > 0 ? sceneWidth(scene) : 140), 0),
    "--row-height": Math.max(
      1,
      ...scenes.map((scene) => (scene.nodes.length > 0 ? sceneBounds(scene).height : 0)),
    ),
  };
  return (
    <section className="panel lattice series column" aria-label="Series">
      <div className="toolbar row wrap apart">
        <RangeFields series={series} />
        <SideSwitch />
      </div>
      {isBroken ? (
        <div className="placeholder">
          <Fault>{found[0].fault}</Fault>
        </div>
      ) : (
        <div className="scroll series-body">
          <div data-slim={widest * members.length <= MAX_SLIM_ROW || undefined}>
            <p className="answer" aria-live="polite">
              {pattern ? (
                <>
                  The number of congruences is <Prose>{patternWords(pattern)}</Prose>. {NOT_PROVED}
                </>
              ) : (
                phase === "done" &&
                "No formula fits these numbers of congruences. A longer range may show one."
              )}
            </p>
            <Scroll label="The lattices" className="series-row" isPicture>
              <ul style={extent as CSSProperties}>
                {members.map((member, place) => (
                  <MemberView
                    key={member.n}
                    member={member}
                    scene={scenes[place]}
                    isInspected={member === inspected}
                    selected={inspected?.nodes.find((node) => node.key === key)}
                  />
                ))}
              </ul>
            </Scroll>
            {hasNew && (
              <p className="hint centred">
                A highlighted name is new: the lattice on its left does not have it.
              </p>
            )}
            {rows.length > 0 && <SeriesTable members={members} rows={rows} />}
          </div>
        </div>
      )}
    </section>
  );
}
