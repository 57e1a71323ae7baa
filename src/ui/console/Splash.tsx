import type { Scene } from "../../diagram/scene.ts";
import { Fault } from "../common/controls.tsx";
import { useSvgAddress } from "../common/object-url.ts";
import { useAnswer } from "../hooks.ts";

/** A picture from the console, as its SVG export. */
export function Splash({ scene }: { scene: Scene }) {
  const { value, fault } = useAnswer("svgOf", [scene]);
  const source = useSvgAddress(value);
  if (fault) return <Fault>{fault}</Fault>;
  return source ? (
    <img className="splash" src={source} alt={scene.title} />
  ) : (
    <p className="hint">Drawing…</p>
  );
}
