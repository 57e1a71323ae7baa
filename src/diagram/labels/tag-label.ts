import type { Label } from "../scene.ts";

/** The mark of a class. It is sans serif, so that it is not taken for an element or a subscript. */
export const tagLabel = (tag: string): Label => ({
  tex: `\\mathsf{${tag.replaceAll("#", "\\#")}}`,
  text: tag,
});
