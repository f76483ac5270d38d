// How the time and the memory of reading a measured part grow with its points. Each run is a process of its own.
import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { load } from "phasing-section";
import { fourPort, table } from "../measured-files.js";

const FILES = { "part.s4p": (points) => fourPort([1, 2, 3, 4], points), "part.csv": table };

async function measure(name, points) {
  let memory;
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    memory = Object.values(made.instance.exports).find((one) => one instanceof WebAssembly.Memory);
    return made;
  };
  const phasing = await load();
  const read = (bytes) => phasing.analyze({ section: phasing.importMeasured([{ name, bytes }]), frequency: 10 });
  read(FILES[name](1001));
  const bytes = Buffer.from(FILES[name](points));
  const start = performance.now();
  read(bytes);
  return { megabytes: bytes.length / 1e6, seconds: (performance.now() - start) / 1e3, memory: memory.buffer.byteLength / 1e6 };
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
} else {
  for (const name of Object.keys(FILES)) {
    const [short, long] = [10_001, 100_001].map((points) => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, points])));
    for (const [key, unit] of [["megabytes", "MB of file"], ["seconds", "s"], ["memory", "MB of WebAssembly memory"]]) {
      console.log(`${name}: ${short[key].toPrecision(3)} and ${long[key].toPrecision(3)} ${unit}, a ratio of ${(long[key] / short[key]).toFixed(1)}`);
    }
  }
}
