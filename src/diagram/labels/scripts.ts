// Unicode's subscripts and superscripts, to and from the characters that they stand for.

type Script = "_" | "^";

const FORMS: Record<Script, { plain: string; script: string }> = {
  _: { plain: "0123456789+-=()aehijklmnoprstuvx", script: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ" },
  "^": { plain: "0123456789+-=()in", script: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ" },
};

/** Matches a run of subscripts, or a run of superscripts. */
export const SCRIPT_RUN = `[${FORMS._.script}]+|[${FORMS["^"].script}]+`;

/** "₁₂" as `_{12}`, and undefined for anything but a `SCRIPT_RUN`. */
export function scriptTex(run: string): string | undefined {
  for (const [sign, { plain, script }] of Object.entries(FORMS)) {
    if (script.includes(run[0])) {
      return `${sign}{${[...run].map((character) => plain[script.indexOf(character)]).join("")}}`;
    }
  }
  return undefined;
}

/** A script in plain text: "₁₂" where Unicode has the characters, and "_I" or "_(I,N)" where not. */
export function scriptText(sign: Script, text: string): string {
  const { plain, script } = FORMS[sign];
  const characters = [...text];
  if (characters.every((character) => plain.includes(character))) {
    return characters.map((character) => script[plain.indexOf(character)]).join("");
  }
  return characters.length === 1 ? `${sign}${text}` : `${sign}(${text})`;
}
