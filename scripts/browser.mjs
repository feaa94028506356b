import { chromium } from "playwright-core";
import { pathOf, PROGRAMS } from "./programs.mjs";

export function launchBrowser() {
  const [browser] = PROGRAMS;
  return chromium.launch({ executablePath: pathOf(browser), args: ["--disable-gpu", "--disable-quic"] });
}
