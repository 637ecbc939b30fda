/** Writes what format.ts reads. */
import { gzipSync } from "node:zlib";
import {
  checksumOf,
  fileOf,
  FORMAT,
  MANIFEST_FILE,
  type Cells,
  type Manifest,
  type Table,
} from "./format.ts";

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/**
 * Every file of a table, with the manifest last. `level` is that of gzip, and `extra` joins the
 * manifest.
 */
export async function encodeTable(
  table: Table,
  { level = 6, extra = {} } = {},
): Promise<TableFile[]> {
  const { rows, ranges, columns } = table;
  const checksums: Record<string, string> = {};
  const files: TableFile[] = [];
  for (const { key, type } of columns) {
    const cells = await table.cells(key);
    const bytes = gzipSync(type === "text" ? encodeText(cells) : encodeCodes(cells), { level });
    checksums[key] = checksumOf(bytes);
    files.push({ name: fileOf(key, checksums[key]), bytes });
  }
  const manifest: Manifest = { format: FORMAT, rows, ranges, ...extra, checksums, columns };
  return [
    ...files,
    { name: MANIFEST_FILE, bytes: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) },
  ];
}

function encodeCodes({ values, codes }: Cells): Uint8Array {
  const planes = new Uint8Array(codes.byteLength);
  for (let plane = 0, at = 0; at < planes.length; plane++) {
    for (let row = 0; row < codes.length; row++) planes[at++] = codes[row] >>> (8 * plane);
  }
  return Buffer.concat([Buffer.from(`${JSON.stringify(values)}\n`), planes]);
}

/** Labels are ASCII, so a character is a byte. */
function encodeText({ values }: Cells): Uint8Array {
  const lines = values.slice(1) as string[];
  const length = lines.reduce((sum, line) => sum + line.length + 1, 0);
  const bytes = Buffer.alloc(4 + length + lines.length);
  let [at, last] = [bytes.writeUInt32LE(length), ""];
  for (const line of lines) {
    let shared = 0;
    while (shared < 255 && line.charCodeAt(shared) === last.charCodeAt(shared)) shared++;
    bytes[at++] = shared;
    for (let i = shared; i < line.length; i++) bytes[at++] = line.charCodeAt(i);
    bytes[at++] = 10;
    last = line;
  }
  return bytes.subarray(0, at);
}
