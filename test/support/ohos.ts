import { readHapticFile } from '../../common/formats/read-any-format';

export const transient = (StartTime, Intensity = 100, Frequency = 50) => ({
  Type: 'transient',
  StartTime,
  Parameters: { Intensity, Frequency },
});

export const continuous = (StartTime, Duration, Intensity = 100, Frequency = 50, Curve = undefined) => ({
  Type: 'continuous',
  StartTime,
  Duration,
  Parameters: { Intensity, Frequency, Curve },
});

export const points = (...rows) =>
  rows.map(([Time, Intensity, Frequency = 0]) => ({ Time, Intensity, Frequency }));

export const channel = (Index, events) => ({
  Parameters: { Index },
  Pattern: events.map((Event) => ({ Event })),
});

export const fileOfChannels = (...Channels) => ({
  MetaData: { Version: 1, ChannelNumber: Channels.length },
  Channels,
});

export const ohosFile = (...events) => fileOfChannels(channel(0, events));

export function read(content) {
  if (content instanceof Uint8Array) return readHapticFile(content);
  return readHapticFile(Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)));
}
