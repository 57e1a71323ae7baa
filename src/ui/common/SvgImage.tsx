import { type ComponentProps, useEffect, useState } from "react";
import { svgBlob } from "../dialogs/raster.ts";

/** The text of an SVG file as a picture. Its address lasts for as long as it is shown. */
export function SvgImage({ svg, alt, ...rest }: { svg: string } & ComponentProps<"img">) {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(svgBlob(svg));
    setAddress(url);
    return () => URL.revokeObjectURL(url);
  }, [svg]);
  return address && <img src={address} alt={alt} {...rest} />;
}
