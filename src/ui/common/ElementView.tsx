import { type CSSProperties, createContext, use } from "react";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import { DOT_RADIUS, type ElementPicture, pictureRow } from "../../diagram/picture.ts";
import { classColour } from "../../diagram/style.ts";
import type { Element } from "../../engine/elements/element.ts";
import type { Member, MemberPair } from "../../explorer/semigroup/subject.ts";
import { pick } from "../../workspace/selection.ts";
import { useField, useScreen, useWorkspace } from "../hooks.ts";
import { Tex } from "./Tex.tsx";

/** Without a `name` it is a part of a larger picture, which has one. */
function Diagram({
  picture: { width, height, dots, paths },
  name,
}: {
  picture: ElementPicture;
  name?: string;
}) {
  return (
    <svg
      role="img"
      aria-label={name}
      aria-hidden={!name || undefined}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: `${width / 15}em` }}
    >
      <path d={paths.join(" ")} />
      {dots.map(({ x, y }) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r={DOT_RADIUS} />
      ))}
    </svg>
  );
}

/** Its diagram where it has one and diagrams are wanted, and otherwise its formula. */
export function ElementView({ element }: { element: Element }) {
  const pictures = useField("pictures");
  const shown = element.kind === "class" ? element.representative : element;
  const row = pictures ? pictureRow(shown) : undefined;
  const label = elementLabel(element, element.kind === "bipartition" ? "inline" : "display");
  if (!row) return <Tex>{label}</Tex>;
  const isTuple = row.pieces.length > 1;
  return (
    <span
      className={element.kind === "class" ? "picture in-brackets" : "picture"}
      {...(isTuple && { role: "img", "aria-label": label.text })}
    >
      {row.pieces.map(({ piece, x }) =>
        "tex" in piece ? (
          <Tex key={x}>{piece}</Tex>
        ) : (
          <Diagram key={x} picture={piece} name={isTuple ? undefined : label.text} />
        ),
      )}
    </span>
  );
}

export function tint(colour: number | undefined): CSSProperties | undefined {
  if (colour === undefined || colour < 0) return undefined;
  const { fill, ink, darkFill } = classColour(colour);
  return { background: `light-dark(${fill}, ${darkFill})`, color: `light-dark(${ink}, var(--ink))` };
}

/** Takes the clicks on the elements within it, which otherwise go to the explorer. */
export const Picking = createContext<{ picked: readonly string[]; pick(text: string): void } | undefined>(
  undefined,
);

interface Props {
  readonly member: Member & { readonly colour?: number; readonly tag?: string };
  readonly isLit?: boolean;
  /** Only its tag is coloured, so that the grey of a group shows behind it. */
  readonly isClear?: boolean;
}

/** An element that can be picked, with the number of its class if it shares one. */
export function ElementButton({ member, isLit, isClear }: Props) {
  const workspace = useWorkspace();
  const { element, text, colour, tag } = member;
  const picking = use(Picking);
  const isPicked = useScreen(({ picked }) => picked.some((other) => other.text === text));
  return (
    <button
      type="button"
      className="element"
      data-lit={isLit || undefined}
      style={isClear ? undefined : tint(colour)}
      title={text}
      aria-label={tag ? `${text}, class ${tag}` : text}
      aria-pressed={picking ? picking.picked.includes(text) : isPicked}
      onClick={() => (picking ? picking.pick(text) : pick(workspace, { element, text }))}
    >
      <ElementView element={element} />
      {tag && <span className="tag" data-tag={tag} style={tint(colour)} />}
    </button>
  );
}

export function PairView({ pair }: { pair: MemberPair }) {
  return (
    <span className="formula">
      <ElementView element={pair[0].element} />
      <Tex>{"\\sim"}</Tex>
      <ElementView element={pair[1].element} />
    </span>
  );
}
