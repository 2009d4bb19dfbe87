import { defaultKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { offsetOf } from '../../common/formats/json/locate';
import type { Span } from '../../common/formats/json/survey';
import type { Problem } from '../../common/formats/parsed-file';

const fromTimeline = Annotation.define<true>();
const setHighlights = StateEffect.define<DecorationSet>();
const SELECTED = Decoration.mark({ class: 'cm-selected-event' });

const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const LOOK = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--muted)' },
      { tag: tags.number, color: 'var(--accent)' },
      { tag: tags.string, color: 'var(--good)' },
    ]),
  ),
  EditorView.theme({
    '&': { height: '100%', background: 'var(--surface)', fontSize: '11.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.5' },
    '.cm-content': { caretColor: 'var(--text)' },
    '.cm-gutters': { background: 'var(--panel)', color: 'var(--muted)', border: 'none' },
    // CodeMirror's own squiggle is a data: image, which the content security policy refuses.
    '.cm-lintRange.cm-lintRange': {
      backgroundImage: 'none',
      textDecoration: 'underline wavy var(--muted)',
      textDecorationSkipInk: 'none',
    },
    '.cm-lintRange.cm-lintRange-error': { textDecorationColor: 'var(--bad)' },
    '.cm-lintRange.cm-lintRange-warning': { textDecorationColor: 'var(--warn)' },
    '.cm-selected-event': { background: 'var(--accent-soft)' },
    '.cm-tooltip': {
      background: 'var(--raised)',
      border: '1px solid var(--line)',
      fontFamily: 'var(--font)',
      maxWidth: '320px',
    },
  }),
];

export interface JsonEditorListener {
  onType(): void;
  onSelect(fromOffset: number, toOffset: number): void;
}

/** CodeMirror, without a history of its own: undo belongs to the effect. */
export class JsonEditor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, listener: JsonEditorListener) {
    const onUpdate = EditorView.updateListener.of(({ docChanged, selectionSet, transactions, state }) => {
      if (transactions.some((transaction) => transaction.annotation(fromTimeline))) return;
      if (docChanged) listener.onType();
      else if (selectionSet) listener.onSelect(state.selection.main.from, state.selection.main.to);
    });
    this.view = new EditorView({
      parent,
      extensions: [
        ...[
          lineNumbers(),
          json(),
          bracketMatching(),
          indentOnInput(),
          keymap.of(defaultKeymap),
          highlights,
          LOOK,
          onUpdate,
        ],
        EditorView.contentAttributes.of({ 'aria-label': 'OpenHarmony JSON', tabindex: '0' }),
        EditorView.cspNonce.of(
          document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '',
        ),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces only what differs, so that the cursor and the scroll position stay. Without problems, the marks stay too. */
  show(text: string, problems?: Problem[]): void {
    const old = this.text;
    let start = 0;
    let end = 0;
    while (start < old.length && old[start] === text[start]) start++;
    while (end < Math.min(old.length, text.length) - start && old.at(-1 - end) === text.at(-1 - end)) end++;
    const changes = { from: start, to: old.length - end, insert: text.slice(start, text.length - end) };
    if (old !== text) this.view.dispatch({ changes, annotations: fromTimeline.of(true) });
    if (!problems) return;
    const { state } = this.view;
    const diagnostics = problems.map((problem) => {
      const from = Math.min(offsetOf(text, problem), state.doc.length);
      const length = /^("[^"\n]*"|[-\w.]+|.)/.exec(text.slice(from, from + 80))?.[0].length ?? 0;
      return {
        from,
        to: from + length,
        severity: problem.severity === 'note' ? ('info' as const) : problem.severity,
        message: problem.message,
      };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  highlight(spans: Span[]): void {
    const marks = Decoration.set(
      spans.filter(([from, to]) => to > from).map(([from, to]) => SELECTED.range(from, to)),
      true,
    );
    const scroll =
      spans.length > 0 && !this.view.hasFocus
        ? [EditorView.scrollIntoView(spans[0][0], { y: 'start', yMargin: 40 })]
        : [];
    this.view.dispatch({ effects: [setHighlights.of(marks), ...scroll] });
  }

  /** For when the pane shrinks, as it does when a typo lengthens the list of problems. */
  keepCursorInView(): void {
    if (this.view.hasFocus)
      this.view.dispatch({ effects: EditorView.scrollIntoView(this.view.state.selection.main.head) });
  }

  goTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      annotations: fromTimeline.of(true),
    });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
