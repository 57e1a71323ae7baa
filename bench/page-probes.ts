// Each function here is sent to the page as text, so it may use nothing from outside itself. Times are in seconds.

/** From a click, the choice of an option or the press of `key`, until nothing is busy and a frame has been drawn. */
export async function timeOfAction(target: HTMLElement, key?: string): Promise<number> {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const start = performance.now();
  if (key) target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
  else if (target instanceof HTMLOptionElement) {
    target.selected = true;
    target.closest("select")?.dispatchEvent(new Event("change", { bubbles: true }));
  } else target.click();
  await frame();
  while (document.querySelector('[aria-busy="true"]')) await new Promise((done) => setTimeout(done, 4));
  await frame();
  return (performance.now() - start) / 1000;
}

/** A list that goes on filling with the length of each main-thread task of 50 ms or more. */
export function watchTasks(): number[] {
  const lengths: number[] = [];
  new PerformanceObserver((list) =>
    lengths.push(...list.getEntries().map(({ duration }) => duration / 1000)),
  ).observe({ type: "longtask" });
  return lengths;
}

/** Zooms in and out again about the middle, a notch of the wheel in each frame. */
export async function framesPerSecond(diagram: HTMLElement): Promise<number> {
  const frames = 120;
  const { x, y, width, height } = diagram.getBoundingClientRect();
  const target = diagram.querySelector(".graph canvas");
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    const deltaY = frame < frames / 2 ? -6 : 6;
    target?.dispatchEvent(
      new WheelEvent("wheel", {
        deltaY,
        clientX: x + width / 2,
        clientY: y + height / 2,
        bubbles: true,
        cancelable: true,
      }),
    );
    await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (performance.now() - start);
}

/** From following a link until the first member of a series is drawn, and until the status has this text. */
export async function timesOfLink([fragment, text]: readonly string[]): Promise<{
  first: number;
  whole: number;
}> {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  const status = () => document.querySelector('[role="status"][aria-busy="false"]')?.textContent;
  let first = Infinity;
  location.assign(fragment);
  while (!status()?.includes(text)) {
    if (seconds() > 60) throw new Error(`The status never said "${text}".`);
    await frame();
    if (document.querySelector(".series-row .member")) first = Math.min(first, seconds());
  }
  await frame();
  return { first, whole: seconds() };
}
