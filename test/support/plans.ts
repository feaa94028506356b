export const planOf = (cells, name = "Test") => ({
  name,
  cells,
  formats: [],
  widths: [],
  heights: new Map(),
  charts: [],
});
