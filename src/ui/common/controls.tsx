import type { LucideIcon } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { grouped } from "../../engine/errors.ts";
import { setUnfolded, useIsUnfolded } from "../page/preferences.ts";

interface ChoiceProps<Value, Title = string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [Value, Title])[];
  onChange(value: NoInfer<Value>): void;
}

/** Native radio buttons, which bring their own keys and roles. */
export function Segments<Value extends string>({
  label,
  value,
  options,
  onChange,
  look = "tabs",
}: ChoiceProps<Value, ReactNode> & { look?: "tabs" | "switch" }) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={`segments ${look}`}>
      {options.map(([option, title]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{title}</span>
        </label>
      ))}
    </div>
  );
}

interface FoldedProps<Value> extends ChoiceProps<Value, ReactNode> {
  /** The options that are offered while the rest are folded away. */
  readonly basic: readonly Value[];
  readonly part: "diagrams" | "pictures";
  /** The words of the button that unfolds the rest. */
  readonly more: string;
}

/** Tabs of which a beginner sees only the first few. */
export function FoldedTabs<Value extends string>({ basic, part, more, ...tabs }: FoldedProps<Value>) {
  const host = useRef<HTMLDivElement>(null);
  const isUnfolded = useIsUnfolded(part, !basic.includes(tabs.value));
  const options = tabs.options.filter(([option]) => isUnfolded || basic.includes(option));
  const unfold = () => {
    setUnfolded(part, true);
    host.current?.querySelector<HTMLElement>(":checked")?.focus();
  };
  return (
    <div ref={host} className="folded-tabs row">
      <Segments {...tabs} options={options} />
      {options.length < tabs.options.length && (
        <Button look="link" onClick={unfold}>
          {more}
        </Button>
      )}
    </div>
  );
}

interface SelectProps<Value> extends ChoiceProps<Value> {
  /** They follow the options that are in no group. */
  readonly groups?: readonly (Pick<ChoiceProps<Value>, "label" | "options"> & {
    readonly disabled?: boolean;
  })[];
}

export function Select<Value extends string>({
  label,
  value,
  options,
  groups,
  onChange,
}: SelectProps<Value>) {
  const id = useId();
  const optionOf = ([option, title]: (typeof options)[number]) => (
    <option key={option} value={option}>
      {title}
    </option>
  );
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {options.map(optionOf)}
        {groups?.map(({ options, ...group }) => (
          <optgroup key={group.label} {...group}>
            {options.map(optionOf)}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

type CheckProps = { checked: boolean; onChange(checked: boolean): void; children: ReactNode };

export function Check({ checked, onChange, children }: CheckProps) {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

export const NOT_PROSE = {
  spellCheck: false,
  autoCapitalize: "off",
  autoCorrect: "off",
  autoComplete: "off",
} as const;

interface TextProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
  /** Makes it a text area of at least this many rows. */
  readonly rows?: number;
  readonly placeholder?: string;
  readonly hint?: ReactNode;
  readonly isInvalid?: boolean;
  readonly takesFocus?: boolean;
  /** For text in columns. */
  readonly keepsLines?: boolean;
}

const MAX_ROWS = 9;
/** A browser takes seconds to lay out a much longer field. */
const MAX_EDITED_CHARACTERS = 200_000;

export function TextField(props: TextProps) {
  const { label, value, onChange, rows, placeholder, hint, isInvalid, takesFocus, keepsLines } = props;
  const id = useId();
  if (value.length > MAX_EDITED_CHARACTERS) {
    return (
      <p className="hint">
        {label}: {grouped(value.length)} characters, which is too long to edit here. Change it in a file, and
        open that.
      </p>
    );
  }
  const shared = {
    ...NOT_PROSE,
    id,
    value,
    placeholder,
    autoFocus: takesFocus,
    "aria-invalid": isInvalid,
    "aria-describedby": hint ? `${id}-hint` : undefined,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {rows ? (
        <textarea
          {...shared}
          wrap={keepsLines ? "off" : "soft"}
          rows={Math.max(rows, value.split("\n", MAX_ROWS).length)}
        />
      ) : (
        <input type="text" {...shared} />
      )}
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

/** Reports its text only on Enter or on losing the focus, for a value that makes no sense half typed. */
export function LateInput({
  value,
  onCommit,
  ...rest
}: { value: string; onCommit(value: string): void } & ComponentProps<"input">) {
  const [typed, setTyped] = useState<string>();
  const commit = () => {
    if (typed !== undefined && typed !== value) onCommit(typed);
    setTyped(undefined);
  };
  return (
    <input
      type="text"
      {...NOT_PROSE}
      {...rest}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onFocus={({ target }) => target.select()}
      onBlur={commit}
      onKeyDown={({ key }) => key === "Enter" && commit()}
    />
  );
}

type NumberProps = {
  label: string;
  value: number;
  least: number;
  most: number;
  onChange(value: number): void;
};

/** A whole number. What is typed stays until the field is left, and is reported whenever it is in range. */
export function NumberInput({ label, value, least, most, onChange }: NumberProps) {
  const [typed, setTyped] = useState<string>();
  const text = typed ?? String(value);
  const isAllowed = (text: string) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
  const isWrong = text !== "" && !isAllowed(text);
  return (
    <>
      <input
        type="number"
        aria-label={label}
        aria-invalid={isWrong}
        min={least}
        max={most}
        value={text}
        onChange={({ target: { value: text } }) => {
          setTyped(text);
          if (isAllowed(text)) onChange(Number(text));
        }}
        onBlur={() => setTyped(undefined)}
      />
      {isWrong && <Fault>{`Type a whole number from ${least} to ${grouped(most)}.`}</Fault>}
    </>
  );
}

export function Button({
  look = "plain",
  ...rest
}: { look?: "plain" | "primary" | "quiet" | "link" } & ComponentProps<"button">) {
  return <button type="button" className={`button ${look}`} {...rest} />;
}

export function IconButton({
  icon: Icon,
  label,
  ...rest
}: { icon: LucideIcon; label: string } & ComponentProps<"button">) {
  return (
    <button type="button" className="button quiet icon" aria-label={label} title={label} {...rest}>
      <Icon aria-hidden />
    </button>
  );
}

/** An error. It scrolls into sight if it answers a control beside it. */
export function Fault({ children }: { children: string | undefined }) {
  const host = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (children && host.current?.parentElement?.contains(document.activeElement))
      host.current.scrollIntoView({ block: "nearest" });
  }, [children]);
  return children ? (
    <p ref={host} role="alert" className="fault">
      {children}
    </p>
  ) : null;
}
