// The test host's charts and formats. It keeps what it is told of them, and draws nothing.
import { HostError } from "./excelEntry";

let lastId = 0;

/** Takes any property or sub-object, for formatting that tests only look at. */
export const settings = (known = {}) =>
  new Proxy(known, {
    get: (target, name) =>
      name in target || /^(Id|Items|_.*|toJSON)$/.test(String(name)) || typeof name === "symbol"
        ? target[name]
        : (target[name] = settings()),
  });

export function conditionalFormatsOf(range) {
  const all = (range.Worksheet.conditionalFormats ??= []);
  const covers = ({ RowIndex, ColumnIndex, RowCount, ColumnCount }) =>
    range.RowIndex >= RowIndex &&
    range.RowIndex < RowIndex + RowCount &&
    range.ColumnIndex >= ColumnIndex &&
    range.ColumnIndex < ColumnIndex + ColumnCount;
  return {
    Items: all.filter((format) => covers(format.range)),
    Add: (type) => all[all.push(settings({ Id: `format${++lastId}`, type, Type: type, range })) - 1],
    GetItem: (id) => all.find(({ Id }) => Id === id),
  };
}

export class Charts {
  Items = [];

  Add(type, source) {
    const series = { Items: [], GetItemAt: (at) => series.Items[at] };
    series.Add = (Name) => {
      const one = settings({
        Name,
        labelled: [],
        Points: { GetItemAt: (at) => (one.labelled[at] ??= settings({})) },
        Format: settings({ Fill: { SetSolidColor() {}, Clear() {} } }),
        SetValues: (range) => void (one.values = range),
        SetXAxisValues: (range) => void (one.x = range),
        GetDimensionValues(dimension) {
          if (dimension !== (type.startsWith("XYScatter") ? "YValues" : "Values"))
            throw new HostError("InvalidArgument");
          return one.values.Values.flat().map(String);
        },
        Delete: () => void series.Items.splice(series.Items.indexOf(one), 1),
      });
      return series.Items[series.Items.push(one) - 1];
    };
    series.Add("Series1").SetValues(source);
    const chart = settings({
      Id: `chart${++lastId}`,
      type,
      ChartType: type,
      Series: series,
      SetPosition: (from, to) => void (chart.corners = [from, to]),
    });
    return this.Items[this.Items.push(chart) - 1];
  }

  GetItem(id) {
    return this.Items.find(({ Id }) => Id === id);
  }
}
