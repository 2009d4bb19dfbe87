import type { Frame } from './frame';

/** Readies a canvas that lies over the chart, and paints the plot from `fromX` on, in CSS pixels. */
export function paintLayer(
  canvas: HTMLCanvasElement,
  frame: Frame,
  fromX: number,
  paint: (context: CanvasRenderingContext2D) => void,
): void {
  const ratio = window.devicePixelRatio;
  const [width, height] = [Math.ceil((frame.right + 8) * ratio), Math.ceil((frame.bottom + 8) * ratio)];
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  }
  const context = canvas.getContext('2d');
  if (!context) return;
  const clipX = Math.floor(Math.max(frame.left - 4, fromX) * ratio);
  context.save();
  context.clearRect(fromX > frame.left ? clipX : 0, 0, width, height);
  context.beginPath();
  context.rect(clipX, 0, (frame.right + 4) * ratio - clipX, height);
  context.clip();
  context.scale(ratio, ratio);
  paint(context);
  context.restore();
}
