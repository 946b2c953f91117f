export type Pen = CanvasRenderingContext2D;

export function oval(pen: Pen, color: string, x: number, y: number, across: number, down = across, turn = 0): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.ellipse(x, y, across, down, turn, 0, 2 * Math.PI);
  pen.fill();
}

export function box(
  pen: Pen,
  color: string,
  x: number,
  y: number,
  width: number,
  height: number,
  corner: number,
): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.roundRect(x - width / 2, y - height / 2, width, height, corner);
  pen.fill();
}

/** Strokes an SVG path. */
export function line(pen: Pen, color: string, width: number, path: string): void {
  Object.assign(pen, { strokeStyle: color, lineWidth: width, lineCap: 'round' });
  pen.stroke(new Path2D(path));
}
