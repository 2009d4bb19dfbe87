import type { PhoneSettings, Usage } from '../../../common/api/phone';

/** What the rules need to know of a vibration. */
export interface Claim {
  usage: Usage;
  /** A preset with a count above 1. */
  loops: boolean;
  systemUsage: boolean;
}

interface Case {
  phone: PhoneSettings;
  next: Claim;
  current?: Claim;
}

interface Rule {
  when(situation: Case): boolean;
  /** Why the vibration is refused. Without it, the vibration plays. */
  refusal?: string;
}

const ALERTS: Usage[] = ['alarm', 'ring', 'notification', 'communication'];
const FEEDBACK: Usage[] = ['unknown', 'touch', 'media', 'physicalFeedback', 'simulateReality'];

/** A switch that refuses some usages, unless a system app asks to pass it. */
function switchRule(refusal: string, usages: Usage[], isSet: (phone: PhoneSettings) => boolean): Rule {
  return {
    refusal,
    when: ({ phone, next }) =>
      isSet(phone) && usages.includes(next.usage) && !(phone.isSystemApp && next.systemUsage),
  };
}

/** The first rule that matches decides. If none does, the new vibration replaces the current one. */
const RULES: Rule[] = [
  { refusal: 'the phone is muted', when: ({ phone, next }) => phone.isMuted && ALERTS.includes(next.usage) },
  switchRule(
    'do-not-disturb is on',
    ['ring', 'notification'],
    (phone) => phone.doNotDisturb && !phone.isOnAllowList,
  ),
  switchRule('the ringer mode is silent', ALERTS, (phone) => phone.ringerMode === 'silent'),
  switchRule(
    '"vibrate when ringing" is off',
    ['ring', 'communication'],
    (phone) => phone.ringerMode === 'normal' && !phone.vibrateWhenRinging,
  ),
  switchRule('haptic feedback is off', FEEDBACK, (phone) => !phone.hapticFeedback && !phone.isInputMethod),
  { when: ({ current }) => !current },
  { when: ({ next }) => next.loops },
  { refusal: 'an alarm is playing', when: ({ current }) => current?.usage === 'alarm' },
  { refusal: 'a repeating preset is playing', when: ({ current }) => !!current?.loops },
  {
    refusal: 'usage "unknown" cannot replace a vibration that has a usage',
    when: ({ next, current }) => next.usage === 'unknown' && current?.usage !== 'unknown',
  },
];

/** Why a local vibrator refuses the next vibration, if it does. */
export function refusalOf(situation: Case): string | undefined {
  return RULES.find((rule) => rule.when(situation))?.refusal;
}
