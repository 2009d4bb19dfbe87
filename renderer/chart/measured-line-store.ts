import { defineStore } from 'pinia';
import { computed, markRaw, ref, watch } from 'vue';
import { meanOf } from '../../common/motion/samples';
import { useNotices } from '../core/notices-store';
import { useDevices } from '../devices/devices-store';
import { usePlayAs } from '../play-bar/play-as-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { MeasuredTrace } from './measured-trace';

/** About what a pad gives at full rumble. */
const UNMEASURED_FULL_G = 1;

/** The chart's measured line. The chosen pad's sensor is read only while the user asks for it. */
export const useMeasuredLine = defineStore('measured-line', () => {
  const devices = useDevices();
  const playBar = usePlayBar();
  const playAs = usePlayAs();
  const isAsked = ref(false);
  const trace = markRaw(new MeasuredTrace());
  const isOffered = computed(() => devices.local?.sensor !== undefined && !devices.local.fault);
  const watchedId = computed(() => (isAsked.value && isOffered.value ? devices.local?.deviceId : undefined));
  const isShown = computed(() => watchedId.value !== undefined);

  /** What is drawn as 100. Actuators each play all of an event, where a heavy and a light motor share it. */
  const fullG = computed(() => {
    const { local } = devices;
    const measured = local ? (devices.tuningOf(local).measurement?.motors ?? []) : [];
    const squares = measured.flatMap((motor) => (motor.moved ? motor.fullStrengthG ** 2 : []));
    if (squares.length === 0) return UNMEASURED_FULL_G;
    const playingAtOnce = local?.profile.motors[0].kind === 'heavy' ? 1 : squares.length;
    return Math.sqrt(playingAtOnce * meanOf(squares));
  });

  watch(watchedId, (deviceId) => {
    trace.clear();
    void window.lab.request('motion:watch', { deviceId });
  });
  watch(
    () => playAs.played,
    () => playBar.isPlaying || trace.clear(),
    { flush: 'sync' },
  );
  window.lab.on('shake', (readings) => trace.extend(readings));
  window.lab.on('shake-failure', (message) => {
    isAsked.value = false;
    useNotices().fail(message, 'playback');
  });
  window.lab.on('play-bar', (event) => {
    if (event.type === 'clock') trace.begin(event);
    if (event.type === 'state' && event.state !== 'playing' && !event.isComplete) trace.interrupt(Date.now());
  });
  return { isAsked, isOffered, isShown, fullG, trace };
});
