import type { Work } from "../document/schema.ts";
import { handoutOf, withFiguresAs } from "../explorer/lessons/handout.ts";
import { writeArticle, writeSlides } from "../explorer/lessons/latex.ts";

export type HandoutForm = "print" | "article" | "slides";

/** For print, the steps with their figures in SVG. Otherwise a LaTeX file. */
export async function handout(work: Work, form: HandoutForm, hasSolutions: boolean) {
  const written = await withFiguresAs(form === "print" ? "svg" : "tikz", handoutOf(work, hasSolutions));
  return form === "print" ? written : (form === "article" ? writeArticle : writeSlides)(written);
}
