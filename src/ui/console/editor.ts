import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  moveCompletionSelection,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, placeholder, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { KEYWORDS } from "../../gap/syntax/lexer.ts";
import type { Reply } from "../../workers/lanes.ts";
import type { consoleIn } from "./transcript.ts";

export type FunctionHelp = Reply<"functionHelp">[number];

const gap = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^"(?:[^"\\]|\\.)*"?/)) return "string";
    if (stream.match(/^\w+/))
      return KEYWORDS.has(stream.current()) || stream.current() === "fail" ? "keyword" : null;
    stream.next();
    return null;
  },
});

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)" },
  { tag: [tags.comment, tags.string], color: "var(--muted)" },
]);

export function setText(view: EditorView, text: string, cursor = text.length): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: Math.min(cursor, text.length) },
    scrollIntoView: true,
  });
}

/** The name at the cursor, and then those of the calls that enclose it, innermost first. */
function namesAround(before: string, after: string): string[] {
  const open: string[] = [];
  for (const [token, name] of before.matchAll(/(\w{0,80})\(|\)/g)) {
    if (token === ")") open.pop();
    else open.push(name);
  }
  return [(/\w{0,80}$/.exec(before)?.[0] ?? "") + (/^\w*/.exec(after)?.[0] ?? ""), ...open.reverse()];
}

export function createEditor(
  parent: HTMLElement,
  { transcript, job, submit }: ReturnType<typeof consoleIn>,
  functions: () => ReadonlyMap<string, FunctionHelp>,
  showHelp: (help?: FunctionHelp) => void,
): EditorView {
  /** How far back in the history the text is from, and what was being typed before that. */
  let recalled = { steps: 0, unsent: "" };
  const recall = (change: number) => (view: EditorView) => {
    const { doc, selection } = view.state;
    const { typed } = transcript.getState();
    const steps = recalled.steps + change;
    if (
      doc.lineAt(selection.main.head).number !== (change > 0 ? 1 : doc.lines) ||
      steps < 0 ||
      steps > typed.length
    )
      return false;
    recalled = { steps, unsent: recalled.steps === 0 ? doc.toString() : recalled.unsent };
    setText(view, steps === 0 ? recalled.unsent : typed[typed.length - steps]);
    return true;
  };
  const run = (view: EditorView) => {
    const text = view.state.doc.toString();
    if (text.trim() === "" || job.phase === "running") return true;
    submit(text);
    recalled = { steps: 0, unsent: "" };
    setText(view, "");
    return true;
  };
  const complete = (context: CompletionContext) => {
    const word = context.matchBefore(/[A-Za-z]\w*/);
    if (!word || (word.text.length < 2 && !context.explicit)) return null;
    const names = new Set([...functions().keys(), ...transcript.getState().names]);
    return {
      from: word.from,
      validFor: /^\w*$/,
      options: [...names].map((label) => ({ label, info: functions().get(label)?.help })),
    };
  };
  return new EditorView({
    parent,
    extensions: [
      history(),
      gap,
      syntaxHighlighting(highlighting),
      autocompletion({ override: [complete], icons: false, selectOnOpen: false, maxRenderedOptions: 30 }),
      tooltips({ position: "fixed" }),
      keymap.of([
        { key: "Enter", run, shift: insertNewlineAndIndent },
        {
          key: "Tab",
          run: (view) =>
            acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view)),
        },
        { key: "ArrowUp", run: recall(1) },
        { key: "ArrowDown", run: recall(-1) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      placeholder("NrEquivalenceClasses(rho);"),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "GAP input", tabindex: "0" }),
      EditorView.updateListener.of(({ state, selectionSet, docChanged }) => {
        if (docChanged) transcript.setState({ unsent: state.doc.toString() });
        if (!selectionSet) return;
        const { head } = state.selection.main;
        const names = namesAround(
          state.sliceDoc(Math.max(0, head - 2000), head),
          state.sliceDoc(head, head + 80),
        );
        showHelp(names.map((name) => functions().get(name)).find(Boolean));
      }),
    ],
  });
}
