// The core, built by the machine's own compiler, a file at a time as a user's CMake would, and installed.
import { join } from "node:path";
import { outputOf, root } from "../support.js";

/** The build's folder is kept for the next caller. */
export function installCore(prefix) {
  const inTurn = (...words) => outputOf("bash", ["-c", 'source deploy/setup.sh; in_turn installed cmake "$@"', "-", ...words], { cwd: root });
  const build = join(root, "build/installed");
  // With no flags it compiles fastest.
  inTurn("-S", root, "-B", build, "-G", "Ninja", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_FLAGS_DEBUG=");
  inTurn("--build", build);
  inTurn("--install", build, "--prefix", prefix);
}
