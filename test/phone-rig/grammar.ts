// The arguments of Android's vibrator commands. It throws where Android does, and shares no code with the product.

const isInteger = (word) => /^[-+]?\d+$/.test(word ?? '');

function integer(word, least, most = 2 ** 31 - 1) {
  if (!isInteger(word)) throw new Error(`NumberFormatException: For input string: "${word}"`);
  if (word < least || word > most) throw new Error(`IllegalArgumentException: ${word} is out of range`);
  return Number(word);
}

function share(word) {
  if (!/^\d*\.?\d+(e-?\d+)?$/i.test(word ?? '') || word > 1)
    throw new Error(`IllegalArgumentException: ${word} is not between 0 and 1`);
  return Number(word);
}

/** Takes the leading options off the words. Each is known by how many values it takes. */
export function takeOptions(words, known) {
  const options = {};
  while (words[0] in known) {
    const name = words.shift();
    options[name] = known[name] > 0 ? words.shift() : true;
  }
  return options;
}

export function takeWaveform(words, options) {
  const segments = options['-w'] ? [{ durationMs: integer(options['-w'], 0), amplitude: 0 }] : [];
  for (let index = 0; isInteger(words[0]); index++) {
    const durationMs = integer(words.shift(), 0);
    segments.push({
      durationMs,
      amplitude: options['-a'] ? integer(words.shift(), 0, 255) : 255 * (index % 2),
    });
    if (options.hasFrequencies) words.shift();
  }
  if (!segments.some(({ durationMs }) => durationMs > 0))
    throw new Error('IllegalArgumentException: at least one timing must be non-zero');
  return { kind: 'waveform', segments, isEndless: '-r' in options };
}

function takeEnvelope(words) {
  const options = takeOptions(words, { '-i': 1, '-r': 1 });
  const segments = [];
  while (isInteger(words[0]))
    segments.push({
      durationMs: integer(words.shift(), 1),
      intensity: share(words.shift()),
      sharpness: share(words.shift()),
    });
  if (segments.at(-1)?.intensity !== 0)
    throw new Error(
      'IllegalStateException: Basic envelope effects must end at a zero intensity control point',
    );
  return { kind: 'envelope', segments, isEndless: '-r' in options };
}

export function takeEffect(words, apiLevel) {
  const name = words.shift();
  if (name === 'envelope' && apiLevel >= 36) return takeEnvelope(words);
  if (name !== 'waveform')
    throw new Error('IllegalStateException: Composition must have at least one element to compose');
  const options = takeOptions(words, { '-a': 0, '-f': 0, '-w': 1, '-r': 1 });
  return takeWaveform(words, { ...options, hasFrequencies: options['-f'] });
}
