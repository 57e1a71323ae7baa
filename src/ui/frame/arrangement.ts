// How the panels share the window. Lengths are in ems of the interface's type.

export interface Demands {
  readonly width: number;
  readonly builder: number;
  /** The width below which the diagram suffers. */
  readonly diagram: number;
  readonly isToolInUse: boolean;
}

export interface Arrangement {
  /** Where the tool stands in relation to the classes. */
  readonly toolPlace: "beside" | "below";
  /** The width of the classes and the tool together. */
  readonly inspector: number;
}

/** Room for the diagram's own controls. */
const MIN_DIAGRAM = 17;
/** Room for those controls on one line, which is worth more than further width for an egg-box. */
const EASY_DIAGRAM = 37;
/** An egg-box with its words, and the tools' tabs on one line. */
const BELOW = { least: 27, most: 38 };
const BESIDE = { least: 46, most: 60 };

/** The diagram gets what it asks for, and the rest goes to the classes and the tool. */
export function arrange({ width, builder, diagram, isToolInUse }: Demands): Arrangement {
  const spare = Math.max(width / 3, width - builder - Math.max(MIN_DIAGRAM, diagram));
  if (spare >= BESIDE.least) return { toolPlace: "beside", inspector: Math.min(BESIDE.most, spare) };
  const least = Math.max(BELOW.least, width / 3);
  const most = isToolInUse ? BELOW.most : Math.min(BELOW.most, width - builder - EASY_DIAGRAM);
  return { toolPlace: "below", inspector: Math.max(least, Math.min(most, spare)) };
}
