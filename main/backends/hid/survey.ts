import type { Device as HidEntry } from 'node-hid';
import type { Product } from '../../../common/device';
import { endsWithin } from '../../patience';
import { namesIn, readAttribute } from '../sysfs';
import { MICROSOFT_VENDOR_ID } from '../xbox-products';
import { modelOf, PAD_MODELS } from './models';
import type { NodeHid } from './node-hid';
import { isXboxHidUsable } from './xbox';

const HIDRAW_CLASS = '/sys/class/hidraw';
const ANY_PRODUCT = 0;
const ANSWER_PATIENCE_MS = 1000;
const MAX_HELPERS = 3;

/** The ids that one listing asks for. */
interface Question extends Product {
  /** Set once it has been slow. From then on it keeps the node-hid that it blocked, and nobody waits for it. */
  straggler?: { hid: NodeHid; isUnderWay: boolean; entries: HidEntry[] };
}

const hex = (id: number): string => id.toString(16).padStart(4, '0');

function questionsByProduct(vendorId: number): Question[] {
  const models = PAD_MODELS.filter((model) => model.vendorId === vendorId);
  return models.flatMap(({ productIds }) => productIds.map((productId) => ({ vendorId, productId })));
}

/**
 * A listing asks each device that passes its filter for its names, and some keyboards, mice and headsets never answer.
 * So only the makers of pads are asked, and of Microsoft, which makes such a mouse, only the pads.
 */
function firstQuestions(): Question[] {
  const vendorIds = new Set(PAD_MODELS.map(({ vendorId }) => vendorId));
  return [...vendorIds].flatMap((vendorId) => {
    if (vendorId !== MICROSOFT_VENDOR_ID) return { vendorId, productId: ANY_PRODUCT };
    return isXboxHidUsable() ? questionsByProduct(vendorId) : [];
  });
}

/** Linux gives each HID device's ids in sysfs, which is far cheaper to read than a listing. */
function presenceTest(): (question: Question) => boolean {
  const nodes = process.platform === 'linux' ? namesIn(HIDRAW_CLASS) : undefined;
  if (!nodes) return () => true;
  const facts = nodes.map((node) => readAttribute(`${HIDRAW_CLASS}/${node}/device/uevent`).toLowerCase());
  return ({ vendorId, productId }) => {
    const ids = `:0000${hex(vendorId)}:0000${productId === ANY_PRODUCT ? '' : hex(productId)}`;
    return facts.some((text) => text.includes(ids));
  };
}

function describeStraggler(question: Question): string {
  const name = modelOf(question)?.name ?? `A HID device of vendor ${hex(question.vendorId)}`;
  return `${name} does not answer when asked for its name. Reconnect it, or unplug it.`;
}

/** Lists the HID devices that may be pads, and works around any that is slow to answer or never does. */
export class HidSurvey {
  private readonly questions = firstQuestions();
  private helpers = 0;

  /** `hid` is always one that no listing blocks, for as long as helpers can be had. */
  constructor(public hid: NodeHid) {}

  async list(): Promise<{ entries: HidEntry[]; faults: string[] }> {
    const mayBePresent = presenceTest();
    const entries: HidEntry[] = [];
    // One a maker, and the last is the most exact.
    const faults = new Map<number, string>();
    // A slow answer adds questions, which this same loop then asks.
    for (const question of this.questions) {
      if (!mayBePresent(question)) continue;
      if (question.straggler) this.askAgain(question);
      else entries.push(...(await this.ask(question)));
      const { straggler } = question;
      entries.push(...(straggler?.entries ?? []));
      if (straggler?.isUnderWay && straggler.entries.length === 0)
        faults.set(question.vendorId, describeStraggler(question));
    }
    return { entries, faults: [...faults.values()] };
  }

  private async ask(question: Question): Promise<HidEntry[]> {
    const { hid } = this;
    const answer = hid.devicesAsync(question.vendorId, question.productId);
    const isPrompt = await endsWithin(answer, ANSWER_PATIENCE_MS);
    if (isPrompt || this.helpers === MAX_HELPERS) return answer;

    this.helpers++;
    const { startHelper } = await import('./start-helper');
    const fresh = await startHelper().catch(() => undefined);
    if (!fresh) return answer;
    this.hid = fresh;
    question.straggler = { hid, isUnderWay: false, entries: [] };
    this.follow(question, answer);
    if (question.productId === ANY_PRODUCT) this.questions.push(...questionsByProduct(question.vendorId));
    return [];
  }

  /** A maker is never asked as a whole again, since its pads now have questions of their own. */
  private askAgain(question: Question): void {
    const { straggler, vendorId, productId } = question;
    if (!straggler || straggler.isUnderWay || productId === ANY_PRODUCT) return;
    this.follow(question, straggler.hid.devicesAsync(vendorId, productId));
  }

  private follow({ straggler, productId }: Question, answer: Promise<HidEntry[]>): void {
    if (!straggler) return;
    straggler.isUnderWay = true;
    void answer
      .catch(() => [])
      .then((entries) => {
        straggler.isUnderWay = false;
        straggler.entries = productId === ANY_PRODUCT ? [] : entries;
      });
  }
}
