import type { Chance } from './chance.ts';
import { TURN } from './picture.ts';

/** An outline: a path, or SVG path data. */
export type Shape = Path2D | string;

/** The path of a shape. */
export const pathOf = (shape: Shape): Path2D => (typeof shape === 'string' ? new Path2D(shape) : shape);

/** An ellipse, turned clockwise by `turn` radians. */
export function oval(x: number, y: number, rx: number, ry = rx, turn = 0): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, rx, ry, turn, 0, TURN);
  return path;
}

/** A block with worn corners. */
export function block(left: number, top: number, width: number, height: number, corner = 4): Path2D {
  const path = new Path2D();
  path.roundRect(left, top, width, height, corner);
  return path;
}

/** An ellipse as a hand would draw it. `rough` is how far its edge strays, as a share of its size. */
export function blob(random: Chance, x: number, y: number, rx: number, ry = rx, rough = 0.16): Path2D {
  const corners = Array.from({ length: 8 }, (_, index) => {
    const reach = 1.08 + random(-rough, rough);
    return { x: x + Math.cos((index * TURN) / 8) * rx * reach, y: y + Math.sin((index * TURN) / 8) * ry * reach };
  });
  const path = new Path2D();
  [...corners, ...corners.slice(0, 1)].forEach((corner, index) => {
    const next = corners[(index + 1) % 8] ?? corner;
    if (index === 0) path.moveTo((corner.x + next.x) / 2, (corner.y + next.y) / 2);
    else path.quadraticCurveTo(corner.x, corner.y, (corner.x + next.x) / 2, (corner.y + next.y) / 2);
  });
  path.closePath();
  return path;
}

/** A pointed leaf that grows from x, y towards `angle`. */
export function leaf(x: number, y: number, length: number, angle: number, plump = 0.42): Path2D {
  const [dx, dy] = [Math.cos(angle) * length, Math.sin(angle) * length];
  const path = new Path2D();
  path.moveTo(x, y);
  path.quadraticCurveTo(x + dx / 2 - dy * plump, y + dy / 2 + dx * plump, x + dx, y + dy);
  path.quadraticCurveTo(x + dx / 2 + dy * plump, y + dy / 2 - dx * plump, x, y);
  return path;
}

/** A four-pointed glint. */
export function star(x: number, y: number, r: number): string {
  return `M${x} ${y - r}Q${x} ${y} ${x + r} ${y}Q${x} ${y} ${x} ${y + r}Q${x} ${y} ${x - r} ${y}Q${x} ${y} ${x} ${y - r}`;
}
