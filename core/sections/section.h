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
#include "core/fields/cross_section.h"
#include "core/fields/solution.h"
#include "core/math/constants.h"
#include "core/math/lanes.h"
#include "core/network/four_port.h"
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
  // What a number is to its part, where the form treats it in a way of its own.
  enum class Role {
    other,
    setsCutoffA,  // The size that the paper's α comes from.
    setsCutoffB,  // And its β.
    length,       // Of the uniform part.
    taper,
    permittivity,  // It may be given as a material.
    bore,          // It may be given as a stock pipe.
  };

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

  Role role = Role::other;
};

constexpr Parameter withRole(Parameter::Role role, Parameter parameter) {
  parameter.role = role;
  return parameter;
}

inline constexpr double kExampleWavelength = 32;

// In the order of the type's parameters.
using Numbers = std::array<double, 6>;

// A number that a part has once for each of its repeated elements, such as irises. Each has an error of its own.
struct ListParameter {
  enum class Form {
    each,     // Written as a list, which sets how many elements there are.
    between,  // Written as a list that is one shorter.
    shared,   // Written once. A part with no elements has it once.
  };

  Parameter parameter;
  Form form;
  std::span<const double> example;  // At kExampleWavelength.
};

inline constexpr size_t kMostElements = 24;

struct NumberList {
  std::vector<double> values;
  double tolerance = 0;

  bool operator==(const NumberList&) const = default;
};

// In the order of the type's list parameters.
using NumberLists = std::vector<NumberList>;

// Which models a type can be solved in.
enum class Models { matched, both, fullWave };

// The propagation constant γ = α + jβ of each polarization, or its integral along a part: a wave goes as exp(−γz).
struct Propagation {
  Complex x;
  Complex y;
};

// The part, and then a line with no reflections.
Scattering followedBy(const Scattering& part, const Propagation& line);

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
  std::vector<std::vector<Point>> ridges{};  // Convex polygons of metal inside the wall.
};

// The part along its axis, from the outer end of one taper or iris, at 0, to the other. A point's x is the place along
// the axis and its y half the size there. The first and the last are the feeds'. A type with no shape gives none.
struct SideView {
  std::vector<Point> alongY;
  std::vector<Point> alongX;
  std::vector<Point> dielectricAlongX;
  std::vector<Point> card{};  // The outline of a dielectric card above the axis, seen along x: a convex polygon.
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

  // For a design that has no checked fit, as near cutoff: each part's phase minus the nominal one, in radians, NaN
  // below cutoff. `errors` has a block for each parameter, in its unit, then one of relative errors in the wavelength.
  // False if the type has no such shortcut.
  virtual bool phaseShifts(const Numbers& numbers, double wavelength, std::span<const lanes::Block> errors,
                           lanes::Block& shifts) const;

  // The numbers whose uniform part has the cross-section that lies `share` of the way along a taper: 0 is its mouth.
  [[nodiscard]] virtual Numbers alongTaper(const Numbers& numbers, double share) const;

  // The side of the feed, for a type that lets it be chosen. It follows parameters() in the numbers, where 0 stands
  // for defaultFeed.
  [[nodiscard]] virtual const Parameter* feedParameter() const { return nullptr; }
  [[nodiscard]] virtual double defaultFeed(const Numbers& /*numbers*/) const { return 0; }

  [[nodiscard]] virtual std::span<const ListParameter> listParameters() const { return {}; }

  // The first higher mode that a part with two mirror planes launches, whether it propagates or not.
  [[nodiscard]] virtual std::optional<HigherMode> excitedMode(const Numbers& numbers) const;

  // Through the whole part with no reflections, and with any loss in its walls. NaN below cutoff. By default it has
  // the retardance, and the stronger polarization passes whole.
  [[nodiscard]] virtual Propagation matched(const Numbers& numbers, fields::Conditions conditions) const;

  // Along a millimetre of the feed. By default that is free space.
  [[nodiscard]] virtual Propagation alongFeed(const Numbers& numbers, fields::Conditions conditions) const;

  [[nodiscard]] virtual Models models() const { return Models::matched; }

  // What puts a part outside the range of its field solver. It solves nothing.
  [[nodiscard]] virtual std::optional<Problem> checkSolvable(const Numbers& numbers, const NumberLists& lists,
                                                             double wavelength) const;

  // The field solution between the feeds, for the numbers of any part that errors can make.
  [[nodiscard]] virtual fields::Solve solve(const Numbers& numbers, const NumberLists& lists,
                                            fields::Conditions conditions, fields::Fidelity fidelity) const;

  // By default from the outlines of the mouth and of the uniform part.
  [[nodiscard]] virtual SideView sideView(const Numbers& numbers, const NumberLists& lists) const;

  // True where retardance() and matched() are estimates, usually within 1%, and solveMatched() gives the true values.
  [[nodiscard]] virtual bool needsSolver() const { return false; }

  // The matched model, with no reflections, for the numbers of any part that errors can make.
  [[nodiscard]] virtual fields::Solve solveMatched(const Numbers& numbers, const NumberLists& lists,
                                                   fields::Conditions conditions, fields::Fidelity fidelity) const;

  // Of the uniform part, for a picture of its fields.
  [[nodiscard]] virtual std::optional<fields::CrossSection> crossSection(const Numbers& numbers) const;

  // The key of a design that tells this type from others with its name and its numbers, and the value that it has.
  struct Choice {
    const char* key;
    const char* value;
  };
  [[nodiscard]] virtual std::optional<Choice> choice() const { return std::nullopt; }

  // True where network() says more than matched() does, in either model: echoes, and coupling between x and y.
  [[nodiscard]] virtual bool isNetwork() const { return false; }
  [[nodiscard]] virtual FourPort network(const Numbers& numbers, double wavelength) const;

 private:
  Declaration declaration_;
};

// In the order of the page's menu. A cascade is not among them: it is a design with stages.
std::span<const SectionType* const> allSectionTypes();

// Those whose retardance() says all: they have no lists, and need no solver and no data.
std::span<const SectionType* const> sectionTypes();

// Whether it is made of repeated elements, such as irises.
bool hasElements(const SectionType& type);

const SectionType* sectionTypeWithId(std::string_view id);

// The shortest uniform length that makes the size of the phase `degrees`, tapers included.
Result<double> lengthFor(const SectionType& type, const Numbers& numbers, double wavelength, double degrees = 90);

}  // namespace phasing
