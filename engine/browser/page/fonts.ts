import type { Presentation } from '../presentation.ts';

/** The game starts without a font that takes longer than this. */
const PATIENCE_MS = 6000;

async function loadFont(family: string, sample: string): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<FontFace[]>((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, []);
  });
  const loading = document.fonts.load(`1em ${JSON.stringify(family)}`, sample).catch(() => []);
  const faces = await Promise.race([loading, tooLate]);
  clearTimeout(timer);
  if (faces.length === 0) console.warn(`The font ${family} did not load.`);
  return faces.length > 0;
}

/** Waits for a presentation's fonts, and says whether foreign scripts can be drawn. */
export async function loadFonts({ fonts = {}, theme: { scriptFont } = {} }: Presentation): Promise<boolean> {
  const samples = Object.entries({ ...(scriptFont && { [scriptFont]: 'ᚠ' }), ...fonts });
  const loaded = samples.map(async ([family, sample]) => (await loadFont(family, sample)) || family !== scriptFont);
  return (await Promise.all(loaded)).every(Boolean);
}
