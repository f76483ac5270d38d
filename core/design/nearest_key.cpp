#include "core/design/nearest_key.h"

#include <array>
#include <cstdint>

#include "core/base/scanning.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

struct Synonyms {
  const char* key;
  const char* others;  // A list of phrases, squeezed.
};

constexpr std::array kSynonyms = {
    Synonyms{"frequency", "f|f0|fc|nu|centerfrequency|centrefrequency|частота"},
    Synonyms{"wavelength", "λ|λ0|lambda|lambda0|lam|wl"},
    Synonyms{"permittivity", "er|eps|epsr|epsilon|epsilonr|ε|εr|dk|dielectric*|relativepermittivity"},
    Synonyms{"birefringence", "dn|δn|deltan"},
    Synonyms{"a", "w|width"},
    Synonyms{"b", "h|height"},
    Synonyms{"diameter", "d|id|bore|innerdiameter|диаметр|діаметр"},
    Synonyms{"length", "l|длина|довжина"},
    Synonyms{"thickness", "t|толщина|товщина"},
    Synonyms{"phase", "retardance|retardation|phaseshift|psi|ψ|фаза"},
    Synonyms{"amplitude", "gain|imbalance"},
    Synonyms{"angle", "rotation|orientation|theta"},
    Synonyms{"inputAngle", "angle|phi|φ|theta|polarization*|polarisation*"},
    Synonyms{"axialRatioLimit", "ar|arlimit|armax|maxar|maxaxialratio|limit|spec|xpd"},
    Synonyms{"coverage", "k|sigma|sigmas|σ|confidence"},
    Synonyms{"distribution", "pdf"},
    Synonyms{"tolerances", "error|errors|tols|допуск*"},
    Synonyms{"section", "polarizer|polariser|geometry|waveguide|guide"},
    Synonyms{"type", "kind|shape"},
    Synonyms{"walls", "wall|metal|conductivity"},
    Synonyms{"gaps", "spacing*|distances"},
    Synonyms{"returnLossLimit", "rl|returnloss|minreturnloss"},
    Synonyms{"format", "version"},
    Synonyms{"band", "range|frequencies"},
    Synonyms{"from", "start|min|low|lower|fmin"},
    Synonyms{"to", "stop|end|max|high|upper|fmax"}};

constexpr size_t kFar = SIZE_MAX;

// Less a unit at its end, as in "freq_GHz".
std::string stemOf(std::string_view key) {
  std::string stem = squeezed(plainSpelling(key));
  for (const std::string_view unit : {"ghz", "mhz", "mm", "nm", "deg", "db"}) {
    if (stem.size() > unit.size() && stem.ends_with(unit)) return stem.substr(0, stem.size() - unit.size());
  }
  return stem;
}

size_t distanceTo(std::string_view key, const std::string& stem) {
  const std::string plain = plainSpelling(key);
  if (stem == plain) return 0;
  for (const Synonyms& synonyms : kSynonyms) {
    if (key == synonyms.key && isOneOf(stem, synonyms.others)) return 1;
  }
  const bool isShortened = stem.size() >= 3 && plain.starts_with(stem);
  const bool isLengthened = plain.size() >= 4 && stem.starts_with(plain);
  if (isShortened || isLengthened) return 2;
  // One slip in four letters or so. Any two short keys are a slip or two apart.
  const size_t slips = editDistance(stem, plain);
  return slips <= (plain.size() + 1) / 4 ? slips : kFar;
}

}  // namespace

std::string_view nearestKey(std::string_view unknownPath, std::span<const std::string> knownPaths) {
  unknownPath = unknownPath.substr(0, 60);
  const std::string stem = stemOf(lastKeyOf(unknownPath));
  std::string_view nearest;
  size_t leastCost = kFar;
  for (const std::string_view path : knownPaths) {
    for (const std::string_view candidate : {path, path.substr(0, path.rfind('.'))}) {
      const size_t distance = distanceTo(lastKeyOf(candidate), stem);
      if (distance == kFar) continue;
      // The last key counts most, so that one in the wrong group finds its way home. A value comes before its
      // tolerance, unless a tolerance was written.
      const bool changesRole = (candidate.find("tolerances.") == std::string::npos) !=
                               (unknownPath.find("tolerances.") == std::string::npos);
      const size_t cost = 200 * distance + (changesRole ? 100 : 0) + editDistance(unknownPath, candidate);
      if (cost >= leastCost) continue;
      leastCost = cost;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace phasing
