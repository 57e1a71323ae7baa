// Makes a picture one stop of the Tab key, with the arrow keys inside it, whatever buttons it comes to hold.

import type { Point } from "../../diagram/scene.ts";
import { DIRECTIONS } from "../lattice/walk.ts";

/** How much more a step sideways counts than a step ahead, so that a row or a column is followed. */
const SIDEWAYS = 4;

/** The nearest button in a direction. Left and right run on from row to row, so they reach every button. */
function neighbour(buttons: HTMLElement[], from: HTMLElement, { x, y }: Point) {
  const here = from.getBoundingClientRect();
  let [nearest, least]: [HTMLElement | undefined, number] = [undefined, Infinity];
  for (const button of buttons) {
    const there = button.getBoundingClientRect();
    const across = (there.left + there.right - here.left - here.right) / 2;
    const down = (there.top + there.bottom - here.top - here.bottom) / 2;
    const [ahead, aside] = x ? [x * across, Math.abs(down)] : [y * down, Math.abs(across)];
    const isInLine = Math.abs(down) < here.height / 2;
    if (ahead <= 0 || isInLine !== (x !== 0) || ahead + SIDEWAYS * aside >= least) continue;
    [nearest, least] = [button, ahead + SIDEWAYS * aside];
  }
  return nearest ?? (x ? firstOfNextRow(buttons, here, x) : undefined);
}

/** The button at which reading goes on from the end of a row: forwards if `sign` is 1, and backwards if −1. */
function firstOfNextRow(buttons: HTMLElement[], here: DOMRect, sign: number): HTMLElement | undefined {
  const beyond = buttons.flatMap((button) => {
    const { top, bottom, left } = button.getBoundingClientRect();
    const down = (sign * (top + bottom - here.top - here.bottom)) / 2;
    return down >= here.height / 2 ? [{ button, down, across: sign * left }] : [];
  });
  const nextRow = Math.min(...beyond.map(({ down }) => down)) + here.height / 2;
  return beyond.filter(({ down }) => down < nextRow).sort((a, b) => a.across - b.across)[0]?.button;
}

/** For the `ref` of the picture's container. One that scrolls is itself the stop while it has no button. */
export function oneStop(picture: HTMLElement | null): (() => void) | undefined {
  if (!picture) return undefined;
  const scrolls = picture.classList.contains("scroll");
  const buttons = () => [...picture.querySelectorAll<HTMLElement>("button:enabled")];
  let stop: HTMLElement | undefined;
  let wasClicked = false;
  const mark = () => {
    const all = buttons();
    if (!stop || !all.includes(stop)) stop = all[0];
    for (const button of all) {
      const index = button === stop ? 0 : -1;
      if (button.tabIndex !== index) button.tabIndex = index;
    }
    if (scrolls) picture.tabIndex = stop ? -1 : 0;
  };
  const follow = ({ target }: Event) => {
    if (!(target instanceof HTMLButtonElement)) return;
    stop = target;
    mark();
  };
  const press = (event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    // A presenter who has clicked an element still walks the diagram with the arrows.
    if (wasClicked && picture.closest(".app:not([data-mode=explore])")) return;
    if (!(target instanceof HTMLButtonElement) || altKey || ctrlKey || metaKey) return;
    const direction = DIRECTIONS[key];
    if (!direction && key !== "Home" && key !== "End") return;
    event.preventDefault();
    event.stopPropagation();
    const shown = buttons().filter((button) => button.getClientRects().length > 0);
    (direction ? neighbour(shown, target, direction) : shown.at(key === "Home" ? 0 : -1))?.focus();
  };
  const listening = new AbortController();
  const { signal } = listening;
  picture.addEventListener("focusin", follow, { signal });
  picture.addEventListener("keydown", press, { signal });
  picture.addEventListener("pointerdown", () => (wasClicked = true), { signal });
  picture.addEventListener("keyup", ({ key }) => (wasClicked &&= key !== "Tab"), { signal });
  const watcher = new MutationObserver(mark);
  watcher.observe(picture, { childList: true, subtree: true, attributeFilter: ["disabled"] });
  mark();
  return () => {
    listening.abort();
    watcher.disconnect();
  };
}
