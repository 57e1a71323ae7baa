import type { Sketch } from "../../diagram/thumbnail.ts";

export function Thumbnail({ sketch }: { sketch: Sketch | undefined }) {
  if (!sketch) return <span className="thumbnail" />;
  return (
    <svg className="thumbnail" aria-hidden="true" viewBox={sketch.box}>
      <path className="stroke" d={sketch.edges} />
      <path className="dots" data-dense={sketch.isDense || undefined} d={sketch.dots} />
    </svg>
  );
}
