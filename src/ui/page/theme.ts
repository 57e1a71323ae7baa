import { create } from "zustand";
import { webStorage } from "./storage.ts";

const KEY = "congruence-explorer:theme";
const system = matchMedia("(prefers-color-scheme: dark)");

const local = webStorage("localStorage");

function preferred(): boolean {
  const stored = local.get(KEY);
  return stored ? stored === "dark" : system.matches;
}

export const useIsDark = create<boolean>()(preferred);

export function toggleTheme(): void {
  const isDark = !useIsDark.getState();
  useIsDark.setState(isDark, true);
  if (isDark === system.matches) local.delete(KEY);
  else local.set(KEY, isDark ? "dark" : "light");
}

export function startTheme(): void {
  const apply = (isDark: boolean) =>
    document.documentElement.setAttribute("data-theme", isDark ? "dark" : "light");
  apply(useIsDark.getState());
  useIsDark.subscribe(apply);
  system.addEventListener("change", () => useIsDark.setState(preferred(), true));
}
