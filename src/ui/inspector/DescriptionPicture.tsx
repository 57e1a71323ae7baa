import { isDrawable } from "../../diagram/layout/digraph-scene.ts";
import type { MatrixScene } from "../../diagram/scene.ts";
import { linesInBlocks } from "../../diagram/table-rows.ts";
import type { Picture } from "../../explorer/descriptions/description.ts";
import { tint } from "../common/ElementView.tsx";
import { GraphPicture } from "../common/GraphPicture.tsx";
import { SceneView } from "../common/SceneView.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { Tex } from "../common/Tex.tsx";

/** Rows and columns are sorted by block, and keep their numbers. */
function Sandwich({ entries, rowBlocks, columnBlocks }: MatrixScene) {
  const linesOf = (blocks: typeof rowBlocks, shift: number) =>
    linesInBlocks(blocks, shift).map(({ line, isFirst, colour }) => ({
      line,
      className: isFirst ? "block-start" : undefined,
      style: tint(colour),
    }));
  const columns = linesOf(columnBlocks, 0);
  return (
    <table className="products sandwich" aria-label="Sandwich matrix in blocks">
      <tbody>
        <tr>
          <td />
          {columns.map(({ line, ...look }) => (
            <th key={line} scope="col" {...look}>
              {line + 1}
            </th>
          ))}
        </tr>
        {linesOf(rowBlocks, columnBlocks.length).map(({ line: row, className, style }) => (
          <tr key={row} className={className}>
            <th scope="row" style={style}>
              {row + 1}
            </th>
            {columns.map((column) => (
              <td key={column.line} className={column.className}>
                <Tex>{entries[row][column.line]}</Tex>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  readonly picture: Picture;
  /** The texts of the description's fields, which a click on the picture may change. */
  readonly texts: readonly string[];
  onChange(texts: string[]): void;
}

function WangGraph({ picture, texts, onChange }: Props & { picture: { kind: "graph" } }) {
  if (!isDrawable(picture.graph)) return null;
  const [h, w] = texts.map((text) => text.match(/\d+/g)?.map((digits) => Number(digits) - 1) ?? []);
  const roleOf = (vertex: number) => (h.includes(vertex) ? "H" : w.includes(vertex) ? "W" : undefined);
  const cycle = (vertex: number) => {
    const next = { none: "H", H: "W", W: undefined }[roleOf(vertex) ?? "none"];
    const roleAfter = (other: number) => (other === vertex ? next : roleOf(other));
    const textOf = (role: string) =>
      picture.graph.flatMap((_, other) => (roleAfter(other) === role ? other + 1 : [])).join(", ");
    onChange([textOf("H"), textOf("W")]);
  };
  return (
    <>
      <GraphPicture graph={picture.graph} roleOf={roleOf} onVertex={cycle} />
      <p className="hint centred">Click a vertex to put it in H, then in W, then in neither.</p>
    </>
  );
}

export function DescriptionPicture({ picture, ...rest }: Props) {
  if (picture.kind === "graph") return <WangGraph picture={picture} {...rest} />;
  return (
    <Scroll
      label={picture.kind === "trace" ? "The trace on the idempotents" : "The blocks on the sandwich matrix"}
    >
      {picture.kind === "matrix" ? (
        <Sandwich {...picture} />
      ) : (
        <SceneView
          scene={picture.scene}
          colours={picture.tints.map(({ colour }) => colour)}
          tags={picture.tints.map(({ tag }) => tag)}
        />
      )}
    </Scroll>
  );
}
