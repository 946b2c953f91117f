import type { Wave } from './sound.ts';

const RATE = 22_050;
const HEADER = 44;

/** Records a wave as a mono, 16-bit WAV file. */
export function recordWav(wave: Wave, seconds: number): Blob {
  const samples = Math.ceil(seconds * RATE);
  const file = new DataView(new ArrayBuffer(HEADER + samples * 2));
  const label = (offset: number, text: string): void => {
    for (let i = 0; i < text.length; i++) file.setUint8(offset + i, text.charCodeAt(i));
  };
  label(0, 'RIFF');
  file.setUint32(4, file.byteLength - 8, true);
  label(8, 'WAVEfmt ');
  file.setUint32(16, 16, true);
  file.setUint16(20, 1, true); // plain PCM
  file.setUint16(22, 1, true); // one channel
  file.setUint32(24, RATE, true);
  file.setUint32(28, RATE * 2, true);
  file.setUint16(32, 2, true);
  file.setUint16(34, 16, true);
  label(36, 'data');
  file.setUint32(40, samples * 2, true);
  for (let i = 0; i < samples; i++) {
    file.setInt16(HEADER + i * 2, Math.max(-1, Math.min(1, wave(i / RATE))) * 0x7fff, true);
  }
  return new Blob([file], { type: 'audio/wav' });
}
