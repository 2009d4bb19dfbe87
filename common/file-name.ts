const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;
/** Even at four bytes each, this leaves room for a suffix within the 255 bytes of a name. */
const MAX_CHARACTERS = 48;

/** Any text as a file name, without its ending, that is safe on Windows, macOS and Linux. */
export function safeFileStem(text: string): string {
  const plain = text.normalize('NFC').replace(/[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}\s]+/gu, ' ');
  const stem =
    [...plain.replace(/^[. ]+/, '')]
      .slice(0, MAX_CHARACTERS)
      .join('')
      .replace(/[. ]+$/, '') || 'effect';
  return RESERVED_ON_WINDOWS.test(stem) ? `_${stem}` : stem;
}

/** Hands out file names that differ even where case and accents do not count. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  claim(stem: string, extension: string): string {
    const keyOf = (name: string): string => name.normalize('NFKD').toUpperCase();
    for (let number = (this.lastNumbers.get(keyOf(stem)) ?? 0) + 1; ; number++) {
      const name = `${stem}${number > 1 ? `-${number}` : ''}.${extension}`;
      if (this.taken.has(keyOf(name))) continue;
      this.taken.add(keyOf(name));
      this.lastNumbers.set(keyOf(stem), number);
      return name;
    }
  }
}
