import type { Scene } from "../../diagram/scene.ts";
import { Fault } from "../common/controls.tsx";
import { SvgImage } from "../common/SvgImage.tsx";
import { useAnswer } from "../hooks.ts";

/** A picture from the console, as its SVG export. */
export function Splash({ scene }: { scene: Scene }) {
  const { value, fault } = useAnswer("svgOf", [scene]);

  if (fault) return <Fault>{fault}</Fault>;
  return value ? (
    <SvgImage className="splash" svg={value} alt={scene.title} />
  ) : (
    <p className="hint">Drawing…</p>
  );
}
