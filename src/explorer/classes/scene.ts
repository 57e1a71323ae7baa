import type { Scene } from "../../diagram/scene.ts";
import type { Inspection } from "../inspection/inspection.ts";
import type { EggBox } from "./egg-box.ts";

export const eggBoxFigure = (view: EggBox, pictures: boolean): Scene => ({
  ...view,
  title: "Egg-box diagram",
  pictures,
});

const LIST_TITLE = "List of classes";

/** What a figure is called in a menu, whichever page of it is shown. */
export const figureName = ({ kind, title }: Scene) => (kind === "class list" ? LIST_TITLE : title);

/** The view of the classes as a figure, if it is one. */
export function classScene(view: Inspection["classes"]["value"], pictures: boolean): Scene | undefined {
  if (view?.kind === "egg-box") return eggBoxFigure(view, pictures);
  if (view?.kind === "classes") {
    const { classes, page, pageCount } = view;
    const part = pageCount > 1 ? `, page ${page.number + 1} of ${pageCount}` : "";
    return { kind: "class list", title: LIST_TITLE + part, classes, pictures };
  }
  return view?.kind === "action" || view?.kind === "picture" || view?.kind === "automaton"
    ? view.scene
    : view;
}
