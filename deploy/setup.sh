# shellcheck shell=bash
# Sourced by the project's scripts, from its root: each names what it needs, and only what is missing is installed.

fail() {
  echo "$*" >&2
  exit 1
}

has_command() { command -v "$1" >/dev/null; }

# in_turn NAME COMMAND...: waits for any other command that runs under this name, as when two stages of the tests do.
in_turn() {
  has_command flock || {
    "${@:2}"
    return
  }
  mkdir -p build
  (flock 9 && "${@:2}" 9>&-) 9>"build/${1##*/}.lock"
}

# Debian's Python modules need Debian's own interpreter, which may not be the first on the PATH.
python_has() {
  local python
  for python in /usr/bin/python3 python3; do
    "$python" -c "import $1" 2>/dev/null && return
  done
  return 1
}

# Looks for what a Debian package provides, wherever it came from.
has() {
  case $1 in
    chromium) [[ -n ${CHROMIUM:-} ]] || has_command chromium ;;
    clang) has_command clang++ ;;
    emscripten) has_command emcmake ;;
    firefox-esr) [[ -n ${FIREFOX:-} ]] || has_command firefox-esr ;;
    fonts-inter) [[ -n $(find /usr/{,local/}share/fonts {,"$HOME"}/Library/Fonts -name 'Inter-Regular.*' 2>/dev/null) ]] ;;
    g++) has_command c++ ;;
    googletest) [[ -f ${GOOGLETEST_DIR:-/usr/src/googletest}/CMakeLists.txt ]] ;;
    libboost-dev) [[ -n $(find /usr/{,local/}include/boost /opt/homebrew/include/boost/ -name sobol_table.hpp 2>/dev/null) ]] ;;
    libclang-rt-dev) has clang && compgen -G "$(clang++ -print-runtime-dir)/libclang_rt.fuzzer*" >/dev/null ;;
    libeigen3-dev) [[ -n $(find /usr/{,local/}include/eigen3 /opt/homebrew/include/eigen3 -name Eigenvalues 2>/dev/null) ]] ;;
    libgl1-mesa-dri) compgen -G "/usr/lib/*/dri/swrast_dri.so" >/dev/null ;;
    libgtest-dev) [[ -n $(find /usr/{,local/}include /opt/homebrew/include -path '*/gtest/gtest.h' 2>/dev/null) ]] ;;
    libopenblas0-serial) compgen -G "/usr/lib/*/libopenblas.so*" >/dev/null ;;
    nginx-light) has_command nginx || [[ -x /usr/sbin/nginx ]] ;;
    ninja-build) has_command ninja ;;
    nodejs) has_command node ;;
    python3-fonttools) python_has fontTools ;;
    python3-numpy) python_has numpy ;;
    python3-scikit-rf) python_has skrf ;;
    python3-scipy) python_has scipy ;;
    webkit2gtk-driver) has_command WebKitWebDriver ;;
    xvfb) has_command xvfb-run ;;
    xz-utils) has_command xz ;;
    *) has_command "$1" ;;
  esac
}

# at_least NAME LEAST WAY_OUT COMMAND: stops where COMMAND is there and older. One that gives no version passes.
at_least() {
  local pattern='([0-9]+)\.([0-9]+)\.([0-9]+)' major minor patch
  has_command "$4" && [[ $("$4" --version 2>/dev/null) =~ $pattern ]] || return 0
  IFS=. read -r major minor patch <<<"$2"
  (((BASH_REMATCH[1] * 1000 + BASH_REMATCH[2]) * 1000 + BASH_REMATCH[3] >= (major * 1000 + minor) * 1000 + patch)) ||
    fail "This needs $1 $2 or later, and found ${BASH_REMATCH[0]}. $3, put it first on the PATH, and run this again."
}

check_versions() {
  local package
  for package; do
    case $package in
      cmake) at_least CMake 3.21.0 "Install a newer one from cmake.org" cmake ;;
      emscripten) at_least Emscripten 3.1.6 "Install a newer one with emsdk, from emscripten.org" emcc ;;
      nodejs) at_least Node 18.0.0 "Install a newer one from nodejs.org" node ;;
    esac
  done
}

# Versions are checked before anything is installed, and again after, since a distribution's own may be too old.
install_missing() {
  local package missing=() as_root=()
  check_versions "$@"
  for package; do
    has "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  has_command apt-get || fail "Install these (the names are Debian's), then run this again: ${missing[*]}"
  if [[ $(id -u) != 0 ]]; then
    has_command sudo || fail "As root, run: apt-get update && apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >&2
  check_versions "${missing[@]}"
}

need() { in_turn apt install_missing "$@"; }

install_npm_packages() {
  # shellcheck disable=SC2016 # The template is JavaScript's.
  node -e '
    for (const [name, version] of Object.entries(require("./package.json").devDependencies)) {
      if (JSON.parse(fs.readFileSync(`node_modules/${name}/package.json`)).version !== version) process.exit(1);
    }' 2>/dev/null || npm ci --ignore-scripts --include=dev --global=false --no-audit --no-fund --loglevel=error >&2
}

need_npm_packages() {
  need nodejs npm
  in_turn npm install_npm_packages
}

# Debian 12's Node 18 can build and serve, but the tests need 20.19.
need_node_20() {
  need nodejs npm
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' &&
    return
  [[ -x build/node/node_modules/.bin/node ]] ||
    in_turn npm npm install --prefix build/node --no-save --no-audit --no-fund node@20.20.2 >&2
  export PATH=$PWD/build/node/node_modules/.bin:$PATH
  export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs # Where Debian's npm keeps its own modules.
}

# configure FOLDER COMMAND...: runs CMake's first step, unless the folder was last made by this same command.
configure() {
  local folder=$1
  shift
  [[ -f $folder/build.ninja && $(cat "$folder/configured-by" 2>/dev/null) == "$*" ]] && return
  in_turn "$folder" "$@" -S . -B "$folder" -G Ninja --log-level=WARNING >&2
  echo "$*" >"$folder/configured-by"
}

configure_wasm() {
  need nodejs cmake ninja-build libeigen3-dev libboost-dev emscripten python3-fonttools fonts-inter xz-utils
  configure build/wasm emcmake cmake -DCMAKE_BUILD_TYPE=MinSizeRel -DPHASING_UNITY=ON
}

export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
