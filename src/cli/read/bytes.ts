// The bytes of a file or of standard input. They are unzipped as they stream, if they are gzipped.
import { createReadStream, statSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { fileError, InputError } from "../errors";

const GZIP_SIGNATURE = Buffer.of(0x1f, 0x8b);

export interface Bytes {
  chunks: AsyncGenerator<Buffer>;
  /** How many there are, if that is known beforehand. */
  byteCount: number | undefined;
  shareRead(): number | undefined;
}

export async function openBytes(file: string): Promise<Bytes> {
  let bytesRead = 0;
  async function* read(): AsyncGenerator<Buffer> {
    try {
      for await (const bytes of file === "-" ? process.stdin : createReadStream(file)) {
        bytesRead += bytes.length;
        yield bytes;
      }
    } catch (error) {
      throw fileError("read", file, error);
    }
  }
  const source = read();
  let start = Buffer.alloc(0);
  for (let next = await source.next(); !next.done; next = await source.next()) {
    start = Buffer.concat([start, next.value]);
    if (start.length >= GZIP_SIGNATURE.length) break;
  }
  async function* all(): AsyncGenerator<Buffer> {
    yield start;
    yield* source;
  }
  const isZipped = start.subarray(0, GZIP_SIGNATURE.length).equals(GZIP_SIGNATURE);
  const size = (file !== "-" && statSync(file).size) || undefined;
  return {
    chunks: isZipped ? unzipped(all()) : all(),
    byteCount: isZipped ? undefined : size,
    shareRead: () => size && bytesRead / size,
  };
}

async function* unzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // An error reaches the loop over the last stream, so the callback has nothing to do.
    yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_")
      ? new InputError(`its gzip data is damaged or cut off (${message})`)
      : error;
  }
}
