// The app's icon, a polarization ellipse with its field vector, as a PNG of any size.
import { deflateSync, gzipSync } from "node:zlib";

const GROUND = [0x0b, 0x62, 0xc4];
const SHADES = 4; // From the ground to white, two bits a pixel.

/**
 * How far a point lies outside the white figure. Both are in icon widths, from the centre, with y up.
 * The figure stays within the circle that a launcher's mask spares.
 * @param {number} x @param {number} y
 */
function distance(x, y) {
  const [major, minor, halfStroke] = [0.34, 0.23, 0.025];
  const along = (x + y) / Math.SQRT2;
  const across = (y - x) / Math.SQRT2;
  const radius = Math.hypot(along / major, across / minor);
  const fromEllipse = (Math.abs(radius - 1) * radius) / Math.hypot(along / major ** 2, across / minor ** 2);
  const fromVector = Math.hypot(along - Math.min(Math.max(along, 0), major), across);
  return Math.min(fromEllipse, fromVector, Math.hypot(x, y) - halfStroke) - halfStroke;
}

/** @param {number} value */
const bigEndian = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift));

/** @param {string} type @param {Buffer} data */
function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const crc = gzipSync(body).subarray(-8, -4).reverse(); // Node 18 offers no other CRC-32.
  return Buffer.concat([bigEndian(data.length), body, crc]);
}

/** @param {number} size In pixels, a multiple of 4. */
export function drawIcon(size) {
  const stride = 1 + size / 4;
  const pixels = Buffer.alloc(stride * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const cover = 0.5 - size * distance((column + 0.5) / size - 0.5, 0.5 - (row + 0.5) / size);
      const shade = Math.round((SHADES - 1) * Math.min(Math.max(cover, 0), 1));
      pixels[row * stride + 1 + (column >> 2)] |= shade << (6 - 2 * (column % 4));
    }
  }
  const palette = Array.from({ length: SHADES }, (_, shade) =>
    GROUND.map((level) => level + ((255 - level) * shade) / (SHADES - 1)),
  );
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([bigEndian(size), bigEndian(size), Buffer.from([2, 3, 0, 0, 0])])),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(pixels, { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
