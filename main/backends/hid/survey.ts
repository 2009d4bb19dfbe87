// Listing HID devices asks each for its name, and one that never answers blocks node-hid for good. So the listing
// is split into questions, one for each maker of pads. A slow question keeps the node-hid that it blocked, and the
// others move to a helper process. That maker is then asked for each of its pads alone.

import type { Device as HidEntry } from 'node-hid';
import type { Product } from '../../../common/device';
import { t } from '../../../common/language/translate';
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
  /** The latest answer. */
  entries: HidEntry[];
  /** Set once it has been slow. From then on it keeps the node-hid that it blocked, and nobody waits for it. */
  ownHid?: NodeHid;
  isOverdue?: boolean;
}

const hex = (id: number): string => id.toString(16).padStart(4, '0');

function questionsByProduct(vendorId: number): Question[] {
  const models = PAD_MODELS.filter((model) => model.vendorId === vendorId);
  return models.flatMap(({ productIds }) =>
    productIds.map((productId) => ({ vendorId, productId, entries: [] })),
  );
}

/**
 * A listing asks each device that passes its filter for its names, and some keyboards, mice and headsets never answer.
 * So only the makers of pads are asked, and of Microsoft, which makes such a mouse, only the pads.
 */
function firstQuestions(): Question[] {
  const vendorIds = new Set(PAD_MODELS.map(({ vendorId }) => vendorId));
  return [...vendorIds].flatMap((vendorId) => {
    if (vendorId !== MICROSOFT_VENDOR_ID) return { vendorId, productId: ANY_PRODUCT, entries: [] };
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

function describeOverdue(question: Question): string {
  const name = modelOf(question)?.name ?? t`A HID device of vendor ${hex(question.vendorId)}`;
  return t`${name} does not answer when asked for its name. Reconnect it, or unplug it.`;
}

/** Lists the HID devices that may be pads. */
export class HidSurvey {
  private readonly questions = firstQuestions();
  private helpers = 0;
  private latestMove?: Promise<unknown>;

  constructor(private hid: NodeHid) {}

  /** One that no listing blocks, for as long as helpers can be had. */
  async freeHid(): Promise<NodeHid> {
    await this.latestMove;
    return this.hid;
  }

  async list(): Promise<{ entries: HidEntry[]; faults: string[] }> {
    const mayBePresent = presenceTest();
    // A slow answer adds questions, which this same loop then asks.
    for (const question of this.questions) {
      if (!mayBePresent(question)) question.entries = [];
      else if (question.ownHid) this.askInBackground(question, question.ownHid);
      else await this.ask(question);
    }
    const unanswered = this.questions.filter(({ isOverdue, entries }) => isOverdue && entries.length === 0);
    // One a maker, and the last is the most exact.
    const faults = new Map(unanswered.map((question) => [question.vendorId, describeOverdue(question)]));
    return { entries: this.questions.flatMap(({ entries }) => entries), faults: [...faults.values()] };
  }

  private async ask(question: Question): Promise<void> {
    const { hid } = this;
    const answer = hid.devicesAsync(question.vendorId, question.productId);
    const isPrompt = await endsWithin(answer, ANSWER_PATIENCE_MS);
    if (!isPrompt) {
      const hasMoved = await this.moveToHelper();
      if (hasMoved) return this.setAside(question, hid, answer);
    }
    try {
      question.entries = await answer;
    } catch (error) {
      if (this.helpers === 0) throw error;
      // A helper that has died is replaced.
      const isReplaced = await this.moveToHelper();
      if (!isReplaced) throw error;
      await this.ask(question);
    }
  }

  private async moveToHelper(): Promise<boolean> {
    if (this.helpers === MAX_HELPERS) return false;
    this.helpers++;
    const move = import('./start-helper')
      .then(({ startHelper }) => startHelper())
      .then((hid) => {
        this.hid = hid;
        return true;
      })
      .catch(() => false);
    this.latestMove = move;
    return move;
  }

  /** A maker that is slow is from then on asked for each of its pads alone. */
  private setAside(question: Question, blockedHid: NodeHid, answer: Promise<HidEntry[]>): void {
    question.ownHid = blockedHid;
    if (question.productId === ANY_PRODUCT) {
      this.questions.push(...questionsByProduct(question.vendorId));
      this.record(question, question.entries);
    }
    this.follow(question, answer);
  }

  private askInBackground(question: Question, hid: NodeHid): void {
    if (question.isOverdue || question.productId === ANY_PRODUCT) return;
    this.follow(question, hid.devicesAsync(question.vendorId, question.productId));
  }

  private follow(question: Question, answer: Promise<HidEntry[]>): void {
    question.isOverdue = true;
    void answer
      .catch(() => [])
      .then((entries) => {
        question.isOverdue = false;
        this.record(question, entries);
      });
  }

  /** An answer for a whole maker is shared out among the questions for its pads. */
  private record({ vendorId, productId }: Question, entries: HidEntry[]): void {
    for (const question of this.questions) {
      const isAnswered =
        question.vendorId === vendorId && [ANY_PRODUCT, question.productId].includes(productId);
      if (isAnswered) question.entries = entries.filter((entry) => entry.productId === question.productId);
    }
  }
}
