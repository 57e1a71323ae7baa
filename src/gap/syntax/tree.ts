export type Arithmetic = "+" | "-" | "*" | "/" | "mod" | "^";
export type Operator = Arithmetic | "and" | "or" | "=" | "<>" | "<" | "<=" | ">" | ">=" | "in";

/** `at` is the offset in the script that an error points to. */
type Node<Kind extends string, Parts = unknown> = {
  readonly kind: Kind;
  readonly at: number;
} & Readonly<Parts>;

/** What can be assigned to. */
export type Assignable =
  | Node<"name", { name: string }>
  | Node<"entry", { list: Expression; position: Expression }>
  | Node<"sublist", { list: Expression; positions: Expression }>
  | Node<"component", { record: Expression; name: Expression }>;

export type FunctionLiteral = Node<
  "function",
  { parameters: string[]; variadic: boolean; locals: string[]; body: Statement[] }
>;

export type Call = Node<"call", { callee: Expression; operands: Expression[] }>;

/** Operators of one precedence form a flat chain, so that a long product is no deep tree. */
export type Chain = Node<
  "chain",
  { first: Expression; links: { operator: Operator; operand: Expression; at: number }[] }
>;

export type Expression =
  | Assignable
  | FunctionLiteral
  | Call
  | Chain
  | Node<"constant", { value: number | bigint | boolean }>
  | Node<"string" | "character", { text: string }>
  | Node<"list", { entries: (Expression | undefined)[] }>
  | Node<"range", { first: Expression; second?: Expression; last: Expression }>
  | Node<"record", { fields: [Expression, Expression][] }>
  | Node<"permutation", { cycles: Expression[][] }>
  | Node<"not" | "negative", { operand: Expression }>
  | Node<"is bound", { place: Assignable }>;

export type Loop =
  | Node<"for", { variable: string; collection: Expression; body: Statement[] }>
  | Node<"while" | "repeat", { condition: Expression; body: Statement[] }>;

export type Statement =
  | Loop
  | Node<"expression", { expression: Expression }>
  | Node<"assignment", { place: Assignable; value: Expression }>
  | Node<"unbind", { place: Assignable }>
  | Node<"if", { branches: { condition: Expression; body: Statement[] }[]; otherwise: Statement[] }>
  | Node<"return", { value?: Expression }>
  | Node<"break">
  | Node<"continue">;
