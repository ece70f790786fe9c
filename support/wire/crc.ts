/** The usual 16-bit CRCs, by their names in the CRC catalogue. Reflected ones have their polynomial reversed. */
export const CRCS = {
  xmodem: { polynomial: 0x1021, start: 0, reflected: false, finalXor: 0 },
  'ccitt-false': { polynomial: 0x1021, start: 0xffff, reflected: false, finalXor: 0 },
  kermit: { polynomial: 0x8408, start: 0, reflected: true, finalXor: 0 },
  x25: { polynomial: 0x8408, start: 0xffff, reflected: true, finalXor: 0xffff },
  modbus: { polynomial: 0xa001, start: 0xffff, reflected: true, finalXor: 0 },
  arc: { polynomial: 0xa001, start: 0, reflected: true, finalXor: 0 },
} as const
export type CrcName = keyof typeof CRCS

export function crc16(name: CrcName, bytes: Buffer): number {
  const { polynomial, start, reflected, finalXor } = CRCS[name]
  let crc: number = start
  for (const byte of bytes) {
    crc ^= reflected ? byte : byte << 8
    for (let bit = 0; bit < 8; bit++) {
      if (reflected) crc = (crc >> 1) ^ (crc & 1 ? polynomial : 0)
      else crc = ((crc << 1) & 0xffff) ^ (crc & 0x8000 ? polynomial : 0)
    }
  }
  return crc ^ finalXor
}
