// Reads files and runs jobs off the page's thread, which Excel's cells share with the pane.
import { messageOf } from "../../src/core/errors";
import { perform } from "./work";
import type { Work } from "./work";

export type Reply = { share: number } | { result: unknown } | { error: string };

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Work>) => {
  let reported = 0;
  perform(data, (share) => share - reported >= 0.01 && reply({ share: (reported = share) })).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error: messageOf(error) }),
  );
});
