// The calculations, loaded from their source, so that the reference need not wait for a bundle.
import { createRequire } from "node:module";
import { transformFileSync } from "@swc/core";

const require = createRequire(new URL("../../", import.meta.url));

require.extensions[".ts"] = (module, file) => {
  const { code } = transformFileSync(file, {
    swcrc: false,
    jsc: { target: "es2022", parser: { syntax: "typescript" } },
    // Few samples need the workings.
    module: { type: "commonjs", lazy: { patterns: ["Steps$"] } },
  });
  module._compile(code, file);
};

/** `path` is from the top of the project. */
export const load = (path) => require(`./${path}`);

/** Shows `watcher` the arguments of each call of an export, from the files that are loaded after this. */
export function watch(path, name, watcher) {
  const original = load(path);
  require.cache[require.resolve(`./${path}`)].exports = {
    ...original,
    [name](...args) {
      watcher(...args);
      return original[name](...args);
    },
  };
}
