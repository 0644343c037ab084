/** A place on the canvas. */
export class Point {
  x = 0;
  y = 0;
}
