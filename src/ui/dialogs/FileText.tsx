const MAX_CHARACTERS = 20_000;

/** The start of a file, as a preview. */
export const FileText = ({ text }: { text: string }) => (
  <pre>{text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}\n…` : text}</pre>
);
