// Jest starts the slowest suites first, so that no core is left idle at the end, but on a new machine it can only
// guess from the size of their files. Ours that are slow are short, so this puts their folders first.
import Sequencer from "@jest/test-sequencer";

const SLOW_FOLDERS = ["browser", "libreoffice", "examples", "robustness"];

function rank({ path }) {
  const at = SLOW_FOLDERS.indexOf(path.split(/[\\/]/).at(-2));
  return at < 0 ? SLOW_FOLDERS.length : at;
}

export default class extends Sequencer {
  async sort(suites) {
    return (await super.sort(suites)).toSorted((a, b) => rank(a) - rank(b));
  }
}
