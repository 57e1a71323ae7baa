import { FORMAT_KEYS } from "../diagram/export/formats.ts";

export const HELP = `Congruence Explorer finds the congruences of a semigroup, and draws their lattice.

Usage:
  congruence-explorer [serve] [--port N]
      Start the app on this computer, and print the address to open in a browser.
      The port is 4173, or any free port if that one is in use.

  congruence-explorer run FILE [--threads N]
      Run a GAP script.

  congruence-explorer draw FILE [OPTIONS]
      Draw the lattice of congruences of the semigroup in FILE.
      --format F      One of ${FORMAT_KEYS.join(", ")}. The default follows the name after -o, or is svg.
                      The format ua writes the algebra itself, as a file for UACalc.
      --view V        What to draw: lattice, cayley, principal, irreducibles, orbits, focus, factors or egg-box.
      --labels L      What to write in each node: auto, structure, anatomy, name, classes, partition, pairs,
                      description or none.
      --marks M,...   Which congruences to mark: principal, minimal, join-irreducible, meet-irreducible, rees,
                      two-sided, skew, distinguished or involution. The marks ideal, filter, trace and kernel
                      refer to the congruence that is selected in a saved file.
      --legend        Add a legend that explains the names in the nodes.
      --bound N       For an infinite semigroup, draw the congruences with at most N classes. The default is 3.
      --n A..B        Draw a series: one lattice for each n from A to B, where n has no value in FILE.
      --width W       The width of the figure: column, page, slide, or a number of centimetres.
      --wait          Has no effect, because draw always waits for its result.

  congruence-explorer count FILE [OPTIONS]
      Print the number of congruences of the semigroup in FILE.
      --bound N       Count only the congruences with at most N classes.
      --estimate      Print a quick estimate instead of the exact number.
      --part K/N      Cut the count into N parts, and do only part K. It is printed as one line of JSON.
                      With -o, a part that is already in that file is not counted again.

  congruence-explorer sum PART... [--of FILE]
      Add up the files that "count --part" wrote, and print the total.
      --of FILE       First check that the parts belong to the semigroup that is in FILE now.

Options of draw and count:
      --side S        Which congruences: left, right or two-sided.
      -o OUT          Write the result to the file OUT.
      --algebra       Read FILE as one algebra with all its operations, associative or not.
      --reading N     If FILE can be read in several ways, use the Nth. The ways are listed in a note.
      --time-limit T  Give up after T seconds. Without this option there is no time limit.

run and count use every core of the processor, or N threads with --threads N.
FILE may be any file that the app opens, or - for standard input. --help shows this page.`;
