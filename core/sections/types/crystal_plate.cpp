#include "core/sections/types/crystal_plate.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

// Sellmeier's equation: n² = a + Σ b λ² / (λ² − c), with λ in µm.
struct Sellmeier {
  double a;
  std::array<double, 3> b;
  std::array<double, 3> c;

  [[nodiscard]] double indexAt(double micrometres) const {
    double sum = a;
    for (size_t i = 0; i < b.size(); ++i) sum += b[i] * square(micrometres) / (square(micrometres) - c[i]);
    return std::sqrt(sum);
  }
};

struct Crystal {
  const char* name;
  Phrase label;
  double shortest;  // The range of the equations, in µm.
  double longest;
  Sellmeier ordinary;
  Sellmeier extraordinary;
  double inMillimetreWaves = kUndefined;  // ne − no, taken as constant.
};

// In mm. Shorter waves near the lattice's resonances, and the constant no longer holds.
constexpr double kShortestMillimetreWave = 0.5;

// Ghosh, Opt. Commun. 163, 95 (1999), as refractiveindex.info gives it, like the three below.
constexpr Crystal kQuartz = {"quartz",
                             "Quartz"_t,
                             0.198,
                             2.0531,
                             {1.28604141, {1.07044083, 1.10202242}, {0.0100585997, 100}},
                             {1.28851804, {1.09509924, 1.15662475}, {0.0102101864, 100}},
                             2.153 - 2.106};

// Dodge, Appl. Opt. 23, 1980 (1984).
constexpr Crystal kMagnesiumFluoride = {
    "MgF2",
    "Magnesium fluoride"_t,
    0.2,
    7,
    {1, {0.48755108, 0.39875031, 2.3120353}, {0.00188217839745, 0.00895188847194, 566.135591309}},
    {1, {0.41344023, 0.50497499, 2.4904862}, {0.00135737864846, 0.00823767166502, 565.10774628}}};

// Malitson and Dodge (1972, 1986).
constexpr Crystal kSapphire = {
    "sapphire",
    "Sapphire"_t,
    0.2,
    5,
    {1, {1.4313493, 0.65054713, 5.3414021}, {0.00527992610161, 0.0142382647056, 325.017834119}},
    {1, {1.5039759, 0.55069141, 6.5927379}, {0.00548026322944, 0.0147994280784, 402.895139774}},
    3.4037 - 3.0647};

// Ghosh (1999).
constexpr Crystal kCalcite = {"calcite",
                              "Calcite"_t,
                              0.204,
                              2.172,
                              {1.73358749, {0.96464345, 1.82831454}, {0.0194325203, 120}},
                              {1.35859695, {0.8242783, 0.14429128}, {0.0106689543, 120}}};

constexpr std::array kParameters = {
    Parameter{.name = "length",
              .label = "Thickness"_t,
              .help = "The path through the plate. “auto” is the thinnest plate that gives 90°."_t,
              .example = 0.5,
              .exampleTolerance = 0.001,
              .role = Parameter::Role::length}};

class CrystalPlate final : public SectionType {
 public:
  explicit CrystalPlate(const Crystal& crystal)
      : SectionType({crystal.name, "plate", crystal.label,
                     "A crystal with its optic axis along y. Its birefringence follows the wavelength."_t,
                     kParameters}),
        crystal_(crystal) {}

  [[nodiscard]] std::optional<Choice> choice() const override { return Choice{"material", id()}; }

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    if (!(wavelength > 0)) return {kUndefined};
    return {2 * kPi * birefringenceAt(wavelength) * std::max(numbers[0], 0.0) / wavelength};
  }

  [[nodiscard]] std::optional<Problem> check(const Numbers& /*numbers*/, double wavelength) const override {
    constexpr double kSlack = 1 + 1e-12;
    const double micrometres = 1000 * wavelength;
    if (micrometres * kSlack >= crystal_.shortest && micrometres <= crystal_.longest * kSlack) return std::nullopt;
    if (hasMillimetreWaves() && wavelength >= kShortestMillimetreWave) return std::nullopt;
    const Text optical = "{0}–{1} µm"_symbols(exact(crystal_.shortest), exact(crystal_.longest));
    const Text known = hasMillimetreWaves() ? "{0}, ≥ {1}"_symbols(optical, asLeast(kShortestMillimetreWave)) : optical;
    return Problem{"material", "{0} has no data at a wavelength of {1}, only at {2}. Give a birefringence instead."_t(
                                   crystal_.label, withUnit(wavelength, Kind::length), known)};
  }

 private:
  [[nodiscard]] bool hasMillimetreWaves() const { return !std::isnan(crystal_.inMillimetreWaves); }

  // A part's error may take the wavelength just out of range, where the nearest known value stands.
  [[nodiscard]] double birefringenceAt(double wavelength) const {
    if (hasMillimetreWaves() && wavelength > kShortestMillimetreWave / 10) return crystal_.inMillimetreWaves;
    const double micrometres = std::clamp(1000 * wavelength, crystal_.shortest, crystal_.longest);
    return crystal_.extraordinary.indexAt(micrometres) - crystal_.ordinary.indexAt(micrometres);
  }

  const Crystal& crystal_;
};

}  // namespace

std::span<const SectionType* const> crystalPlates() {
  static const std::array<CrystalPlate, 4> kPlates = {CrystalPlate(kQuartz), CrystalPlate(kMagnesiumFluoride),
                                                      CrystalPlate(kSapphire), CrystalPlate(kCalcite)};
  static const std::array<const SectionType*, 4> kTypes = {kPlates.data(), &kPlates[1], &kPlates[2], &kPlates[3]};
  return kTypes;
}

bool isCrystalPlate(const SectionType* type) {
  return std::find(crystalPlates().begin(), crystalPlates().end(), type) != crystalPlates().end();
}

}  // namespace phasing
