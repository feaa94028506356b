// Starts the groups in their order, and then the single files, the longest first. No core is then left idle at the end.
import { basename } from "node:path";
import Sequencer from "@jest/test-sequencer";

/** A group's file is named after its place. */
const placeOf = ({ path }) => parseInt(basename(path)) || Number.MAX_SAFE_INTEGER;

export default class extends Sequencer {
  async sort(suites) {
    return (await super.sort(suites)).toSorted((a, b) => placeOf(a) - placeOf(b));
  }
}
