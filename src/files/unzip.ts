import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { sum } from "../core/arrays";
import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";

// It can unpack to a thousand times as much.
const CHUNK = 16_384;

/**
 * The wanted parts of a zip archive. Their declared sizes are checked first. They are then unpacked piece by piece,
 * so that an archive that lies about a size is stopped as soon as it passes it.
 */
export function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array> {
  const declared = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => (isWanted(name) && declared.set(name, originalSize), false) });
  if (sum(declared.values()) > LIMITS.fileBytes) {
    throw new InputError("The workbook unpacks to more than 200 MB. Save the sheet as CSV, or split it.");
  }
  const [parts, filled] = [new Map<string, Uint8Array>(), new Map<string, number>()];
  const archive = new Unzip((file) => {
    const size = declared.get(file.name);
    if (size === undefined || parts.has(file.name)) return;
    const part = new Uint8Array(size);
    parts.set(file.name, part);
    file.ondata = (error, data) => {
      if (error) throw error;
      const offset = filled.get(file.name) ?? 0;
      // Past the declared size, this throws.
      part.set(data, offset);
      filled.set(file.name, offset + data.length);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  for (const [name, size] of declared) if ((filled.get(name) ?? 0) !== size) throw new Error(`${name} is cut short`);
  return parts;
}
