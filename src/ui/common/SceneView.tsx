import { Fragment, type ReactNode } from "react";
import { RING_GAP } from "../../diagram/annotations.ts";
import {
  EDGE_LABEL_SCALE,
  edgePath,
  MIN_READABLE_ZOOM,
  sceneBounds,
  startPath,
} from "../../diagram/geometry.ts";
import { cornerRadius, FONT_SIZE } from "../../diagram/labels/measure.ts";
import type { GraphScene, Point, SceneBlock } from "../../diagram/scene.ts";
import { edgeColour } from "../../diagram/style.ts";
import { tint } from "./ElementView.tsx";
import { Tex } from "./Tex.tsx";

export const SCENE_MARGIN = 6;

/** A word graph shrinks to this share of its size, while its labels keep this many pixels. */
const [LEAST_SCALE, MIN_TYPE] = [0.6, 13];

interface Props {
  readonly scene: GraphScene;
  /** What stands in a node in place of its label. */
  nodeView?(node: number): ReactNode;
  /** It takes the width of its parent, whatever that is. */
  readonly isSizedOutside?: boolean;
  /** Lays a button over each node, with `describe` for its name. It may be larger than the node is drawn. */
  readonly choice?: { readonly chosen?: number; describe(node: number): string; choose(node: number): void };
  /** Makes the label of each edge a button that removes it. */
  onRemoveEdge?(edge: number): void;
}

/** The outline is what shows of a wider stroke under the fill. */
function Block({ shapes, colour }: SceneBlock) {
  const layer = (paint: string | number, extra: number) => (
    <g style={{ fill: String(paint), stroke: String(paint) }}>
      {shapes.map(({ path, width }) => (
        <path key={path} d={path} strokeWidth={width + extra} />
      ))}
    </g>
  );
  return (
    <g className="block" strokeLinecap="round" strokeLinejoin="round">
      {layer("var(--edge)", 1.6)}
      {layer(tint(colour)?.background ?? "var(--paper)", 0)}
    </g>
  );
}

/**
 * A small scene, without pan or zoom. It shrinks to fit, as far as it can be read, and then scrolls.
 * Where its panel offers a `--scene-height`, it grows or shrinks to that.
 */
export function SceneView({ scene, choice, nodeView, isSizedOutside, onRemoveEdge }: Props) {
  const EdgeLabel = onRemoveEdge ? "button" : "span";
  const bounds = sceneBounds(scene);
  const [left, top, width, height] = [
    bounds.left - SCENE_MARGIN,
    bounds.top - SCENE_MARGIN,
    bounds.width + 2 * SCENE_MARGIN,
    bounds.height + 2 * SCENE_MARGIN,
  ];
  const scaled = (length: number) => `${(100 * length) / width}cqw`;
  const type = (size: number) => (scene.directed ? `max(${MIN_TYPE}px, ${scaled(size)})` : scaled(size));
  const at = ({ x, y }: Point) => ({ left: scaled(x - left), top: scaled(y - top) });
  const edges = scene.edges.map((edge, key) => ({
    ...edge,
    ...edgePath(scene, edge),
    key,
    ink: edge.colour === undefined ? "var(--line)" : edgeColour(edge.colour),
  }));
  const nodes = scene.nodes.map((node, key) => ({ ...node, key, entry: startPath(node) }));
  return (
    <figure
      className="scene"
      aria-label={scene.title}
      style={
        isSizedOutside
          ? undefined
          : {
              maxWidth: `min(${width / height} * var(--scene-height, ${height / 14}em), ${width / 8}em)`,
              minWidth: (scene.directed ? LEAST_SCALE : MIN_READABLE_ZOOM) * width,
            }
      }
    >
      <svg viewBox={`${left} ${top} ${width} ${height}`} aria-hidden="true">
        {scene.blocks?.map((block) => (
          <Block key={block.nodes[0]} {...block} />
        ))}
        {edges.map(({ key, path, arrowhead, ink }) => (
          <g key={key}>
            <path d={path} fill="none" style={{ stroke: ink }} strokeWidth={1.3} />
            {arrowhead && <path d={arrowhead} style={{ fill: ink }} />}
          </g>
        ))}
        {nodes.map(
          ({ key, x, y, entry }) =>
            entry && (
              <g key={key} className="start" transform={`translate(${x} ${y})`}>
                <path d={entry.path} style={{ stroke: "var(--ink)" }} strokeWidth={1.3} />
                <path d={entry.arrowhead} style={{ fill: "var(--ink)" }} />
              </g>
            ),
        )}
      </svg>
      {edges.map(
        ({ key, from, to, label, labelAt }) =>
          label && (
            <EdgeLabel
              key={key}
              className="scene-label"
              style={{ ...at(labelAt), fontSize: type(EDGE_LABEL_SCALE * FONT_SIZE) }}
              title={onRemoveEdge && `Remove the edge from ${from + 1} to ${to + 1}`}
              onClick={() => onRemoveEdge?.(key)}
            >
              <Tex>{label}</Tex>
            </EdgeLabel>
          ),
      )}
      {nodes.map(({ key, label, asides: [aside] = [], ...node }) => {
        const [width, height, borderRadius] = [node.width, node.height, cornerRadius(node)].map(scaled);
        const box = { ...at(node), width, height, borderRadius, fontSize: type(FONT_SIZE) };
        return (
          <Fragment key={key}>
            <span
              className="scene-node"
              aria-hidden={choice && true}
              data-emphasis={choice?.chosen === key ? "selected" : node.emphasis && "lit"}
              style={{ ...box, ...tint(node.colour), minWidth: scene.directed ? "fit-content" : undefined }}
            >
              {nodeView ? nodeView(key) : label && <Tex>{label}</Tex>}
              {node.isAccepting && <span className="ring" style={{ inset: scaled(RING_GAP - 1) }} />}
              {aside && !nodeView && <span className="tag" data-tag={aside.label.text} />}
            </span>
            {choice && (
              <button
                type="button"
                className="scene-target"
                aria-label={choice.describe(key)}
                aria-pressed={choice.chosen === undefined ? undefined : choice.chosen === key}
                style={box}
                onClick={() => choice.choose(key)}
              />
            )}
          </Fragment>
        );
      })}
    </figure>
  );
}
