import type { MatrixScene } from "../../diagram/scene.ts";
import { linesInBlocks } from "../../diagram/table-rows.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import type { Picture } from "../../explorer/descriptions/description.ts";
import { setsOfVertices, wangScene } from "../../explorer/descriptions/scenes.ts";
import { tint } from "../common/ElementView.tsx";
import { oneStop } from "../common/one-stop.ts";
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

function WangGraph({ graph, texts, onChange }: Omit<Props, "picture"> & { graph: Digraph }) {
  const sets = setsOfVertices(graph, texts);
  const choose = (vertex: number) => {
    const after = sets.with(vertex, sets[vertex] + 1);
    onChange([0, 1].map((set) => after.flatMap((own, x) => (own === set ? x + 1 : [])).join(", ")));
  };
  const describe = (x: number) => `Vertex ${x + 1}${sets[x] < 0 ? "" : `, in ${"HW"[sets[x]]}`}`;
  return (
    <div ref={oneStop}>
      <SceneView scene={wangScene(graph, sets)} choice={{ describe, choose }} />
      <p className="hint centred">Click a vertex to put it in H, then in W, then in neither.</p>
    </div>
  );
}

export function DescriptionPicture({ picture, ...rest }: Props) {
  if (picture.kind === "vertices") return <WangGraph graph={picture.graph} {...rest} />;
  const isTrace = picture.kind === "graph";
  return (
    <Scroll label={isTrace ? "The trace on the idempotents" : "The blocks on the sandwich matrix"}>
      {isTrace ? <SceneView scene={picture} /> : <Sandwich {...picture} />}
    </Scroll>
  );
}
