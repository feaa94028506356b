import { join } from "node:path";
import { fileURLToPath } from "node:url";
import TerserPlugin from "terser-webpack-plugin";
import webpack from "webpack";
import { functionsByFamily } from "./scripts/families.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));

const swc = {
  loader: "swc-loader",
  options: {
    jsc: { target: "es2022", parser: { syntax: "typescript" }, transform: { react: { runtime: "automatic" } } },
  },
};

/** swc minifies in seconds what takes the default minifier minutes. It has threads of its own. */
const minifier = (terserOptions) =>
  new TerserPlugin({ minify: TerserPlugin.swcMinify, parallel: false, terserOptions });

/** A function that is used once would be moved into its caller, and made anew at each call. Pricing then takes a tenth longer. */
const WITHOUT_INLINING = { inline: 0, reduce_funcs: false, reduce_vars: false, collapse_vars: false };

function bundle(name, entry, { output, ...settings } = {}) {
  return {
    name,
    mode: "production",
    context: root,
    entry: { [name]: entry },
    output: { path: join(root, "dist"), uniqueName: name, chunkFilename: `${name}/[contenthash].js`, ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, exclude: /node_modules/, use: swc },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    optimization: {
      minimizer: [minifier({ compress: WITHOUT_INLINING })],
      concatenateModules: name === "functions",
    },
    performance: false,
    ...settings,
  };
}

/** Few runs need these, and loading them all takes a tenth of a second. Each is loaded when it is first used. */
const LOADED_ON_USE = ["@borgar/fx", "fflate", "ml-matrix", "numfmt", "saxen"];
const onFirstUse = (name) =>
  `var ((loaded) => new Proxy({}, { get: (_, key) => key === "__esModule" || (loaded ??= require("${name}"))[key] }))()`;

function external(request) {
  if (LOADED_ON_USE.includes(request)) return onFirstUse(request);
  return /^[@a-z][^:]*$/.test(request) ? request : undefined;
}

/** Packages stay outside these bundles: they are installed with ours. */
function forNode(output) {
  return {
    target: "node20",
    output: { path: join(root, "lib"), ...output },
    externalsType: "commonjs",
    externals: ({ request }, done) => done(null, external(request)),
    optimization: { minimize: false },
  };
}

/** Each is a build of its own, so that Excel's users never load the workbench. */
export default [
  bundle("functions", "./functions/associate.ts", { output: { publicPath: "" } }),
  bundle("taskpane", "./taskpane/excel/start.ts", {
    plugins: [new webpack.DefinePlugin({ FUNCTIONS_BY_FAMILY: JSON.stringify(functionsByFamily(root)) })],
  }),
  bundle("workbench", "./workbench/start.ts", {
    // A newcomer waits for this one. Looking for unused code in Univer takes long, and finds little.
    optimization: {
      minimizer: [minifier({ compress: false })],
      concatenateModules: false,
      innerGraph: false,
      usedExports: false,
      mangleExports: false,
      realContentHash: false,
    },
  }),
  bundle("provisio", "./cli/provisio.ts", {
    // Every run waits for this to load, so it has no comments.
    ...forNode(),
    optimization: {
      minimizer: [minifier({ compress: false, mangle: false })],
    },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
  bundle("index", "./library/index.ts", forNode({ library: { type: "commonjs-static" } })),
];
