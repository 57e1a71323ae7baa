import { speltOutIn } from "../diagram/labels/text-label.ts";
import type { Work } from "../document/schema.ts";
import { forLualatex } from "../explorer/lessons/paper/engines.ts";
import { rowsOnPage, withFiguresAs } from "../explorer/lessons/paper/figures.ts";
import { handoutOf } from "../explorer/lessons/paper/handout.ts";
import { writeArticle } from "../explorer/lessons/paper/latex.ts";
import { writeSlides } from "../explorer/lessons/paper/slides.ts";

export type HandoutForm = "print" | "article" | "slides";

/** For print, the steps with their figures in SVG. Otherwise a file for pdflatex, and one for lualatex if that is needed. */
export async function handout(work: Work, form: HandoutForm, hasSolutions: boolean) {
  const whole = handoutOf(work, hasSolutions);
  if (form === "print") {
    const { title, steps } = await withFiguresAs("svg", whole);
    return { printed: { title, steps: steps.map((step) => ({ ...step, rows: rowsOnPage(step) })) } };
  }
  const latex =
    form === "article"
      ? writeArticle(await withFiguresAs("tikz", whole))
      : writeSlides(await withFiguresAs("tikz", whole, "slide"));
  const lacking = speltOutIn(latex);
  return { latex, lacking, lualatex: lacking.length > 0 ? forLualatex(latex) : undefined };
}

export type PrintedHandout = NonNullable<Awaited<ReturnType<typeof handout>>["printed"]>;
