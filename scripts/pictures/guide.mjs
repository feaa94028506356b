// The pictures of the pages on IFRS 17, banking, markets and auditing. scripts/screenshot.mjs says what each key means.
export default [];
