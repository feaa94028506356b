// Microsoft's own Excel object model, over a small host of ours in place of Excel. The library supplies proxies,
// batching, "not loaded" errors and requirement sets; the host supplies cells, and refuses what Excel is known to refuse.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { HostError, HostWorkbook } from "./excelObjects";

const LIBRARY = readFileSync(require.resolve("@microsoft/office-js/dist/excel-win32-16.01.js"), "utf8");
const PAYLOAD_CAP = 5_000_000;
/** As the manifest requires. */
const EXCEL_API_MINOR = 12;

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, update: 9 };
const PATH = { workbook: 1, method: 3, property: 4, indexer: 5, reference: 6 };

/** Sets the `Excel` global. The host's `beforeRequest` may throw, to stand for a failing Excel, and its `afterReading` may calculate. */
export function startExcel() {
  const host = { workbook: new HostWorkbook(), largestPayload: 0, beforeRequest: () => {} };
  const page = {
    console,
    setTimeout,
    clearTimeout,
    navigator: { userAgent: "" },
    location: { href: "", search: "" },
    addEventListener() {},
  };
  page.window = page.self = page;
  runInNewContext(LIBRARY, page);
  const isSetSupported = (set, version) =>
    set === "ExcelApi" && Number(String(version).split(".")[1] ?? 0) <= EXCEL_API_MINOR;
  page.Office = { context: { requirements: { isSetSupported } } };
  page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  const session = new page.OfficeExtension.SessionBase();
  session._resolveRequestUrlAndHeaderInfo = async () => null;
  session._createRequestExecutorOrNull = () => ({
    executeAsync: async (_data, _flags, { Body }) => {
      const response = respond(host, Body);
      if (Body.Actions.some(({ ActionType }) => ActionType === ACTION.query)) await host.afterReading?.();
      return { Body: response };
    },
  });
  page.OfficeExtension.SessionBase._overrideSession = session;
  globalThis.Excel = page.Excel;
  return host;
}

function respond(host, body) {
  const measured = (payload, code) => {
    const text = JSON.stringify(payload);
    if (Buffer.byteLength(text) > PAYLOAD_CAP) throw new HostError(code);
    host.largestPayload = Math.max(host.largestPayload, Buffer.byteLength(text));
    return JSON.parse(text);
  };
  try {
    host.beforeRequest();
    return measured(
      { Results: execute(host.workbook, measured(body, "RequestPayloadSizeLimitExceeded")) },
      "ResponsePayloadSizeLimitExceeded",
    );
  } catch (error) {
    return { Error: { Code: error.code ?? "GeneralException", Message: error.stack, ActionIndex: 0 } };
  }
}

const references = new Map();

function execute(workbook, { Actions, ObjectPaths }) {
  const objects = new Map();
  const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds: ids } = {}) =>
    Arguments.map((each, at) => (ids?.[at] ? resolve(ids[at]) : each));
  const invoke = (object, name, info) => {
    if (typeof object[name] !== "function") throw new Error(`The test host has no ${object.constructor.name}.${name}`);
    return object[name](...argumentsOf(info));
  };
  function resolve(id) {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  }
  function follow({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }) {
    if (type === PATH.workbook) return workbook;
    if (type === PATH.reference) return references.get(Name);
    const parent = resolve(ParentObjectPathId);
    if (parent === null) return null;
    if (type === PATH.property) return parent[Name] ?? invoke(parent, Name);
    return invoke(parent, type === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
  }

  return Actions.flatMap(({ Id, ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo, ObjectState }) => {
    const object = resolve(ObjectPathId);
    const result = (Value) => [{ ActionId: Id, Value }];
    if (type === ACTION.instantiate) return result(object && identity(object));
    if (type === ACTION.query) return result(object && loaded(object, QueryInfo?.Select ?? []));
    if (type === ACTION.set) [object[Name]] = argumentsOf(ArgumentInfo);
    else if (type === ACTION.update) Object.assign(object, ObjectState);
    else if (Name === "_KeepReference") {
      if (object) references.set((object._ReferenceId ??= `reference${references.size}`), object);
    } else if (Name !== "_RemoveReference") return result(invoke(object, Name, ArgumentInfo) ?? null);
    return [];
  });
}

const identity = ({ Id, _ReferenceId }) => ({ Id, _ReferenceId });

/** Just the properties asked for, such as "rowCount" or "worksheet/name". */
function loaded(object, paths) {
  if (object.Items)
    return {
      _Items: object.Items.map((item) =>
        loaded(
          item,
          paths.map((path) => path.replace(/^items\//, "")),
        ),
      ),
    };
  const state = identity(object);
  for (const path of paths) {
    const [first, ...rest] = path.split("/");
    const name = first[0].toUpperCase() + first.slice(1);
    if (!(name in object)) throw new Error(`The test host has no ${object.constructor.name}.${name}`);
    state[name] = rest.length ? { ...state[name], ...loaded(object[name], [rest.join("/")]) } : object[name];
  }
  return state;
}
