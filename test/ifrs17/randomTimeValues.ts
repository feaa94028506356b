/** Adds time values to a random book: `values` are two for its new runs, and three for the closing runs with cover left. */
export function withTimeValues(quarters, values) {
  const [added, closing] = [values.slice(0, 2), values.slice(2)];
  return quarters.map((quarter, at) => {
    const runs = Object.entries({ opening: closing[at - 1], new: added[at], closing: closing[at] });
    const rows = ["Term", "Linked", "Treaty"].flatMap((name) =>
      runs.flatMap(([run, amount]) => (amount ? [[name, run, "Time value", 0, 0, amount]] : [])),
    );
    return { ...quarter, flows: [...quarter.flows, ...rows] };
  });
}
