import type { ReactNode } from "react";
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
const TAG_ROOM = 18;
/** A word graph shrinks to this share of its size, while its labels keep this many pixels. */
const [LEAST_SCALE, MIN_TYPE] = [0.6, 13];

interface Props {
  readonly scene: GraphScene;
  readonly colours?: readonly (number | undefined)[];
  readonly tags?: readonly (string | undefined)[];
  /** What stands in a node in place of its label. */
  nodeView?(node: number): ReactNode;
  /** It takes the width of its parent, whatever that is. */
  readonly isSizedOutside?: boolean;
  /** Makes each node a button, with `describe` for its name. */
  readonly choice?: { readonly chosen: number; describe(node: number): string; choose(node: number): void };
  /** Lays a button over each node, which may be larger than the node is drawn. */
  readonly picking?: { describe(node: number): string; pick(node: number): void };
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
export function SceneView({
  scene,
  colours = [],
  tags = [],
  choice,
  picking,
  nodeView,
  isSizedOutside,
}: Props) {
  const Node = choice ? "button" : "span";
  const asButton = (node: number) =>
    choice && {
      type: "button" as const,
      "aria-pressed": choice.chosen === node,
      onClick: () => choice.choose(node),
    };
  const faceOf = (node: number) => {
    const { label } = scene.nodes[node];
    return nodeView ? nodeView(node) : label && <Tex>{label}</Tex>;
  };
  const bounds = sceneBounds(scene);
  const [left, top, width, height] = [
    bounds.left - SCENE_MARGIN,
    bounds.top - SCENE_MARGIN,
    bounds.width + 2 * SCENE_MARGIN + (tags.some(Boolean) ? TAG_ROOM : 0),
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
        ({ key, label, labelAt }) =>
          label && (
            <span
              key={key}
              className="scene-label"
              style={{ ...at(labelAt), fontSize: type(EDGE_LABEL_SCALE * FONT_SIZE) }}
            >
              <Tex>{label}</Tex>
            </span>
          ),
      )}
      {nodes.map((node) => (
        <Node
          key={node.key}
          {...asButton(node.key)}
          className="scene-node"
          data-emphasis={node.emphasis}
          style={{
            ...at(node),
            ...tint(colours[node.key] ?? node.colour),
            width: scaled(node.width),
            minWidth: scene.directed ? "fit-content" : undefined,
            height: scaled(node.height),
            borderRadius: scaled(cornerRadius(node)),
            fontSize: type(FONT_SIZE),
          }}
        >
          {choice ? (
            <>
              <span aria-hidden="true">{faceOf(node.key)}</span>
              <span className="visually-hidden">{choice.describe(node.key)}</span>
            </>
          ) : (
            faceOf(node.key)
          )}
          {node.isAccepting && <span className="ring" style={{ inset: scaled(RING_GAP - 1) }} />}
          {tags[node.key] && <span className="tag" data-tag={tags[node.key]} />}
        </Node>
      ))}
      {picking &&
        nodes.map((node) => (
          <button
            key={node.key}
            type="button"
            className="scene-target"
            aria-label={picking.describe(node.key)}
            style={{ ...at(node), width: scaled(node.width), height: scaled(node.height) }}
            onClick={() => picking.pick(node.key)}
          />
        ))}
    </figure>
  );
}
