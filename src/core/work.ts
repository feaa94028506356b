/** A calculation that may pass a second. It yields wherever it can be paused, and returns its result. */
export type Work<Result> = Generator<void, Result, void>;
