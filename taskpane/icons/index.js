// The icons that Fluent's components ask for by name. The build fails if one is missing.
import { createElement } from "react";

export const iconFilledClassName = "fui-Icon-filled";
export const iconRegularClassName = "fui-Icon-regular";

/** `outline` is an SVG path on a grid of 20 by 20. A shape inside another is a hole in it. */
function icon(outline, size = "1em") {
  const frame = { width: size, height: size, viewBox: "0 0 20 20", fill: "currentColor", "aria-hidden": true };
  return (props) =>
    createElement("svg", { ...frame, ...props }, createElement("path", { d: outline, fillRule: "evenodd" }));
}

const DISC = "M2 10a8 8 0 1 0 16 0a8 8 0 1 0 -16 0z";
const SQUARE = "M3 3h14v14h-14z";
const TRIANGLE = "M10 2l8.5 15h-17z";
const DIAMOND = "M10 1l9 9l-9 9l-9 -9z";
const TICK = "M3 10.5l1.8 -1.8l3.2 3.2l7.2 -7.2l1.8 1.8l-9 9z";
const SMALL_TICK = "M6 10.3l1 -1l2 2l4 -4l1 1l-5 5z";
const CROSS = "M10 9l2.2 -2.2l1 1l-2.2 2.2l2.2 2.2l-1 1l-2.2 -2.2l-2.2 2.2l-1 -1l2.2 -2.2l-2.2 -2.2l1 -1z";
const LETTER_I = "M9.2 5.8h1.6v1.6h-1.6zM9.3 9h1.4v5h-1.4z";
const EXCLAMATION = "M9.3 7.5h1.4v4.7h-1.4zM9.2 13.4h1.6v1.6h-1.6z";
const CHEVRON = "M4 8l0.8 -0.8l5.2 5.2l5.2 -5.2l0.8 0.8l-6 6z";

export const Checkmark12Filled = icon(TICK, 12);
export const Checkmark16Filled = icon(TICK, 16);
export const CheckmarkCircleFilled = icon(DISC + SMALL_TICK);
export const CheckmarkCircle12Filled = icon(DISC + SMALL_TICK, 12);
export const ChevronDownRegular = icon(CHEVRON);
export const CircleFilled = icon(DISC);
export const DiamondDismissFilled = icon(DIAMOND + CROSS);
export const DiamondDismiss12Filled = icon(DIAMOND + CROSS, 12);
export const InfoFilled = icon(DISC + LETTER_I);
export const Square12Filled = icon(SQUARE, 12);
export const Square16Filled = icon(SQUARE, 16);
export const WarningFilled = icon(TRIANGLE + EXCLAMATION);
export const Warning12Filled = icon(TRIANGLE + EXCLAMATION, 12);
