// The programs that some test suites need, and where to find them.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const WINDOWS_FOLDERS = [process.env.ProgramFiles, process.env["ProgramFiles(x86)"], process.env.LOCALAPPDATA].filter(
  Boolean,
);
const onWindows = (...paths) => WINDOWS_FOLDERS.flatMap((folder) => paths.map((path) => join(folder, path)));
const onMac = (...names) => names.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));

export const PROGRAMS = [
  {
    title: "Chromium, Chrome or Edge",
    suites: "test/browser",
    variable: "PROVISIO_BROWSER",
    // The shell has no window, toolbar or extensions to start, and so is quicker than the whole browser.
    debian: ["chromium-headless-shell", "fonts-liberation", "fonts-dejavu-core"],
    places: [
      ...onPath("chromium-headless-shell"),
      ...onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"),
      ...onMac("Chromium", "Google Chrome", "Microsoft Edge"),
      ...onWindows("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"),
    ],
  },
  {
    title: "LibreOffice Calc",
    suites: "test/libreoffice",
    variable: "PROVISIO_SOFFICE",
    debian: ["libreoffice-calc"],
    // Debian's soffice is there without Calc too; localc comes only with it.
    places: [
      ...onPath("localc", "libreoffice.calc"),
      "/Applications/LibreOffice.app/Contents/MacOS/soffice",
      ...onWindows("LibreOffice/program/soffice.exe"),
    ],
  },
];

export function pathOf({ variable, places }) {
  return process.env[variable] || places.find((place) => existsSync(place));
}
