import { continuous, ohosFile, points, transient } from './ohos';

export const ahapEvent = (EventType, Time, parameters = {}, EventDuration = undefined) => ({
  Event: {
    Time,
    EventType,
    EventDuration,
    EventParameters: Object.entries(parameters).map(([ParameterID, ParameterValue]) => ({
      ParameterID,
      ParameterValue,
    })),
  },
});

export const ahapCurve = (ParameterID, Time, ...rows) => ({
  ParameterCurve: {
    ParameterID,
    Time,
    ParameterCurveControlPoints: rows.map(([Time, ParameterValue]) => ({ Time, ParameterValue })),
  },
});

export const hapticClip = (amplitude, frequency = undefined) => ({
  version: { major: 1 },
  signals: { continuous: { envelopes: { amplitude, frequency } } },
});

export const heFile = (...patterns) => ({
  Metadata: { Version: 2 },
  PatternList: patterns.map(([AbsoluteTime, ...events]) => ({
    AbsoluteTime,
    Pattern: events.map(({ StartTime, ...event }) => ({ Event: { ...event, RelativeTime: StartTime } })),
  })),
});

const keyframes = (...rows) => ({ m_keyframes: rows.map(([m_time, m_value]) => ({ m_time, m_value })) });
const SWELL = continuous(100, 200, 80, 40, points([0, 0], [50, 1, 10], [150, 0.5], [200, 0]));

/** A small file of each format, with a tap and a swell, by a function that puts in the description. */
export const SAMPLES = {
  ohos: (Description) => ({
    ...ohosFile(transient(0, 70), SWELL),
    MetaData: { Version: 1, ChannelNumber: 1, Description },
  }),
  he: (Description) => ({ ...heFile([0, transient(0, 70), SWELL]), Metadata: { Version: 2, Description } }),
  ahap: (Description) => ({
    Version: 1,
    Metadata: { Description },
    Pattern: [
      ahapEvent('HapticTransient', 0, { HapticIntensity: 0.7 }),
      ahapEvent('HapticContinuous', 0.1, { HapticSharpness: 0.4 }, 0.2),
      ahapCurve('HapticIntensityControl', 0.1, [0, 0], [0.2, 1]),
    ],
  }),
  haptic: (description) => ({
    ...hapticClip(
      [
        { time: 0, amplitude: 0, emphasis: { amplitude: 0.7, frequency: 0.5 } },
        { time: 0.3, amplitude: 0.8 },
      ],
      [{ time: 0, frequency: 0.4 }],
    ),
    metadata: { description },
  }),
  haps: (m_description) => ({
    m_version: '5',
    m_description,
    m_vibration: {
      m_gain: 0.5,
      m_melodies: [
        { m_notes: [{ m_startingPoint: 0, m_length: 0.022, m_gain: 1.4 }] },
        { m_mute: 1, m_notes: [{ m_startingPoint: 2 }] },
        {
          m_notes: [
            {
              m_startingPoint: 0.1,
              m_length: 0.2,
              m_hapticEffect: {
                m_amplitudeModulation: keyframes([0, 0], [0.4, 1]),
                m_frequencyModulation: keyframes([0, 112]),
              },
            },
          ],
        },
      ],
    },
  }),
};

export const presetFile = (effect) => ({
  format: 'haptic-lab-preset',
  version: 1,
  id: 'user.sample',
  name: 'Sample',
  ...effect,
});

const LEVELS = [0.2, 0.4, 0.6, 0.8, 1];

/** Of a pad whose heavy motor's strength is the square of its level, and whose light one is dead. */
export const MEASUREMENT = {
  measuredAt: '2026-01-02T03:04:05.000Z',
  motors: [
    {
      vibratorId: 1,
      name: 'Left (heavy)',
      moved: true,
      latencyMs: 12,
      latencyP95Ms: 14,
      startThreshold: 0.2,
      timeConstantMs: 20,
      fallTimeConstantMs: 20,
      idleLevel: 0,
      fullStrengthG: 0.75,
      response: LEVELS.map((level) => ({ level, strength: level ** 2 })),
      rise: LEVELS.map((strength) => ({ timeMs: 50 * strength, strength })),
    },
    {
      vibratorId: 2,
      name: 'Right (light)',
      moved: false,
      reason: 'It did not move.',
      latencyMs: null,
      startThreshold: null,
      timeConstantMs: null,
    },
  ],
};
