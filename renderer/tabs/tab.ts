import { shallowReactive } from 'vue';
import type { Selection } from '../../common/edit/edits';
import { type History, historyOf, recorded, redone, undone } from '../../common/edit/history';
import type { PointRef } from '../../common/edit/points';
import { curveOf, type Effect } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import { withoutExtension } from '../../common/formats/targets';
import type { FoundMedia } from '../../common/ipc/contract';
import type { MediaLink } from '../../common/sound/media-link';
import { type AnalysisSettings, DEFAULT_ANALYSIS } from '../../common/sound/sound';
import type { Snapshot, TabHistory } from '../../common/tabs/packed-history';
import type { Origin, TabState } from '../../common/tabs/stored-tab';

/** Changes of one gesture, such as typing, make one step while they follow this closely. */
const GESTURE_PAUSE_MS = 1000;

/** An open effect, with all that belongs to it. Each field is reactive, and is replaced, never changed in place. */
export class Tab {
  readonly id: string;
  origin: Origin;
  history: History<Snapshot>;
  saved?: Snapshot;
  /** The next preset that is looked at takes its place. */
  isPreview: boolean;
  soundFile: TabState['soundFile'];
  mediaOffsetMs: number;
  linkedAnalysis: TabState['linkedAnalysis'];
  isMediaRemoved: TabState['isMediaRemoved'];
  /** Its stored link, while that has not led to a sound. */
  unfollowed?: FoundMedia = undefined;
  selection: Selection = [];
  /** Points of the selected events. */
  points: readonly PointRef[] = [];
  view: TabState['view'];
  wantsSideLanes: boolean;
  /** Where the playhead stood when the tab was left. */
  positionMs = 0;
  /** Its file or preset has changed, and has not been read again yet. */
  isStale = false;
  isFileGone = false;
  private readonly gesture: { name?: string; atMs: number } = { atMs: 0 };
  private readonly cache: { effect?: Effect; signal?: Signal } = {};

  private constructor(state: TabState, { history, saved }: TabHistory) {
    this.id = state.id;
    this.origin = state.origin;
    this.history = history;
    this.saved = saved;
    this.isPreview = state.isPreview ?? false;
    this.soundFile = state.soundFile;
    this.mediaOffsetMs = state.mediaOffsetMs ?? 0;
    this.linkedAnalysis = state.linkedAnalysis;
    this.isMediaRemoved = state.isMediaRemoved;
    this.view = state.view;
    this.wantsSideLanes = state.wantsSideLanes ?? false;
    this.selection = state.selection?.filter((index) => index < this.effect.events.length) ?? [];
  }

  static from(state: TabState, history: TabHistory): Tab {
    return shallowReactive(new Tab(state, history));
  }

  /** A tab with no edits. */
  static of(snapshot: Snapshot, origin: Origin, rest: Partial<TabState> = {}): Tab {
    return Tab.from(
      { ...rest, id: crypto.randomUUID(), origin },
      { history: historyOf(snapshot), saved: snapshot },
    );
  }

  get state(): TabState {
    const {
      id,
      origin,
      isPreview,
      soundFile,
      mediaOffsetMs,
      linkedAnalysis,
      isMediaRemoved,
      view,
      wantsSideLanes,
    } = this;
    const media = { soundFile, mediaOffsetMs, linkedAnalysis, isMediaRemoved };
    return { id, origin, isPreview, ...media, view, wantsSideLanes, selection: [...this.selection] };
  }

  get analysis(): AnalysisSettings {
    return this.snapshot.analysis ?? this.linkedAnalysis ?? DEFAULT_ANALYSIS;
  }

  /** What a save stores. Null takes a stored link away, and undefined leaves it as it is. */
  get mediaLink(): MediaLink | null | undefined {
    if (this.soundFile)
      return { path: this.soundFile.path, offsetMs: this.mediaOffsetMs, analysis: this.analysis };
    return this.isMediaRemoved ? null : undefined;
  }

  get snapshot(): Snapshot {
    return this.history.present;
  }

  get effect(): Effect {
    return this.snapshot.effect;
  }

  get signal(): Signal {
    const { cache, effect } = this;
    if (!cache.signal || cache.effect !== effect) cache.signal = new Signal(effect);
    cache.effect = effect;
    return cache.signal;
  }

  get title(): string {
    return this.origin.file ? withoutExtension(this.origin.name) : this.origin.name;
  }

  /** Any other tab is named after its file or its preset. */
  get hasOwnName(): boolean {
    return !this.origin.file && !this.origin.presetId;
  }

  get isEdited(): boolean {
    return this.snapshot !== this.saved;
  }

  /** What reading found in the file, while the events are still those that it gave, in that order. */
  get fileAsRead(): Origin['parsed'] {
    return this.isEdited || this.origin.isOurWriting ? undefined : this.origin.parsed;
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  /** A new effect in which nothing has been done. */
  get isBlank(): boolean {
    const isUntouched = !this.isEdited && !this.canUndo && !this.canRedo;
    return isUntouched && this.hasOwnName && !this.soundFile && this.effect.events.length === 0;
  }

  select(selection: Selection, points: readonly PointRef[] = []): void {
    this.selection = selection;
    this.points = points;
  }

  /** An edit by the user, which makes a preview stay. */
  commit(next: Snapshot, gestureName?: string): void {
    const { gesture } = this;
    const isSameGesture =
      gestureName !== undefined &&
      gestureName === gesture.name &&
      performance.now() - gesture.atMs < GESTURE_PAUSE_MS;
    this.isPreview = false;
    this.moveTo(recorded(this.history, { analysis: this.snapshot.analysis, ...next }, isSameGesture));
    gesture.name = gestureName;
    gesture.atMs = performance.now();
  }

  /** Replaces the present, and makes no step. */
  amend(next: Snapshot): void {
    this.moveTo({ ...this.history, present: { analysis: this.snapshot.analysis, ...next } });
  }

  /** What the file or the preset now holds becomes a step, so Undo brings back what was there. */
  takeStored(next: Snapshot, origin: Origin): void {
    this.select([]);
    this.moveTo(recorded(this.history, { analysis: this.snapshot.analysis, ...next }));
    this.markSaved(origin, this.snapshot);
  }

  markSaved(origin: Origin, saved: Snapshot | undefined): void {
    this.gesture.name = undefined;
    this.isFileGone = false;
    this.origin = origin;
    this.saved = saved;
  }

  undo(): void {
    this.gesture.name = undefined;
    this.moveTo(undone(this.history));
  }

  redo(): void {
    this.gesture.name = undefined;
    this.moveTo(redone(this.history));
  }

  /** What is selected may be gone in the next state, and nothing may ever see it dangle. */
  private moveTo(history: History<Snapshot>): void {
    const { events } = history.present.effect;
    if (this.selection.some((index) => index >= events.length)) this.select([]);
    if (this.points.some(({ event, point }) => point >= curveOf(events[event]).length)) this.points = [];
    this.history = history;
  }
}
