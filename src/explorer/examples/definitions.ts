// Short ways to write the definitions of the examples and the lessons.

import type { Definition } from "../../notation/definition.ts";

export const family = (name: string, ...parameters: (number | "n")[]) =>
  ({ kind: "family", name, parameters: parameters.map(String) }) satisfies Definition;

export const table = (...rows: string[]): Definition => ({ kind: "table", text: rows.join("\n") });
