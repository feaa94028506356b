// Writes a screenshot with a palette of 256 colours, which makes it about a third as large.
import { crc32, deflateSync } from "node:zlib";

/** The browser decodes the picture, and gives each pixel the nearest of its commonest colours. */
export async function withPalette(page, screenshot) {
  const { width, height, palette, lines } = await page.evaluate(indexed, screenshot.toString("base64"));
  const header = Buffer.concat([word(width), word(height), Buffer.from([8, 3, 0, 0, 0])]);
  return Buffer.concat([
    screenshot.subarray(0, 8),
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette)),
    chunk("IDAT", deflateSync(Buffer.from(lines, "latin1"), { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

async function indexed(base64) {
  const image = await globalThis.createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
  const { width, height } = image;
  const context = new globalThis.OffscreenCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const colours = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const rgb = (pixel) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
  const palette = colours.slice(0, 256).map(rgb);
  const nearest = ([r, g, b]) => {
    const distances = palette.map((other) => (other[0] - r) ** 2 + (other[1] - g) ** 2 + (other[2] - b) ** 2);
    return String.fromCharCode(distances.indexOf(Math.min(...distances)));
  };
  const indices = new Map(colours.map((pixel) => [pixel, nearest(rgb(pixel))]));
  // Each line starts with the number of its filter, which is none.
  const lines = Array.from(pixels, (pixel, at) => (at % width ? "" : "\0") + indices.get(pixel)).join("");
  return { width, height, palette: palette.flat(), lines };
}

const word = (number) => Buffer.from([number >>> 24, number >>> 16, number >>> 8, number]);

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
