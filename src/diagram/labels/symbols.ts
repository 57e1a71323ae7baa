// The commands that mean the same in KaTeX, in MathJax and in pdflatex with amsmath and amssymb.

/** TeX's classes of symbol, which decide the space on either side. */
export type Spacing = "ordinary" | "binary" | "relation";

interface MathSymbol {
  readonly command: string;
  readonly character: string;
  readonly spacing: Spacing;
  /** The width in ems, rounded up to that of the widest symbol in its list. */
  readonly width: number;
}

function list(spacing: Spacing, width: number, entries: string): MathSymbol[] {
  return entries.split(/,\s+/).map((entry) => {
    const [name, character] = entry.split(" ");
    return { command: `\\${name}`, character, spacing, width };
  });
}

const SYMBOLS = [
  ...list(
    "ordinary",
    0.54,
    `varepsilon ε, epsilon ϵ, delta δ, zeta ζ, eta η, theta θ, iota ι, xi ξ, rho ρ, varrho ϱ, varsigma ς,
    ell ℓ, emptyset ∅, { {, } }, Vert ‖, backslash \\, ddagger ‡, flat ♭, sharp ♯, natural ♮, $ $, _ _`,
  ),
  ...list(
    "ordinary",
    0.68,
    `alpha α, beta β, gamma γ, vartheta ϑ, kappa κ, lambda λ, mu μ, nu ν, pi π, sigma σ, tau τ, upsilon υ,
    varphi φ, phi ϕ, chi χ, psi ψ, omega ω, Gamma Γ, Xi Ξ, aleph ℵ, partial ∂, neg ¬, forall ∀, exists ∃`,
  ),
  ...list(
    "ordinary",
    0.84,
    `varpi ϖ, Delta Δ, Theta Θ, Lambda Λ, Pi Π, Sigma Σ, Upsilon Υ, Phi Φ, Psi Ψ, Omega Ω, nabla ∇, top ⊤,
    bot ⊥, varnothing ∅, square □, triangle △, # #, % %, & &`,
  ),
  ...list("ordinary", 0.4, "langle ⟨, rangle ⟩, vert |, prime ′, lbrack [, rbrack ]"),
  ...list("ordinary", 0.5, "lbrace {, rbrace }, | ‖, lfloor ⌊, rfloor ⌋, lceil ⌈, rceil ⌉"),
  ...list("ordinary", 1.4, "infty ∞, ldots …, dots …, cdots ⋯, bigvee ⋁, bigwedge ⋀, bigcap ⋂, bigcup ⋃"),
  ...list("binary", 0.5, "cdot ·, circ ∘, bullet •, ast ∗, star ⋆, dagger †, setminus ∖, diamond ⋄, wr ≀"),
  ...list(
    "binary",
    0.78,
    `times ×, vee ∨, lor ∨, wedge ∧, land ∧, cap ∩, cup ∪, sqcap ⊓, sqcup ⊔, oplus ⊕, otimes ⊗, pm ±, div ÷,
    ltimes ⋉, rtimes ⋊`,
  ),
  ...list("relation", 0.28, "mid ∣"),
  ...list(
    "relation",
    0.78,
    `le ≤, leq ≤, leqslant ⩽, ge ≥, geq ≥, geqslant ⩾, ne ≠, neq ≠, sim ∼, simeq ≃, approx ≈, cong ≅, equiv ≡,
    in ∈, notin ∉, subset ⊂, subseteq ⊆, supset ⊃, supseteq ⊇, prec ≺, succ ≻, preceq ⪯, succeq ⪰, perp ⊥,
    parallel ∥, uparrow ↑, downarrow ↓, trianglelefteq ⊴, upharpoonright ↾`,
  ),
  ...list("relation", 1, "to →, rightarrow →, leftarrow ←, leftrightarrow ↔, mapsto ↦, Rightarrow ⇒"),
];

export const SYMBOL_OF_COMMAND: ReadonlyMap<string, MathSymbol> = new Map(
  SYMBOLS.map((symbol) => [symbol.command, symbol]),
);

/** The first command listed for each character. */
export const SYMBOL_OF_CHARACTER: ReadonlyMap<string, MathSymbol> = new Map(
  SYMBOLS.toReversed().map((symbol) => [symbol.character, symbol]),
);

/** Explicit spaces, in ems. */
export const SPACES: ReadonlyMap<string, number> = new Map([
  ["\\!", -0.17],
  ["\\,", 0.17],
  ["\\:", 0.23],
  ["\\;", 0.28],
  ["\\ ", 0.34],
  ["~", 0.34],
  ["\\quad", 1],
  ["\\qquad", 2],
]);

export const OPERATOR_NAMES: ReadonlySet<string> = new Set(
  ["ker", "dim", "det", "deg", "gcd", "hom", "max", "min", "sup", "inf", "log"].map((name) => `\\${name}`),
);

/** The tokens of some TeX: a command, or one character. */
export function texTokens(tex: string): string[] {
  return tex.match(/\\[a-zA-Z]+|\\?./gsu) ?? [];
}
