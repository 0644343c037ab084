/**
 * How a shape is drawn.
 * @typedef {object} Style
 * @property {string} color A CSS color.
 * @see https://www.w3.org/TR/css-color-4/
 * @property {number} width The line's width in pixels.
 */

/** An outline through some points. */
export class Shape {
  /** @member {Array<Point>} */
  points = [];

  /**
   * Gets the label.
   * @returns {string} The label.
   *//**
   * Sets the label.
   * @param {string} text The new label.
   * @returns {Shape} This shape.
   */
  label(text) {
    if (text === undefined) return this.text ?? '';
    this.text = text;
    return this;
  }

  /**
   * Draws the outline.
   * @param {Style} style How to draw it.
   * @param {function(Point, number): void} onPoint Called for each point.
   * @returns {bool} Whether anything was drawn.
   */
  async draw(style, onPoint) {
    this.points.forEach((point, index) => onPoint(point, index));
    return style.width > 0 && this.points.length > 0;
  }
}
