import { Fragment, lazy, Suspense, useState } from "react";
import { ALGEBRA_FAMILIES_BY_TOPIC } from "../../engine/algebras/families.ts";
import { attempt, counted } from "../../engine/errors.ts";
import { FAMILIES_BY_TOPIC, familyNamed, familySize } from "../../engine/families/families.ts";
import type { Family } from "../../engine/families/family.ts";
import { readParameters } from "../../notation/parameters.ts";
import { Button, Select } from "../common/controls.tsx";
import { useSummary } from "../results.ts";
import { capitalised, type EditorProps } from "./editing.ts";

const FamilyChooser = lazy(() => import("./FamilyChooser.tsx"));

/** The value of the menu's first entry, which opens the chooser. */
const SEARCH = "search";

/** Past this parameter no size is shown: it is slow to compute, and the semigroup is far too large to build. */
const MAX_SIZED_PARAMETER = 60;

function sizeOf(name: string, texts: readonly string[]): string | undefined {
  const parameters = readParameters(name, texts);
  if (parameters.some((value) => value > MAX_SIZED_PARAMETER)) return undefined;
  const size = familySize(name, parameters);
  if (size === undefined) return familyNamed(name).isInfinite ? "infinite" : undefined;
  return size < 10n ** 15n
    ? counted(size, "element")
    : `a number of elements with ${String(size).length} digits`;
}

export function FamilyEditor({ definition, onChange }: EditorProps<"family" | "algebra family">) {
  const { kind, name, parameters } = definition;
  const isSemigroup = kind === "family";
  const byTopic: Record<string, readonly Pick<Family, "name" | "title" | "parameters">[]> = isSemigroup
    ? FAMILIES_BY_TOPIC
    : ALGEBRA_FAMILIES_BY_TOPIC;
  const parametersOf = (wanted: string) =>
    Object.values(byTopic)
      .flat()
      .find((family) => family.name === wanted)?.parameters ?? [];
  const [isSearching, setSearching] = useState(false);
  const choose = (chosen: string) =>
    onChange({ kind, name: chosen, parameters: parametersOf(chosen).map(({ usual }) => String(usual)) });
  const wanted = parametersOf(name);
  const texts = wanted.map((_, index) => parameters[index] ?? "");
  // The size is known before the semigroup is built. After that it stands among the facts.
  const [size, builtSize] = [
    isSemigroup && attempt(() => sizeOf(name, parameters)).value,
    useSummary()?.size,
  ];
  const groups = Object.entries(byTopic).map(([label, families]) => ({
    label,
    options: families.map((family) => [family.name, family.title] as const),
  }));
  return (
    <>
      <Select
        label="Family"
        value={name}
        options={isSemigroup ? [[SEARCH, "Search the families…"]] : []}
        groups={groups}
        onChange={(chosen) => (chosen === SEARCH ? setSearching(true) : choose(chosen))}
      />
      {isSearching && (
        <Suspense>
          <FamilyChooser onChoose={choose} onClose={() => setSearching(false)} />
        </Suspense>
      )}
      <div className="row wrap fields">
        {wanted.map((parameter, index) => {
          const text = texts[index];
          const isVaried = text.includes("n");
          const write = (typed: string, isTyping?: boolean) =>
            onChange({ ...definition, parameters: texts.with(index, typed) }, isTyping);
          return (
            <Fragment key={parameter.name}>
              <label className="field narrow">
                <span>{capitalised(parameter.name)}</span>
                <input
                  type={/[^\d-]/.test(text) ? "text" : "number"}
                  min={parameter.least}
                  max={parameter.greatest}
                  value={text}
                  onChange={({ target }) => write(target.value, true)}
                />
              </label>
              <Button
                look="quiet"
                aria-label={`Try several values of the ${parameter.name}`}
                title="Show the lattices for several values side by side"
                aria-pressed={isVaried}
                onClick={() => write(isVaried ? String(parameter.usual) : "n")}
              >
                Try several
              </Button>
            </Fragment>
          );
        })}
        {size && size !== builtSize && <span className="hint beside">{size}</span>}
      </div>
    </>
  );
}
