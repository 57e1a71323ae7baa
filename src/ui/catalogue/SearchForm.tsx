import { Check, X } from "lucide-react";
import { MAX_SMALL_LATTICE } from "../../engine/catalogue/small-lattice.ts";
import { SIDES } from "../../engine/side.ts";
import { isCondition, LAW_WORDS, PROPERTY_WORDS, type Wording } from "../../explorer/catalogue/conditions.ts";
import { writeShape } from "../../explorer/catalogue/search.ts";
import { Button, Select, TextField } from "../common/controls.tsx";
import { oneStop } from "../common/one-stop.ts";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { useJob } from "../hooks.ts";
import { useSearching } from "./searching.ts";
import { SHAPES } from "./shapes.ts";

/** A press takes a condition from free to required, to excluded, and to free again. */
function Conditions({ label, words }: { label: string; words: Record<string, Wording> }) {
  const { search, change } = useSearching();
  const { conditions } = search;
  return (
    <fieldset ref={oneStop} className="search-conditions row wrap" aria-label={label}>
      {Object.keys(words)
        .filter(isCondition)
        .map((name) => {
          const [[title, meaning], holds] = [words[name], conditions[name]];
          const state = holds === undefined ? undefined : holds ? "required" : "excluded";
          const next = holds === undefined ? true : holds ? false : undefined;
          return (
            <Button
              key={name}
              title={meaning}
              data-state={state}
              aria-label={state && `${title}: ${state}`}
              onClick={() => change({ conditions: { ...conditions, [name]: next } })}
            >
              {state && (holds ? <Check aria-hidden /> : <X aria-hidden />)}
              {title}
            </Button>
          );
        })}
    </fieldset>
  );
}

/** The lattice that is drawn behind the dialog, if it is a whole one and could be a small semigroup's. */
function useLatticeOnScreen() {
  const drawn = useJob("diagram", ({ phase, result }) => (phase === "done" ? result : undefined));

  if (!drawn?.value.isEverything || !drawn.value.isLattice || drawn.value.order.size > MAX_SMALL_LATTICE)
    return undefined;
  return { shape: writeShape(drawn.value.order), side: drawn.request.side };
}

function Shapes() {
  const { search, change } = useSearching();
  const chosen = search.shape;
  const onScreen = useLatticeOnScreen();
  const isOnScreen = chosen === onScreen?.shape;
  const isOther = chosen !== "" && !isOnScreen && SHAPES.every(({ shape }) => shape !== chosen);
  return (
    <fieldset ref={oneStop} className="search-shapes row wrap" aria-label="Shape">
      {SHAPES.map(({ name, shape, sketch }) => (
        <Button
          key={name}
          aria-label={name}
          title={name}
          aria-pressed={shape === chosen}
          onClick={() => change({ shape: shape === chosen ? "" : shape })}
        >
          <Thumbnail sketch={sketch} />
        </Button>
      ))}
      {onScreen && (
        <Button aria-pressed={isOnScreen} onClick={() => change(isOnScreen ? { shape: "" } : onScreen)}>
          The same lattice as on screen
        </Button>
      )}
      {isOther && (
        <Button aria-pressed onClick={() => change({ shape: "" })}>
          A given lattice of {chosen.split("_").length} congruences
        </Button>
      )}
    </fieldset>
  );
}

export function SearchForm() {
  const { search, change } = useSearching();
  const { orders, identities, side, size } = search;
  return (
    <div className="stack">
      <p>Search all the semigroups with up to 7 elements, by their properties or by their congruences.</p>
      <h3>The semigroup</h3>
      <div className="search-fields">
        <TextField
          label="Order (size)"
          value={orders}
          placeholder="1-7"
          onChange={(orders) => change({ orders })}
        />
        <TextField
          label="Identities"
          value={identities}
          placeholder="xyx = xy, xy != yx"
          onChange={(identities) => change({ identities })}
        />
      </div>
      <p className="hint">Press once to require a property, and again to exclude it.</p>
      <Conditions label="Properties" words={PROPERTY_WORDS} />
      <h3>Its lattice of congruences</h3>
      <div className="search-fields">
        <Select
          label="Side"
          value={side}
          options={SIDES.map((one) => [one, one])}
          onChange={(side) => change({ side })}
        />
        <TextField
          label="Number of congruences"
          value={size}
          placeholder="5, or 5-9"
          onChange={(size) => change({ size })}
        />
      </div>
      <Shapes />
      <Conditions label="Laws" words={LAW_WORDS} />
    </div>
  );
}
