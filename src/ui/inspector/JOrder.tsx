import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Caption, Size } from "../../diagram/scene.ts";
import type { Sentence } from "../../diagram/sentence.ts";
import { range } from "../../engine/arrays.ts";
import { heightsIn } from "../../engine/lattices/poset.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import { MIN_FONT_PIXELS } from "./fit-table.ts";
import { JCaption, useChanged } from "./JCaption.tsx";

const MAX_SCALE = 1.45;
/** In a room of fewer ems across, enlarged captions would outgrow the words round them. */
const MIN_WIDTH_ENLARGED = 28;
/** Pixels between a box and a line that passes it. */
const CLEARANCE = 4;

/** In pixels. When the panels are stacked, the container grows with its content, so only its width matters. */
function sizeOf(room: HTMLElement, frame: HTMLElement): Size {
  const { fontSize, flexGrow } = getComputedStyle(room);
  const margins = 2.6 * Number.parseFloat(fontSize);
  const height = room.clientHeight - margins - (frame.nextElementSibling?.clientHeight ?? 0);
  return { width: room.clientWidth - margins, height: flexGrow === "0" ? Infinity : Math.max(1, height) };
}

const emOf = (part: HTMLElement) => Number.parseFloat(getComputedStyle(part).fontSize);
const leastScaleIn = (room: HTMLElement) => MIN_FONT_PIXELS / emOf(room);
const roundedScale = (scale: number) => String(Math.min(1, Math.floor(20 * scale) / 20));

/** The boxes that start a further row of their level, because it would be wider than `width`. */
function breaksOf(content: HTMLElement, heights: readonly number[], width: number): number[] {
  const gap = emOf(content);
  const used = heights.map(() => 0);
  return heights.flatMap((height, index) => {
    const own = content.querySelector(`[data-box="${index}"]`)?.parentElement?.offsetWidth ?? 0;
    const breaks = used[height] > 0 && used[height] + own > width;
    used[height] = (breaks ? 0 : used[height]) + own + gap;
    return breaks ? [index] : [];
  });
}

/** The captions of a chain stand beside its boxes, unless only putting them underneath lets all of it show. */
function placeCaptions(content: HTMLElement, room: HTMLElement, isChain: boolean): void {
  const fits = () => leastScaleIn(room) * content.offsetWidth <= room.clientWidth - MIN_FONT_PIXELS;
  content.toggleAttribute("data-chain", isChain);
  if (!isChain) return;
  // Targets for a finger grow as the scale falls. Judged at the present scale, the choice would undo itself for ever.
  const present = content.style.getPropertyValue("--scale");
  content.style.setProperty("--scale", roundedScale(leastScaleIn(room)));
  if (!fits()) {
    content.removeAttribute("data-chain");
    content.toggleAttribute("data-chain", !fits());
  }
  content.style.setProperty("--scale", present);
}

function linesOf(content: HTMLElement, covers: readonly Pair[]): string {
  const boxes = new Map(
    [...content.querySelectorAll<HTMLElement>("[data-box]")].map((box) => [Number(box.dataset.box), box]),
  );
  // A line leaves from under the caption, where there is one under the box.
  const foot = (box: HTMLElement) => {
    const { offsetTop, offsetHeight } = "chain" in content.dataset ? box : (box.parentElement ?? box);
    return offsetTop + offsetHeight;
  };
  const middle = ({ offsetLeft, offsetWidth }: HTMLElement) => offsetLeft + offsetWidth / 2;
  const levels = [...content.querySelectorAll<HTMLElement>(".level")].reverse();
  const levelOf = (box: HTMLElement) => levels.findIndex((level) => level.contains(box));
  const uses = new Map<string, number>();
  /** A line crosses a level in the nearest gap, so that it is not taken to end at a box there. */
  const crossing = (level: HTMLElement, aim: number) => {
    const parts = [...level.querySelectorAll<HTMLElement>(":scope > .j-class")];
    const gaps = [
      parts[0].offsetLeft - CLEARANCE,
      ...parts.map(({ offsetLeft, offsetWidth }) => offsetLeft + offsetWidth + CLEARANCE),
    ];
    const [gap] = gaps.sort((x, y) => Math.abs(x - aim) - Math.abs(y - aim));
    const place = `${gap} ${level.offsetTop}`;
    const lane = uses.get(place) ?? 0;
    uses.set(place, (lane + 1) % 3);
    return `L${gap + 3 * lane} ${level.offsetTop + level.offsetHeight}V${level.offsetTop}`;
  };
  const line = (lower?: HTMLElement, upper?: HTMLElement) => {
    if (!lower || !upper) return "";
    // Offsets are rounded, which would tilt an upright line.
    const top = Math.abs(middle(upper) - middle(lower)) <= 1 ? lower : upper;
    const crossings = levels
      .slice(levelOf(lower) + 1, levelOf(upper))
      .map((level) => crossing(level, (middle(lower) + middle(upper)) / 2));
    return `M${middle(lower)} ${lower.offsetTop}${crossings.join("")}L${middle(top)} ${foot(upper)}`;
  };
  return covers.map(([lower, upper]) => line(boxes.get(lower), boxes.get(upper))).join("");
}

interface Props {
  readonly captions: readonly (Caption | undefined)[];
  readonly shapes?: readonly Sentence[];
  readonly covers: readonly Pair[];
  box(index: number): ReactNode;
  /** Is told the size of the room whenever that changes. */
  onRoom?(size: Size): void;
}

/** Boxes in levels, the lowest last, with a line for each cover. A level that is too wide takes several rows. */
export function JOrder({ captions, shapes, covers, box, onRoom }: Props) {
  const count = captions.length;
  const changed = useChanged(captions);
  const host = useRef<HTMLDivElement>(null);
  const heights = useMemo(() => heightsIn({ size: count, covers }), [count, covers]);
  const [breaks, setBreaks] = useState<readonly number[]>([]);
  const rows = useMemo(() => {
    const levels = range(Math.max(...heights) + 1).map((): number[][] => []);
    for (const [index, height] of heights.entries()) {
      if (levels[height].length === 0 || breaks.includes(index)) levels[height].push([]);
      levels[height].at(-1)?.push(index);
    }
    return levels.flat().reverse();
  }, [heights, breaks]);
  const isChain = count > 1 && heights.at(-1) === count - 1;

  useLayoutEffect(() => {
    const content = host.current;
    const frame = content?.parentElement;
    const room = frame?.parentElement;
    if (!content || !frame || !room) return;
    // Scale by a transform, because a new font size would lay out every formula again.
    const fit = () => {
      placeCaptions(content, room, isChain);
      const [{ width, height }, least] = [sizeOf(room, frame), leastScaleIn(room)];
      const wanted = breaksOf(content, heights, width / least);
      if (wanted.join() !== breaks.join()) return setBreaks(wanted);
      const most = Math.min(MAX_SCALE, Math.max(1, width / (MIN_WIDTH_ENLARGED * emOf(room))));
      const filling = Math.min(most, width / content.offsetWidth, height / content.offsetHeight);
      const [scale, lines] = [Math.max(least, filling), linesOf(content, covers)];
      Object.assign(frame.style, {
        width: `${scale * content.offsetWidth}px`,
        height: `${scale * content.offsetHeight}px`,
      });
      frame.toggleAttribute("data-tall", scale * content.offsetHeight > height + MIN_FONT_PIXELS);
      content.style.scale = String(scale);
      content.style.setProperty("--scale", roundedScale(scale));
      content.querySelector("path")?.setAttribute("d", lines);
    };
    fit();
    // Fitting changes sizes, which is not allowed inside a ResizeObserver callback.
    const watcher = new ResizeObserver(() =>
      requestAnimationFrame(() => {
        fit();
        room.scrollLeft ||= (room.scrollWidth - room.clientWidth) / 2;
      }),
    );
    for (const part of [room, content]) watcher.observe(part);
    return () => watcher.disconnect();
  }, [covers, isChain, heights, breaks]);
  useLayoutEffect(() => {
    const frame = host.current?.parentElement;
    const room = frame?.parentElement;
    if (!frame || !room || !onRoom) return;
    const tell = () => onRoom(sizeOf(room, frame));
    tell();
    const watcher = new ResizeObserver(tell);
    watcher.observe(room);
    return () => watcher.disconnect();
  }, [onRoom]);

  return (
    <div className="j-frame">
      <div ref={host} className="j-order">
        <svg aria-hidden="true">
          <path className="stroke" />
        </svg>
        {rows.map((row) => (
          <div key={row[0]} className="level row">
            {row.map((index) => (
              <div key={index} className="j-class column">
                <div data-box={index}>{box(index)}</div>
                {captions[index] && (
                  <JCaption caption={captions[index]} shape={shapes?.[index]} isChanged={changed[index]} />
                )}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
