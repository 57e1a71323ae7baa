export const ACCENT = "#3d4fb0";

interface ClassColour {
  readonly fill: string;
  /** Text on `fill`. */
  readonly ink: string;
  /** The fill in the dark theme, under that theme's own light text. */
  readonly darkFill: string;
}

/** Eight hues at one perceived lightness, then eight between them a shade deeper. Neighbours differ most. */
const CLASS_COLOURS: readonly ClassColour[] = [
  { fill: "#cce4ff", ink: "#183860", darkFill: "#2e4665" },
  { fill: "#ffd9b1", ink: "#532d00", darkFill: "#5b3e20" },
  { fill: "#c1efc9", ink: "#114320", darkFill: "#2c4e34" },
  { fill: "#ffd4dd", ink: "#592432", darkFill: "#603741" },
  { fill: "#e9dafd", ink: "#422c59", darkFill: "#4c3d5f" },
  { fill: "#ece3ae", ink: "#423800", darkFill: "#4c461d" },
  { fill: "#aaf0f4", ink: "#004348", darkFill: "#104f52" },
  { fill: "#ffd6cb", ink: "#5a2619", darkFill: "#61392f" },
  { fill: "#aebef9", ink: "#1e254b", darkFill: "#4f5a8b" },
  { fill: "#dcbc81", ink: "#392400", darkFill: "#735922" },
  { fill: "#89d3b6", ink: "#003322", darkFill: "#256c55" },
  { fill: "#f3aca7", ink: "#451818", darkFill: "#854b48" },
  { fill: "#dcafe1", ink: "#391b3d", darkFill: "#734e78" },
  { fill: "#bcc98a", ink: "#262d00", darkFill: "#5a642c" },
  { fill: "#7ecfe6", ink: "#003040", darkFill: "#15687c" },
  { fill: "#edb28d", ink: "#431d01", darkFill: "#815030" },
];

/** Of middle lightness, so that a thin line shows on a light page and on a dark one. */
const EDGE_COLOURS = [
  "#3475c4",
  "#d16022",
  "#228f61",
  "#b14f9f",
  "#b79420",
  "#37a1b8",
  "#c13140",
  "#7a59c3",
  "#6d9d2d",
  "#85603c",
  "#df7a9b",
  "#657785",
];

export function classColour(index: number): ClassColour {
  return CLASS_COLOURS[index % CLASS_COLOURS.length];
}

export function edgeColour(index: number): string {
  return EDGE_COLOURS[index % EDGE_COLOURS.length];
}
