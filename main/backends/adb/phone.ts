import type { DeviceProfile, PhoneFacts } from '../../../common/device';
import { ACTUATOR_RANGE_HZ } from '../../../common/effect/effect';
import { translatable } from '../../../common/language/translate';
import { UserError } from '../../../common/text';
import type { VoiceDevice } from '../backend';
import { inspectPhone } from './inspect-phone';
import { faultOfState, type ListedPhone } from './listed-phones';
import { PhoneOutput } from './phone-output';
import { PhoneShell } from './phone-shell';
import { describeAdbFailure } from './refusals';

/** The step of a waveform. */
const GAP_MS = 10;

function profileOf(facts: PhoneFacts | undefined): DeviceProfile {
  const frequencyRangeHz = facts?.form === 'envelope' ? ACTUATOR_RANGE_HZ : undefined;
  const motors = [
    { name: translatable('Vibrator'), side: 'both', kind: 'actuator', frequencyRangeHz } as const,
  ];
  return { motors, gapMs: GAP_MS, resendMs: Infinity };
}

/** One phone, for as long as the server lists it in one state. */
export class Phone {
  private readonly shell: PhoneShell;
  private facts?: PhoneFacts;
  private fault?: string;
  /** It did not answer, as one that is still starting may not. */
  private isWorthAskingAgain: boolean;

  constructor(
    readonly listed: ListedPhone,
    port: number,
  ) {
    this.shell = new PhoneShell(port, listed.transportId);
    this.fault = faultOfState(listed.state);
    this.isWorthAskingAgain = this.fault === undefined;
  }

  /** Undefined until its first inspection has ended. */
  asDevice(key: string): VoiceDevice | undefined {
    const { facts, fault, listed, shell } = this;
    if (!facts && !fault) return undefined;
    return {
      takes: 'voices',
      description: {
        key,
        name: listed.name,
        transport: 'adb',
        profile: profileOf(facts),
        fault,
        phone: facts,
      },
      place: key,
      address: `${listed.transportId}:${fault ?? ''}`,
      leadMs: 0,
      open: () => (facts ? Promise.resolve(new PhoneOutput(shell, facts)) : Promise.reject(new Error(fault))),
    };
  }

  async inspect(): Promise<void> {
    if (!this.isWorthAskingAgain) return;
    this.isWorthAskingAgain = false;
    try {
      this.facts = await inspectPhone(this.shell);
      this.fault = undefined;
    } catch (error) {
      this.fault = error instanceof UserError ? error.message : describeAdbFailure(error);
      this.isWorthAskingAgain = !(error instanceof UserError);
    }
  }

  hangUp(): void {
    this.shell.hangUp();
  }
}
