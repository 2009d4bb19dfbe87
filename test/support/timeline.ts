/** Turns a time and a value in a lane into a place on the screen, from where the chart has put its marks. */
export async function timelineOf(page) {
  const topOf = async (name) => (await page.getByRole('application').getByText(name).first().boundingBox()).y;
  const names = {
    both: 'Both sides',
    left: 'Left intensity',
    right: 'Right intensity',
    frequency: /^Frequency/,
  };
  const tops = Object.fromEntries(
    await Promise.all(Object.entries(names).map(async ([lane, name]) => [lane, await topOf(name)])),
  );
  const slider = page.getByRole('slider', { name: 'Position' });
  const lengthMs = Number(await slider.getAttribute('max'));
  const xAt = async (timeMs) => {
    await slider.fill(String(timeMs));
    await page
      .getByRole('timer')
      .getByText(new RegExp(`^\\s*${(timeMs / 1000).toFixed(3)} `))
      .waitFor();
    return (await page.getByTestId('playhead').boundingBox()).x;
  };
  const endX = await xAt(lengthMs);
  const startX = await xAt(0);
  // A lane's name stands 17 px above its 100, and the lane has 22 px of headroom.
  const heightPx = tops.left - tops.both - 22;
  const at = (timeMs, lane, value) => [
    startX + ((endX - startX) * timeMs) / lengthMs,
    tops[lane] + 17 + (heightPx * (100 - value)) / 100,
  ];
  return {
    at,
    async drag(from, to, steps = 4) {
      await page.mouse.move(...at(...from));
      await page.mouse.down();
      await page.mouse.move(...at(...to), { steps });
      await page.mouse.up();
    },
  };
}
