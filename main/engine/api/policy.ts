import type { Conditions, Usage } from '../../../common/api/conditions';

/** What the rules need to know of a vibration. */
export interface Claim {
  usage: Usage;
  /** A preset with a count above 1. */
  loops: boolean;
  systemUsage: boolean;
}

interface Case {
  conditions: Conditions;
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
function switchRule(refusal: string, usages: Usage[], isSet: (conditions: Conditions) => boolean): Rule {
  return {
    refusal,
    when: ({ conditions, next }) =>
      isSet(conditions) && usages.includes(next.usage) && !(conditions.isSystemApp && next.systemUsage),
  };
}

/** The first rule that matches decides. If none does, the new vibration replaces the current one. */
const RULES: Rule[] = [
  {
    refusal: 'the phone is muted',
    when: ({ conditions, next }) => conditions.isMuted && ALERTS.includes(next.usage),
  },
  switchRule(
    'do-not-disturb is on',
    ['ring', 'notification'],
    (conditions) => conditions.doNotDisturb && !conditions.isOnAllowList,
  ),
  switchRule('the ringer mode is silent', ALERTS, (conditions) => conditions.ringerMode === 'silent'),
  switchRule(
    '"vibrate when ringing" is off',
    ['ring', 'communication'],
    (conditions) => conditions.ringerMode === 'normal' && !conditions.vibrateWhenRinging,
  ),
  switchRule(
    'haptic feedback is off',
    FEEDBACK,
    (conditions) => !conditions.hapticFeedback && !conditions.isInputMethod,
  ),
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
