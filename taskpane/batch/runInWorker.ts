import type { Performer } from "./work";
import type { Reply } from "./worker";

/** Cancelling ends the worker at once, wherever it is. */
export const inWorker: Performer = async (kind, request, { signal, report }) => {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(new Error("Cancelled")));
      worker.onerror = ({ message }) => reject(new Error(`The batch could not run. ${message ?? ""}`));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("share" in data) report?.(data.share);
        else if ("result" in data) resolve(data.result as never);
        else reject(new Error(data.error));
      };
      worker.postMessage({ kind, request });
    });
  } finally {
    worker.terminate();
  }
};
