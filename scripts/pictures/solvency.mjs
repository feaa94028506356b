// The pictures of the pages on Solvency II, and on inputs and batch runs. scripts/screenshot.mjs says what each key means.
export default [{ name: "curves", example: "Smith-Wilson against the new extrapolation" }];
