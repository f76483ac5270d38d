// Files of a made-up polarizer, whose lag is 90° at 10 GHz and rises by 10° a gigahertz.

export const lagAt = (frequency) => 90 + 10 * (frequency - 10);

/** From 9 to 11 GHz. */
const frequenciesOf = (points) => Array.from({ length: points }, (_, index) => Number((9 + (2 * index) / (points - 1)).toFixed(9)));

// As magnitudes and degrees. The common delay turns 100° between the points of a file with 21.
const wrapped = (degrees) => (degrees - 360 * Math.round(degrees / 360)).toFixed(6);
const through = (frequency, axis) => `0.98 ${wrapped(-1000 * frequency - axis * lagAt(frequency))}`;
const ECHOES = ["0.1 30", "0.05 -60"];

export const twoPort = (axis, points = 21) =>
  `# GHz S MA R 50\n${frequenciesOf(points).map((f) => `${f} ${ECHOES[axis]} ${through(f, axis)} ${through(f, axis)} ${ECHOES[axis]}\n`).join("")}`;

/** `ports` has the file's numbers of x in, y in, x out and y out. */
export function fourPort(ports = [1, 2, 3, 4], points = 21) {
  const entry = (frequency, row, column) => {
    const [to, from] = [ports.indexOf(row), ports.indexOf(column)];
    return to % 2 !== from % 2 ? "0 0" : to === from ? ECHOES[to % 2] : through(frequency, to % 2);
  };
  const matrix = (f) => [1, 2, 3, 4].map((row) => [1, 2, 3, 4].map((column) => entry(f, row, column)).join(" ")).join("\n");
  return `! A test part\n# GHz S MA R 50\n${frequenciesOf(points).map((f) => `${f} ${matrix(f)}\n`).join("")}`;
}

export const table = (points = 21) =>
  `Part 7\r\nЧастота, МГц;Фаза, град;Амплитуда, дБ\r\n${frequenciesOf(points).map((f) => `${(1000 * f).toFixed(6)};${lagAt(f).toFixed(6)};0\r\n`.replaceAll(".", ",")).join("")}`;
