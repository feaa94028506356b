import { useRef, useState } from "react";
import { messageOf } from "../../src/core/errors";
import type { Progress } from "../../src/sheets/workbook";

export interface Notice {
  intent: "success" | "info" | "warning" | "error";
  text: string;
}

/** Starts the next stage of a task, and returns what watches and stops it. */
export type Stage = (label: string) => Required<Progress>;

export interface Task {
  /** Present while a stage is under way. */
  stage?: { label: string; share?: number };
  notice?: Notice;
  /** Does nothing while other work of this task runs. Text that `work` returns is shown as a success. */
  start(work: (stage: Stage) => Promise<Notice | string | void>): void;
  cancel(): void;
}

/** The state of work that a user starts: its progress, its cancelling, and what came of it. No error goes unshown. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, "stage" | "notice">>({});
  const running = useRef<AbortController>(undefined);

  async function start(work: Parameters<Task["start"]>[0]): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    setState({});
    try {
      const outcome = await work((label) => {
        signal.throwIfAborted();
        setState({ stage: { label } });
        return { signal, report: (share) => setState({ stage: { label, share } }) };
      });
      setState({ notice: typeof outcome === "string" ? { intent: "success", text: outcome } : (outcome ?? undefined) });
    } catch (error) {
      const text = signal.aborted ? "Cancelled. The workbook is as it was." : messageOf(error);
      setState({ notice: { intent: signal.aborted ? "info" : "error", text } });
    } finally {
      running.current = undefined;
    }
  }

  return { ...state, start: (work) => void start(work), cancel: () => running.current?.abort() };
}
