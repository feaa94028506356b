import { get, set } from "idb-keyval";
import { messageOf } from "../src/core/errors";

const KEY = "provisio-workbook";
const DELAY_MS = 300;
/** A page that reloads may find its old self holding the lock for a moment. */
const LOCK_WAIT_MS = 1000;

type ShowStatus = (text: string, isProblem?: boolean) => void;

/** Keeps the workbook in this browser, so that it survives a reload. Only one tab does, lest two overwrite each other. */
export class Autosave {
  private timer?: number;
  private changes = 0;
  private kept = 0;
  /** Why nothing is being kept. */
  private obstacle?: string;

  constructor(
    private readonly snapshot: () => string,
    private readonly show: ShowStatus,
  ) {
    addEventListener("beforeunload", (event) => {
      if (this.kept === this.changes) return;
      void this.keep();
      event.preventDefault();
    });
  }

  /** What was kept last time, if anything. */
  async restore<Restored>(read: (text: string) => Restored): Promise<Restored | undefined> {
    if (!(await becomeOnlyWriter())) this.obstacle = "The workbench is open in another tab.";
    try {
      const text = await get<string>(KEY);
      return text === undefined ? undefined : read(text);
    } catch (error) {
      // What cannot be read is left as it is, for the release that can.
      this.obstacle = messageOf(error);
      return undefined;
    }
  }

  changed(): void {
    this.changes++;
    clearTimeout(this.timer);
    if (!this.obstacle) this.show("Saving…");
    this.timer = window.setTimeout(() => void this.keep(), DELAY_MS);
  }

  /** The user has a copy of the present state. */
  savedToFile(): void {
    if (this.obstacle) this.kept = this.changes;
  }

  private async keep(): Promise<void> {
    const { changes } = this;
    try {
      if (this.obstacle) throw new Error(this.obstacle);
      await set(KEY, this.snapshot());
      this.kept = changes;
      if (changes === this.changes) this.show("Saved in this browser");
    } catch (error) {
      this.show(`Changes here are not kept: save to a file. ${messageOf(error)}`, true);
    }
  }
}

async function becomeOnlyWriter(): Promise<boolean> {
  // Locks exist only on HTTPS and on localhost.
  if (!("locks" in navigator)) return true;
  // A free lock is taken without a timer, which on a busy machine could run out first.
  return (await takeLock({ ifAvailable: true })) || takeLock({ signal: AbortSignal.timeout(LOCK_WAIT_MS) });
}

/** A lock that is granted is held until the page closes. */
function takeLock(options: LockOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<never> | void =>
      lock ? new Promise(() => resolve(true)) : resolve(false);
    navigator.locks.request(KEY, options, hold).catch(() => resolve(false));
  });
}
