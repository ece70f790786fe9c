export const MAX_LOG_CHARACTERS = 64 * 1024

/** The end of what a device has printed. */
export class DeviceLog {
  private tail = ''
  /** How much it has printed in all. */
  length = 0

  append(text: string): void {
    this.length += text.length
    this.tail += text
    if (this.tail.length > 2 * MAX_LOG_CHARACTERS) this.tail = this.tail.slice(-MAX_LOG_CHARACTERS)
  }

  /** What came after the log had this length. */
  since(length: number): string {
    const wanted = this.length - length
    if (wanted <= MAX_LOG_CHARACTERS) return this.tail.slice(this.tail.length - wanted)
    return `[cut: the first ${wanted - MAX_LOG_CHARACTERS} characters are left out]\n${this.tail.slice(-MAX_LOG_CHARACTERS)}`
  }
}
