import { useEffect, useState } from "react";
import { svgBlob } from "../dialogs/raster.ts";

/** An address for the text of an SVG file, for as long as the component shows it. */
export function useSvgAddress(svg: string | undefined): string | undefined {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    if (svg === undefined) return;
    const url = URL.createObjectURL(svgBlob(svg));
    setAddress(url);
    return () => URL.revokeObjectURL(url);
  }, [svg]);
  return address;
}
