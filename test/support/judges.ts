// Each judges a written file from its JSON, and shares no code with the product. They are ours all the same: they follow
// upstream's source and Apple's documentation, and no phone was there to ask.

const endOf = (event) => event.time + (event.Type === 'transient' ? 48 : event.Duration);

/** The events of an OpenHarmony JSON or HE file, as the service hands them to its driver. */
export function slicesOf(json) {
  if (json.PatternList)
    return json.PatternList.map(({ AbsoluteTime, Pattern }) =>
      Pattern.map(({ Event }) => ({ ...Event, time: AbsoluteTime + Event.RelativeTime })),
    );
  // Upstream's sort is not stable, so events that start together are turned round here.
  const events = json.Channels.flatMap(({ Pattern }) =>
    Pattern.map(({ Event }) => ({ ...Event, time: Event.StartTime })),
  )
    .reverse()
    .sort((first, second) => first.time - second.time);
  return Array.from({ length: Math.ceil(events.length / 16) }, (_, index) =>
    events.slice(16 * index, 16 * index + 16),
  );
}

/** What is still playing when the next slice starts. */
export function crossings(json) {
  const slices = slicesOf(json);
  return slices
    .slice(1)
    .flatMap(([next], index) =>
      slices[index]
        .filter((event) => endOf(event) > next.time)
        .map((event) => ({ ...event, playedMs: next.time - event.time })),
    );
}

export function parcelSize(json) {
  const slices = slicesOf(json);
  const points = slices.flat().flatMap(({ Parameters }) => Parameters.Curve ?? []);
  return 8 + 12 * slices.length + 28 * slices.flat().length + 12 * points.length;
}

function controlAt(Pattern, id, time, value) {
  const changes = Pattern.map((entry) => entry.Parameter ?? entry.ParameterCurve).filter(
    (change) => change?.ParameterID === id && change.Time <= time,
  );
  const change = changes.sort((first, second) => first.Time - second.Time).at(-1);
  if (!change?.ParameterCurveControlPoints) return change?.ParameterValue ?? value;
  const points = change.ParameterCurveControlPoints;
  const from = points.findLast((point) => change.Time + point.Time <= time + 1e-9);
  const to = points[points.indexOf(from) + 1];
  const share = to ? (time - change.Time - from.Time) / (to.Time - from.Time) : 0;
  return from.ParameterValue + share * ((to ?? from).ParameterValue - from.ParameterValue);
}

/** Each tap of an AHAP with both controls applied, `afterMs` into its pulse. */
export function tapsOnIphone({ Pattern }, afterMs = 0) {
  return Pattern.filter(({ Event }) => Event?.EventType === 'HapticTransient').map(({ Event }) => {
    const [intensity, sharpness] = Event.EventParameters.map(({ ParameterValue }) => ParameterValue);
    const time = Event.Time + afterMs / 1000;
    return {
      startMs: Math.round(Event.Time * 1000),
      intensity: 100 * intensity * controlAt(Pattern, 'HapticIntensityControl', time, 1),
      frequency:
        100 * Math.min(1, Math.max(0, sharpness + controlAt(Pattern, 'HapticSharpnessControl', time, 0))),
    };
  });
}
