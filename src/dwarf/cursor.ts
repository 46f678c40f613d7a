/** Reads little-endian values in turn. Addresses fit in a number, since user space has at most 53 bits in use. */
export class Cursor {
  constructor(
    private readonly data: Buffer,
    public at = 0,
  ) {}

  unsigned(size: number): number {
    const { data, at } = this;
    this.at += size;
    return size === 8
      ? data.readUInt32LE(at) + data.readUInt32LE(at + 4) * 2 ** 32
      : data.readUIntLE(at, size);
  }

  /** LEB128, in which each byte gives seven bits. */
  varying(isSigned = false): number {
    let [value, scale] = [0, 1];
    for (;;) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * scale;
      scale *= 128;
      if (byte < 0x80) return isSigned && byte & 0x40 ? value - scale : value;
    }
  }

  bytes(length: number): Buffer {
    this.at += length;
    return this.data.subarray(this.at - length, this.at);
  }

  text(): string {
    const start = this.at;
    this.skipText();
    return this.data.toString('utf8', start, this.at - 1);
  }

  skipText(): void {
    this.at = this.data.indexOf(0, this.at) + 1 || this.data.length + 1;
  }
}
