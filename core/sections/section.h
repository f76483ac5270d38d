// What every type of section declares and can do. The form, the link, the checks and the statistics all read this.
//
// Numbers are in the design's units: mm, degrees and dB. A wavelength is the one in free space, in mm.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/math/constants.h"
#include "core/math/lanes.h"
#include "core/polarization/stokes.h"

namespace phasing {

// The kind of unit that a number takes.
enum class Kind {
  length,     // mm.
  cutoff,     // mm, and may be typed as a frequency.
  frequency,  // GHz.
  angle,      // Degrees.
  decibel,
  number,
  share,  // Relative: a bare number, % or ppm.
};

constexpr bool isLength(Kind kind) { return kind == Kind::length || kind == Kind::cutoff; }

struct Parameter {
  const char* name;
  Phrase label;
  Phrase help;  // One line that explains the term.
  Kind kind = Kind::length;
  double least = 0;
  bool leastIsAllowed = false;
  double most = kInfinity;
  bool isOptional = false;  // Then 0 when it is missing.

  // A working design at kExampleWavelength, with its length left to "auto". Lengths scale with the wavelength.
  double example = 0;
  double exampleTolerance = 0;
};

inline constexpr double kExampleWavelength = 32;

// In the order of the type's parameters.
using Numbers = std::array<double, 6>;

// The cutoff wavelengths of the two polarizations: `a` for E along y, `b` for E along x.
struct Cutoffs {
  double a;
  double b;
};

struct HigherMode {
  const char* name;  // Such as "H11".
  double cutoff;     // It propagates at any shorter wavelength.
};

// The dimension that the optimum varies, and the range worth searching. Its partner is the other axis of the map.
struct Variation {
  size_t varied;
  size_t partner;
  double from;
  double to;
};

struct Point {
  double x;
  double y;
};

// The cross-section in mm, centred on the axis, with y up. A type with no shape gives an empty one.
struct Outline {
  struct Dimension {
    size_t parameter;
    Point from;
    Point to;
  };

  std::vector<Point> wall;        // A convex polygon.
  std::vector<Point> dielectric;  // A convex polygon, or empty.
  std::vector<Dimension> dimensions;
};

// A figure that follows from the numbers, such as the axes of a squeezed tube.
struct Derived {
  const char* name;
  Kind kind;
  double value;
};

class SectionType {
 public:
  struct Declaration {
    const char* id;    // Unique. It differs from `name` only where one type has two sets of numbers.
    const char* name;  // As in "section.type".
    Phrase label;
    Phrase help;
    std::span<const Parameter> parameters;
  };

  explicit SectionType(const Declaration& declaration) : declaration_(declaration) {}
  SectionType(const SectionType&) = delete;
  SectionType& operator=(const SectionType&) = delete;
  virtual ~SectionType() = default;

  [[nodiscard]] const char* id() const { return declaration_.id; }
  [[nodiscard]] const char* name() const { return declaration_.name; }
  [[nodiscard]] Phrase label() const { return declaration_.label; }
  [[nodiscard]] Phrase help() const { return declaration_.help; }
  [[nodiscard]] std::span<const Parameter> parameters() const { return declaration_.parameters; }
  [[nodiscard]] std::optional<size_t> indexOf(std::string_view parameter) const;

  // Tapers included. It takes the numbers of any part that errors can make: the phase is NaN below cutoff.
  [[nodiscard]] virtual Retardance retardance(const Numbers& numbers, double wavelength) const = 0;

  // What is wrong with numbers that are each in range. The field is a parameter's bare name.
  [[nodiscard]] virtual std::optional<Problem> check(const Numbers& numbers, double wavelength) const;

  [[nodiscard]] virtual bool needsWavelength() const { return true; }
  [[nodiscard]] virtual std::optional<Cutoffs> cutoffs(const Numbers& numbers) const;

  // The first one, whether it propagates or not.
  [[nodiscard]] virtual std::optional<HigherMode> higherMode(const Numbers& numbers) const;

  // True where each polarization follows the paper's (12), so that its optimum and its (14) apply.
  [[nodiscard]] virtual bool isHollow() const { return false; }

  // For a hollow type: the same numbers with the varied dimension set so that the longer cutoff wavelength and the
  // shorter one, each over the wavelength, meet `shorterFor(longer)`. Nothing where no such size is in range.
  [[nodiscard]] virtual std::optional<Numbers> withCutoffRule(const Numbers& numbers, double wavelength,
                                                              double (*shorterFor)(double longer)) const;

  [[nodiscard]] virtual std::optional<Variation> variation(const Numbers& numbers, double wavelength) const;
  [[nodiscard]] virtual Outline outline(const Numbers& numbers) const;
  [[nodiscard]] virtual std::vector<Derived> derived(const Numbers& numbers) const;

  // The fast path of the Monte Carlo: each part's phase minus the nominal one, in radians, NaN below cutoff. `errors`
  // has a block for each parameter, in its unit, then one of relative errors in the wavelength. False if there is none.
  virtual bool phaseShifts(const Numbers& numbers, double wavelength, std::span<const lanes::Block> errors,
                           lanes::Block& shifts) const;

  // The numbers whose uniform part has the cross-section that lies `share` of the way along a taper: 0 is its mouth.
  [[nodiscard]] virtual Numbers alongTaper(const Numbers& numbers, double share) const;

 private:
  Declaration declaration_;
};

// In the order of the page's menu. A cascade is not among them: it is a design with stages.
std::span<const SectionType* const> sectionTypes();
const SectionType* sectionTypeWithId(std::string_view id);

// The shortest uniform length that makes the size of the phase `degrees`, tapers included.
Result<double> lengthFor(const SectionType& type, const Numbers& numbers, double wavelength, double degrees = 90);

}  // namespace phasing
