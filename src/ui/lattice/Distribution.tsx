import { counted, grouped } from "../../engine/errors.ts";
import type { Tally } from "../../engine/model/tally.ts";

const MAX_BARS = 200;

type Props = { tally: Tally; chosen?: number; onChoose(classCount?: number): void };

/** How many congruences have each number of classes. Keyboard users choose from the menu beside it. */
export function Distribution({ tally, chosen, onChoose }: Props) {
  if (tally.length < 2 || tally.length > MAX_BARS) return null;
  const greatest = Math.max(...tally.map(([, count]) => count));
  return (
    <div className="distribution" aria-hidden="true">
      <p className="hint">How many congruences have each number of classes</p>
      <div className="bars">
        {tally.map(([classCount, count]) => (
          <span
            key={classCount}
            title={`${counted(count, "congruence")} with ${counted(classCount, "class")}`}
            data-chosen={classCount === chosen || undefined}
            onPointerUp={() => onChoose(classCount === chosen ? undefined : classCount)}
          >
            <span style={{ height: `${(100 * count) / greatest}%` }} />
          </span>
        ))}
      </div>
      <div className="row apart hint">
        <span>{counted(tally[0][0], "class")}</span>
        <span>tallest bar: {grouped(greatest)}</span>
        <span>{counted(tally[tally.length - 1][0], "class")}</span>
      </div>
    </div>
  );
}
