import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt, LimitError } from "../../engine/errors.ts";
import { readTable, readTableDraft, writeTable, writeTableDraft } from "./table.ts";

/** Neither commutative nor symmetric in its elements, so that any mix-up shows. */
const ROWS = [
  [0, 1, 2],
  [1, 1, 1],
  [2, 2, 2],
];

test.each([
  ["a b c", "a b c\na a b c\nb b b b\nc c c c"],
  ["a b c", "a,b,c\na,b,c\nb,b,b\nc,c,c"],
  ["a b c", "a a b c\nb b b b\nc c c c"],
  ["a b c", "c,b,a,*\nc,b,a,a\nb,b,b,b\nc,c,c,c"],
  ["a b c", "; a; b; c; Remarks\na; a; b; c; identity\nb; b; b; b; \nc; c; c; c; checked\n; ; ; ; "],
  ["1 2 3", "1.00e+00 2.00e+00 3.00e+00\n2 2 2\n３ 3 3"],
  ["a b c", "a,a,b,c\na,a,b,c\nb,b,b,b\nc,c,c,c"],
  ["a b c", "Table 2\n\n,,\n,*,c,,a,b\n,a,c,,a,b\n\n,b,b,,b,b\n,c,c,,c,c,,\nSource: my notes, page 4"],
  ["a b c", 'sep=;\n"*";"A";"B";"C"\na;a;b;c\nb;b;b;b\nc;c;c;c'],
  ["a b c", "*, a, b, c\na, a, b, c\nb, b, b, b\nc, c, c, c"],
  ["a b c", "The table of S\n*\u00a0a b c\na: a b c\nb: b\tb b\nc: c c c\nHere a is the identity."],
  ["a b c", "*|a|b|c\na|a|b|c\nb|b|b|b\nc|c|c|c"],
  [
    "a b c",
    "┌───┬───────┐\n│   │ a b c │\n├───┼───────┤\n│ a │ a b c │\n│ b │ b b b │\n│ c │ c c c │\n└───┴───────┘",
  ],
  ["a b c", "+-+-+-+-+\n| |a|b|c|\n+-+-+-+-+\n|a|a|b|c|\n+-+-+-+-+\n|b|b|b|b|\n+-+-+-+-+\n|c|c|c|c|"],
  [
    "a b c",
    "# S\n\n· | a | b | c\n:-:|-|-|-\n**a** | a | b | c\n**b** | b | `b` | b\n**c** | c | c | c\n\nDone.",
  ],
  ["a b c", '{"elements": ["a","b","c"], "table": [["a","b","c"],["b","b","b"],["c","c","c"]]}'],
  ["a b c", "[['*','a','b','c'],['a','a','b','c'],['b','b','b','b'],['c','c','c','c']]"],
  [
    "1 α x₁₂",
    String.raw`\[\begin{array}[t]{c|*{3}{c}} & 1 & \alpha & x_{12} \\[2pt] \hline 1 & 1 & \alpha & x_{12} \\ % 1 & 2
    \mathbf{\alpha} & \alpha & \alpha & \alpha \\ x_{12} & x_{12} & x_{12} & x_{12} \end{array}\]`,
  ],
  ["a_1 α x₁", "*,a_1,\\alpha,$x_1$\na_1,a_1,α,x₁\nα,α,α,α\nx₁,x₁,x₁,x₁"],
  [
    "(1,1) (1,2) (2,1)",
    "* (1,1) (1,2) (2,1)\n(1,1) (1,1) (1,2) (2,1)\n(1,2) (1,2) (1,2) (1,2)\n(2,1) (2,1) (2,1) (2,1)",
  ],
  ["1 0 2", ",1,0,2\n1,1,0,2\n0,0,0,0\n2,2,2,2"],
  ["1 0 2", "1 0 2\n1 1 0 2\n0 0 0 0\n2 2 2 2"],
  ["1 2 3", "1 2 3\n1 2 3\n2 2 2\n3 3 3"],
  ["1 2 3", "1.0,2.0,3.0\n2.0,2.0,2.0\n3.0,3.0,3.0"],
  ["1 2 3", "1,0;2,0;3,0\n2,0;2,0;2,0\n3,0;3,0;3,0"],
  ["1 2 3", "Table 1\n1 2 3\n2 2 2\n3 3 3"],
  ["1 2 3", "3\n1 2 3\n2 2 2\n3 3 3"],
  ["1 2 3", "V1,V2,V3\n1,2,3\n2,2,2\n3,3,3"],
  ["1 2 3", "T = [1 2 3; 2 2 2; 3 3 3];"],
  ["1 2 3", "{{1,2,3},{2,2,2},{3,3,3}}"],
  ["1 2 3", "T := [ [ 1, 2, 3 ], # first\n [ 2, 2,\n 2 ], [ 3, 3, 3 ] ];"],
  ["0 1 2", "array([[0 1 2]\n [1 1 1]\n [2 2 2]], dtype=int64)"],
  ["0 1 2", "[0, 1, 2]\n[1, 1, 1]\n[2, 2, 2]"],
])("the elements %s are read from %j", (names, text) => {
  expect(readTable(text)).toEqual({ names: names.split(" "), rows: ROWS });
});

test.each([
  ["0", ["0"]],
  ["[[1]]", ["1"]],
  ["*,a\na,a", ["a"]],
  ["a b c\na a a\na a a\na a a", ["a", "b", "c"]],
  ["*,z,a\nz,z,z\na,z,z", ["z", "a"]],
  ["1 0 a b\n1 1 1 1\n1 1 1 1\n1 1 1 1\n1 1 0 0", ["1", "0", "a", "b"]],
  ["Table 1\n0 0\n0 1\nPage 2", ["0", "1"]],
  ["e a\na e", ["e", "a"]],
  ["1 1\n1 1", ["1", "2"]],
  ["1 1 1\n1 1 1\n1 1 2", ["1", "2", "3"]],
  ["1 1 1\n1 1 1\n2 2 2", ["0", "1", "2"]],
])("%j has the elements %j", (text, names) => expect(readTable(text).names).toEqual(names));

test.each([
  ["", "found none"],
  ["Some words\n1", "found none"],
  ["2 1\n1 1", "not associative: ("],
  ["0 1\n1 2", "Row 2, column 2 (line 2): expected an element from 0 to 1, found 2. The table holds a 0"],
  ["1 2 3\n2 2 2\n3 7 3", "Row 3, column 2 (line 3): expected an element from 1 to 3, found 7."],
  ["1 o 3\n2 2 2\n3 3 3", "Row 1, column 2 (line 1): expected an element from 1 to 3, found o."],
  ["1 2 3\n2 2 2", "Expected 3 rows, one for each column, found 2."],
  ["1 2 3\n2 2 2\n3", "Row 3 (line 3): expected 3 entries in the row, found 1."],
  ["1 2\n2 2 2\n3 3 3", "Row 1 (line 1): expected 3 entries"],
  ["*,a,b\na,a,b", "the row for b is missing"],
  ["*,a,b\na,a,b\nb,,b", "Row 2, column 1 (line 3): expected one of the elements a, b, found an empty cell."],
  ["*,a,b\na,a,b\nb,b,b,b", "expected 2 entries in the row, found 3"],
  ["*,a,b\na,a,b\nb,b,b\nb,b,b", "Line 4: there is already a row for b."],
  ["*,a,a\na,a,a\na,a,a", "the header row has a twice"],
  ["*,a,b\na,a,b\nc,b,b", "Line 3: expected a row label from the header (a, b), found c."],
  ['*,a,b\na,a,b\nb,b,b\n"b,b', "Line 4: a cell begins with a quotation mark"],
  ["[[1,1],[1,1]", "is not closed"],
  ["[[[1]],[[1]]]", "Expected one table, found 2."],
  ["\\begin{array}{cc} 1 & 1 \\\\ 1 & 1", "has no \\end{array}"],
])("%j is refused", (text, message) => expect(() => readTable(text)).toThrow(message));

test("order and nesting are limited", () => {
  const header = Array.from({ length: 1001 }, (_, index) => index).join(" ");
  expect(() => readTable(`${header}\n${header}`)).toThrow(LimitError);
  expect(() => readTable("[".repeat(200_000))).toThrow(LimitError);
});

test("a draft is padded, and its entries are not checked", () => {
  expect(readTableDraft("\ta\tb\tc\na\tq\nb\t\tb\nc")).toEqual({
    names: ["a", "b", "c"],
    cells: [
      ["q", "", ""],
      ["", "b", ""],
      ["", "", ""],
    ],
  });
});

test("a table is written as on a blackboard", () => {
  expect(writeTable({ names: ["e", "a", "b"], rows: ROWS })).toBe(
    "· | e a b\n--+------\ne | e a b\na | a a a\nb | b b b",
  );
});

test("every draft reads back", () => {
  const name = fc.oneof(
    fc.constantFrom(
      "a_1",
      "<b>&",
      "=c%",
      '"x\\',
      "a b",
      "1,2",
      "·",
      "|",
      "--",
      "1.0",
      "01",
      "$x$",
      "\\alpha",
      "[[",
      "\u2028",
      " a",
      "0",
      "1",
    ),
    fc.string({ minLength: 1, maxLength: 4 }),
    fc.string({ minLength: 1, maxLength: 2, unit: "binary" }),
  );
  const drafts = fc.uniqueArray(name, { minLength: 1, maxLength: 4 }).chain((names) => {
    const list = (item) => fc.array(item, { minLength: names.length, maxLength: names.length });
    return list(list(fc.oneof(fc.constantFrom("", ...names), name))).map((cells) => ({ names, cells }));
  });
  fc.assert(
    fc.property(drafts, (draft) => void expect(readTableDraft(writeTableDraft(draft))).toEqual(draft)),
    { numRuns: 1000 },
  );
});

/** Every associative table of order 1 to 3, where headers and entries are easiest to confuse. */
const SMALL_TABLES = [1, 2, 3].flatMap((n) => {
  const points = [...Array(n).keys()];
  return Array.from({ length: n ** (n * n) }, (_, code) =>
    points.map((x) => points.map((y) => Math.floor(code / n ** (n * x + y)) % n)),
  ).filter((t) =>
    points.every((x) => points.every((y) => points.every((z) => t[t[x][y]][z] === t[x][t[y][z]]))),
  );
});

test.each(["abc", "012", "123", "10a"])("every small semigroup on %s is read in every layout", (alphabet) => {
  expect(SMALL_TABLES).toHaveLength(1 + 8 + 113);
  for (const rows of SMALL_TABLES) {
    const names = [...alphabet.slice(0, rows.length)];
    const body = rows.map((row) => row.map((entry) => names[entry]));
    const labelled = body.map((row, index) => [names[index], ...row]);
    const layouts = [
      [["*", ...names], ...labelled],
      [["", ...names], ...labelled],
      [names, ...labelled],
      [names, ...body],
    ];
    for (const layout of layouts) {
      for (const separator of [",", " ", "\t"]) {
        const text = layout.map((row) => row.join(separator)).join("\n");
        for (const framed of rows.length > 1 ? [text, `Exercise 4\n${text}\nFrom my notes`] : [text]) {
          expect(
            attempt(() => readTable(framed)),
            framed,
          ).toEqual({ value: { names, rows } });
        }
      }
    }
  }
});
