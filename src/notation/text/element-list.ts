import { type ElementShape, GAP_CONSTRUCTORS } from "./element-forms.ts";
import { isOneOf } from "./keywords.ts";
import { isListPiece, items, type Piece } from "./pieces.ts";
import { split } from "./tokens.ts";

const COLLECTION = /^(?:Inverse)?(?:Semigroup|Monoid|Group)$/i;

/** Cuts a list of elements, however it is bracketed and separated, into the pieces of each. */
export function splitElements(pieces: readonly Piece[], shape: ElementShape): Piece[][] {
  const elements: Piece[][] = [];
  let loose: Piece[] = [];
  const add = (found: readonly Piece[][]) => {
    for (const element of [...splitLoose(loose, shape), ...found]) elements.push(element);
    loose = [];
  };
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    const next = pieces[index + 1];
    if (next?.text === "(" && COLLECTION.test(piece.text)) {
      add(splitElements(pieces[++index].inside ?? [], shape));
    } else if (next?.text === "(" && isOneOf(piece.text, GAP_CONSTRUCTORS)) {
      add([[piece, pieces[++index]]]);
    } else if (isCollection(piece, shape)) {
      add(splitElements(piece.inside ?? [], shape));
    } else if (shape !== "images" && isWhole(piece)) {
      add([[piece]]);
    } else {
      loose.push(piece);
    }
  }
  add([]);
  return elements;
}

function isCollection({ text, inside }: Piece, shape: ElementShape): boolean {
  if (inside === undefined || text === "(" || isPrinted(text, inside)) return false;
  if (text === "<" || inside.some((piece) => /^(?:Identity|[(<])/.test(piece.text))) return true;
  return inside.some((piece) => piece.inside && (shape === "images" || isWhole(piece)));
}

/** GAP prints some elements in angle brackets. */
function isPrinted(text: string, inside: readonly Piece[]): boolean {
  return text === "<" && /^(?:bipartition|block|identity|empty)$/.test(inside[0]?.text ?? "");
}

/** Whether a bracket holds all the blocks or rows of an element, and not just one. */
function isWhole({ text, inside = [] }: Piece): boolean {
  return text === "<" || inside.some((piece) => piece.inside || piece.text === ";" || piece.text === "|");
}

function splitLoose(pieces: readonly Piece[], shape: ElementShape): Piece[][] {
  const lines = split(pieces, "\n", ...(shape === "rows" ? [] : [";"]))
    .map(trimmed)
    .filter((line) => line.length > 0);
  if (shape === "images") return lines.flatMap(splitMaps);
  return shape === "rows" ? gatherRows(lines) : lines;
}

function trimmed(line: readonly Piece[]): Piece[] {
  const isContent = ({ text }: Piece) => text !== "," && text !== ";";
  return line.slice(line.findIndex(isContent), line.findLastIndex(isContent) + 1);
}

function splitMaps(line: Piece[]): Piece[][] {
  if (line.some((piece) => piece.inside || /^[a-z]/i.test(piece.text))) {
    return split(line, ",").flatMap((run) =>
      run.every((piece) => isListPiece(piece)) ? gluedRuns(run) : [run],
    );
  }
  const numbers = items(line);
  // "213, 113" cannot be one list of images, so it is two maps with one digit for each image.
  const areCompact = numbers.every(({ text }) => text.length > 1 && text.length === numbers[0].text.length);
  if (areCompact && numbers.some(({ text }) => !(Number(text) <= numbers.length) || text[0] === "0")) {
    return numbers.map((number) => [number]);
  }
  const runs = split(line, ",");
  return runs.every((run) => run.length > 1) ? runs : [line];
}

/** The runs of pieces with no space between them. */
export function gluedRuns(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    if (piece.glued && runs.length > 0) runs[runs.length - 1].push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** A line with semicolons is a matrix. Any other is a row, and n rows of n entries are a matrix. */
function gatherRows(lines: readonly Piece[][]): Piece[][] {
  const matrices: Piece[][] = [];
  let missing = 0;
  for (const line of lines) {
    const [first] = line;
    if (line.some(({ text }) => text === ";") || (line.length > 1 && isListPiece(first))) {
      const runs = split(line, ",");
      const areMatrices = runs.every((run) => run.some(({ text }) => text === ";"));
      for (const matrix of areMatrices ? runs : [line]) matrices.push(matrix);
      missing = 0;
    } else if (missing > 0) {
      const matrix = matrices[matrices.length - 1];
      for (const piece of [{ text: ";", line: first.line, position: 1, glued: false }, ...line])
        matrix.push(piece);
      missing--;
    } else {
      matrices.push([...line]);
      const row = items(first.inside ?? line);
      const isCompact = row.length === 1 && !first.inside && /^[01]+$/.test(first.text);
      missing = (isCompact ? first.text.length : row.length) - 1;
    }
  }
  return matrices;
}
