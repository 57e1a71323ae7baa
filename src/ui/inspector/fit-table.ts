export const MIN_FONT_PIXELS = 11;
const MAX_ZOOM = { usual: 1.5, maximised: 2.5 };

/** For the `ref` of a table in a scrolling room: scales it to fill the room, but never too small to read. */
export function fitTable(table: HTMLElement | null): (() => void) | undefined {
  const room = table?.parentElement;
  if (!table || !room) return undefined;
  const sizes = () => [room.clientWidth, room.clientHeight, table.offsetWidth, table.offsetHeight].join();
  let fitted = "";
  const fit = () => {
    const { paddingLeft, paddingTop, flexGrow } = getComputedStyle(room);
    table.style.zoom = "1";
    table.style.removeProperty("--scale");
    const width = room.clientWidth - 2 * Number.parseFloat(paddingLeft);
    const least = MIN_FONT_PIXELS / Number.parseFloat(getComputedStyle(table).fontSize);
    // An algebra's two tables stand side by side if they can be read so.
    if (table.toggleAttribute("data-beside", table.childElementCount === 2))
      table.toggleAttribute("data-beside", width / table.offsetWidth >= least);
    const across = width / table.offsetWidth;
    // On a page that scrolls, the room grows with the table.
    const caption = table.nextElementSibling?.clientHeight ?? 0;
    const height = room.clientHeight - 2 * Number.parseFloat(paddingTop) - caption;
    const down = flexGrow === "0" ? Infinity : height / table.offsetHeight;
    const most = table.closest("[data-maximised]")
      ? MAX_ZOOM.maximised
      : down < Infinity
        ? MAX_ZOOM.usual
        : 1;
    const zoom = Math.min(most, Math.max(least, 0.99 * Math.min(across, down)));
    table.style.zoom = String(zoom);
    table.style.setProperty("--scale", String(Math.min(1, zoom)));
    fitted = sizes();
  };
  let frame = 0;
  // Fitting changes sizes, which is not allowed inside a ResizeObserver callback.
  const watcher = new ResizeObserver(() => {
    if (sizes() !== fitted) frame = requestAnimationFrame(fit);
  });
  watcher.observe(room);
  watcher.observe(table);
  fit();
  return () => {
    cancelAnimationFrame(frame);
    watcher.disconnect();
  };
}
