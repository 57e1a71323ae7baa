/** Pixels that a hand may drift between the two clicks of a double click. */
const DRIFT = 5;

/**
 * The first click of a double click may move another button under the pointer, as adding a pair moves that pair's
 * Remove there. The second click was not meant for that button, so it is dropped.
 */
export function dropStrayClicks(): void {
  let first: { button: Element | null; x: number; y: number } | undefined;
  const check = (event: MouseEvent) => {
    const { target, detail, x, y } = event;
    const button = target instanceof Element ? target.closest("button") : null;
    if (detail <= 1 || !first || Math.hypot(x - first.x, y - first.y) > DRIFT) first = { button, x, y };
    else if (button && button !== first.button) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  window.addEventListener("click", check, { capture: true });
}
