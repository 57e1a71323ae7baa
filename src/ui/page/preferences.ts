// What a person has chosen for every document, which this browser remembers from visit to visit.

import { useEffect } from "react";
import { create } from "zustand";
import { webStorage } from "./storage.ts";

const storage = webStorage("localStorage");
const keyOf = (name: string) => `congruence-explorer:${name}`;

export const recall = (name: string) => storage.get(keyOf(name));
export const remember = (name: string, text: string) => storage.set(keyOf(name), text);

/** The parts of the screen that a beginner does not need, and that stay folded until they are asked for. */
type Part = "editor" | "diagrams" | "pictures" | "structure";

const askedFor = () => recall("unfolded")?.split(" ") ?? [];

const useUnfolded = create(() => ({ parts: askedFor() }));

const setOpen = (part: Part, isOpen: boolean) =>
  useUnfolded.setState(({ parts }) => ({
    parts: [...parts.filter((other) => other !== part), ...(isOpen ? [part] : [])],
  }));

export function setUnfolded(part: Part, isOpen: boolean): void {
  const others = askedFor().filter((other) => other !== part);
  remember("unfolded", [...others, ...(isOpen ? [part] : [])].join(" "));
  setOpen(part, isOpen);
}

/** A part that the document uses is shown. It then stays for the visit, so that no tab vanishes as it is left. */
export function useIsUnfolded(part: Part, isUsed = false): boolean {
  useEffect(() => void (isUsed && setOpen(part, true)), [part, isUsed]);
  return useUnfolded(({ parts }) => parts.includes(part)) || isUsed;
}
