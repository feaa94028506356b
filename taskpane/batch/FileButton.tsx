import { Button } from "../fluent";
import { useRef } from "react";
import type { ReactElement } from "react";

interface FileButtonProps {
  label: string;
  /** For a screen reader, where several buttons have one label. */
  name?: string;
  accept: string;
  multiple?: boolean;
  small?: boolean;
  /** The files are not read yet, so that a task can show what goes wrong. */
  onChoose(files: File[]): void;
}

export function FileButton({ label, name = label, accept, multiple, small, onChoose }: FileButtonProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  function chosen(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) onChoose(files);
  }
  return (
    <>
      <Button size={small ? "small" : "medium"} aria-label={name} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input
        ref={picker}
        type="file"
        accept={accept}
        multiple={multiple}
        aria-label={name}
        hidden
        onChange={({ target }) => chosen(target)}
      />
    </>
  );
}
