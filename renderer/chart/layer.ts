import type { Frame } from './frame';

/** Without a GPU, Chromium copies a whole canvas for any change in it, so the layer is cut into narrow ones. */
const TILE_PX = 96;
/** What is drawn at the plot's edge may reach this far past it. */
const BLEED_PX = 7;

/** Paints in the chart's CSS pixels. It is told the strip that shows, so that it can skip the rest. */
export type Painter = (context: CanvasRenderingContext2D, fromX: number, toX: number) => void;

/** Repaints one strip of the transparent canvases that `box` holds over the chart. */
export function paintLayer(box: HTMLElement, frame: Frame, fromX: number, toX: number, paint: Painter): void {
  const ratio = window.devicePixelRatio;
  const tile = Math.round(TILE_PX * ratio);
  const height = Math.ceil(frame.heightPx * ratio);
  const left = Math.floor((frame.left - BLEED_PX) * ratio);
  const right = Math.ceil((frame.right + BLEED_PX) * ratio);
  const count = Math.ceil(right / tile);
  while (box.children.length > count) box.lastChild?.remove();
  while (box.children.length < count) box.append(document.createElement('canvas'));

  box.querySelectorAll('canvas').forEach((canvas, index) => {
    if (canvas.width !== tile || canvas.height !== height) {
      Object.assign(canvas, { width: tile, height });
      Object.assign(canvas.style, { width: `${tile / ratio}px`, height: `${height / ratio}px` });
    }
    const start = Math.max(index * tile, Math.floor(fromX * ratio));
    const end = Math.min((index + 1) * tile, Math.ceil(toX * ratio));
    const context = end > start && canvas.getContext('2d');
    if (!context) return;
    context.save();
    context.translate(-index * tile, 0);
    context.clearRect(start, 0, end - start, height);
    context.beginPath();
    context.rect(Math.max(start, left), 0, Math.max(0, Math.min(end, right) - Math.max(start, left)), height);
    context.clip();
    context.scale(ratio, ratio);
    paint(context, start / ratio, end / ratio);
    context.restore();
  });
}
