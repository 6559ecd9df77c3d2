const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
const ASCII = new TextDecoder()

export function hex(binary: Uint8Array | ArrayBuffer): string {
  const bytes = binary instanceof Uint8Array ? binary : new Uint8Array(binary)
  if (bytes.length <= 32) return bytes.reduce((text, byte) => text + HEX[byte], '')
  // Appending to a string would keep a node for each byte of a large cell.
  const digits = new Uint8Array(bytes.length * 2)
  const digit = (nibble: number): number => nibble + (nibble < 10 ? 48 : 87)
  bytes.forEach((byte, index) => {
    digits[index * 2] = digit(byte >> 4)
    digits[index * 2 + 1] = digit(byte & 15)
  })
  return ASCII.decode(digits)
}

export function fromHex(digits: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from({ length: digits.length / 2 }, (_, at) =>
    Number.parseInt(digits.slice(at * 2, at * 2 + 2), 16),
  )
}
