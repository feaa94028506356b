import type { JobResult } from "../../src/batch/job";
import type { Progress } from "../workbook";
import type { JobReply, JobRequest } from "./worker";

/** Cancelling ends the worker at once, wherever it is. */
export async function runInWorker(request: JobRequest, { signal, report }: Progress): Promise<JobResult> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(new Error("Cancelled")));
      worker.onerror = ({ message }) => reject(new Error(`The batch could not run. ${message ?? ""}`));
      worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
        if ("share" in data) report?.(data.share);
        else if ("result" in data) resolve(data.result);
        else reject(new Error(data.error));
      };
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}
