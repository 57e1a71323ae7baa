import { attempt } from "../../engine/errors.ts";
import { refuseToOpen } from "../../workspace/opening.ts";
import { useScreen, useWorkspace } from "../hooks.ts";
import { useSearching } from "./searching.ts";
import "./catalogue.css";
import { useEffect } from "react";
import { readSearch } from "../../explorer/catalogue/search.ts";
import { endSearchPool } from "../../workers/search-pool.ts";
import { SearchForm } from "./SearchForm.tsx";
import { SearchResults } from "./SearchResults.tsx";

/** Milliseconds after a keystroke, so that a half-typed identity is not called wrong at once. */
const TYPING_PAUSE = 300;

/** Finds small semigroups by their properties and their lattices. It searches only while it is on screen. */
export default function Finder() {
  const workspace = useWorkspace();
  const linkedSearch = useScreen((screen) => screen.linkedSearch);
  const { job, search, change } = useSearching();
  useEffect(() => {
    if (linkedSearch === undefined) return;
    const { value, fault } = attempt(() => readSearch(linkedSearch));
    if (value) change(value);
    else refuseToOpen(workspace, undefined, fault ?? "");
    workspace.setScreen({ linkedSearch: undefined });
  }, [workspace, linkedSearch, change]);
  useEffect(() => {
    const last = job.state.request ?? search;
    const isTyped = (["identities", "orders", "size"] as const).some(
      (field) => search[field] !== last[field],
    );
    const timer = setTimeout(() => job.ask(search), isTyped ? TYPING_PAUSE : 0);
    return () => clearTimeout(timer);
  }, [job, search]);
  useEffect(() => {
    job.resume();
    return () => {
      job.stop();
      endSearchPool();
    };
  }, [job]);
  return (
    <div className="catalogue">
      <SearchForm />
      <SearchResults />
    </div>
  );
}
