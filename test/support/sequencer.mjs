// Starts the groups in their order, and then the single files, which are short. No core is then left idle at the end.
import Sequencer from "@jest/test-sequencer";

export default class extends Sequencer {
  sort(suites) {
    return suites.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  }
}
