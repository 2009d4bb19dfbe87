/** The plot of a lane lies this far inside the lane's box. */
const LANE_HEAD_PX = 26;
const LANE_FOOT_PX = 7;

/** Turns a time and a value in a lane into a place on the screen, from what the ruler says and where the lanes are. */
export async function timelineOf(page) {
  const ruler = page.getByRole('slider', { name: 'Position' });
  const box = await ruler.boundingBox();
  const timeAt = async (x) => {
    await ruler.click({ position: { x, y: 10 }, modifiers: ['Alt'] });
    return Number(await ruler.getAttribute('aria-valuenow'));
  };
  const farX = Math.floor(box.width) - 40;
  const nearMs = await timeAt(60);
  const farMs = await timeAt(farX);
  await page.keyboard.press('Home');
  const lanes = await page
    .locator('[data-lane]')
    .evaluateAll((all) =>
      Object.fromEntries(all.map((lane) => [lane.dataset.lane, lane.getBoundingClientRect().toJSON()])),
    );
  const xOf = (timeMs) => box.x + 60 + ((farX - 60) * (timeMs - nearMs)) / (farMs - nearMs);

  /** The lanes `ruler` and `strip` are the scale, and the band of markers above it. */
  function at(timeMs, lane, value) {
    if (lane === 'ruler' || lane === 'strip') return [xOf(timeMs), box.y + (lane === 'ruler' ? 10 : -9)];
    const zero = lanes[lane].bottom - LANE_FOOT_PX;
    return [xOf(timeMs), zero + ((lanes[lane].top + LANE_HEAD_PX - zero) * value) / 100];
  }

  return {
    at,
    lanes,
    seek: (timeMs) => page.mouse.click(...at(timeMs, 'ruler')),
    /** Through each of the places. */
    async drag(from, ...places) {
      await page.mouse.move(...at(...from));
      await page.mouse.down();
      for (const place of places) await page.mouse.move(...at(...place), { steps: 4 });
      await page.mouse.up();
    },
  };
}
