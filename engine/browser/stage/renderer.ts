import { autoDetectRenderer, type Renderer } from 'pixi.js';
import type { GameStats } from '../game.ts';

const EMULATORS = /swiftshader|llvmpipe|software|basic render/i;

function hasGraphicsCard(): boolean {
  const gl = document.createElement('canvas').getContext('webgl', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  // Some browsers admit no caveat when they emulate WebGL, but do name the emulator.
  const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !EMULATORS.test(String(name));
}

/** Uses WebGL where a graphics card backs it. Emulated WebGL is slower than a plain canvas. */
export function openRenderer(forced: GameStats['renderer'] | undefined): Promise<Renderer> {
  const first = forced ?? (hasGraphicsCard() ? 'webgl' : 'canvas');
  return autoDetectRenderer({ preference: [first, 'canvas'], skipExtensionImports: true });
}
