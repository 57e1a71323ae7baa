// How a spreadsheet displays a value (ECMA-376, part 1, section 18.8.31). The formats of dates, fractions and
// exponents are not followed.

/** The formats that a workbook may use by number without defining them. Those from 11 to 47 are dates and the like. */
export function builtInFormat(id: number): string {
  const plain = ["General", "0", "0.00", "#,##0", "#,##0.00"][id] ?? { 9: "0%", 10: "0.00%" }[id];
  return plain ?? (id >= 11 && id <= 47 ? "d" : "General");
}

/** A literal text, a remark in square brackets, a space filler, the place of the value, or one character. */
const PART = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|[#0?][#0?,.]*|./gis;
/** Excel has no longer format. */
const MAX_FORMAT_LENGTH = 255;
/** The significant digits that the General format shows. */
const GENERAL_DIGITS = 11;

export function generalNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(GENERAL_DIGITS)));
}

function digitsOf(value: number, pattern: string): string {
  const [whole, fraction = ""] = pattern.split(".");
  const zeros = (part: string) => part.split("0").length - 1;
  const [before, after = ""] = value.toFixed(Math.min(20, fraction.length)).split(".");
  const decimals = after.replace(/0+$/, "").padEnd(zeros(fraction), "0");
  return (before === "0" ? "" : before).padStart(zeros(whole), "0") + (decimals && `.${decimals}`);
}

/** The text that a cell shows. Undefined if its format is not one that we follow. */
export function displayed(value: number | string, format: string): string | undefined {
  const sections: string[][] = [[]];
  for (const [part] of format.slice(0, MAX_FORMAT_LENGTH).matchAll(PART)) {
    if (part === ";") sections.push([]);
    else sections[sections.length - 1].push(part);
  }
  const literal = (part: string) =>
    part[0] === '"' ? part.slice(1, -1) : part[0] === "\\" ? part[1] : /^[[_*]/.test(part) ? "" : part;
  if (typeof value === "string") {
    const parts = sections[3] ?? sections.find((section) => section.includes("@")) ?? ["@"];
    return parts.map((part) => (part === "@" ? value : literal(part))).join("");
  }
  // The sections are for positive numbers, negative ones and zero, unless they have conditions such as [=1].
  const isConditional = sections[0].some((part) => /^\[[<>=]/.test(part));
  const meets = (section: string[]) =>
    section.every((part) => !part.startsWith("[=") || Number(part.slice(2, -1)) === value);
  const parts = isConditional
    ? sections.find(meets)
    : (sections[value < 0 ? 1 : value === 0 ? 2 : 0] ?? sections[0]);
  if (
    !parts ||
    sections.flat().some((part) => /^\[[<>]/.test(part)) ||
    parts.some((part) => /^[dmyhse/]$/i.test(part))
  )
    return undefined;
  const size = Math.abs(value) * (parts.includes("%") ? 100 : 1);
  const text = parts.map((part) =>
    /^(?:General|@)$/i.test(part)
      ? generalNumber(size)
      : /^[#0?]/.test(part)
        ? digitsOf(size, part)
        : literal(part),
  );
  return (value < 0 && !isConditional && parts === sections[0] ? "-" : "") + text.join("");
}
