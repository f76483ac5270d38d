// Shubarin and Gorobets's equations, under their numbers. α and β are the two cutoff wavelengths and ζ the length,
// each over the wavelength.
#pragma once

#include <optional>

#include "core/design/design.h"
#include "core/statistics/analysis.h"

namespace phasing {

struct Normalized {
  double alpha;
  double beta;
  double zeta;
};

// For a single, hollow section.
std::optional<Normalized> normalizedOf(const Design& design);

double optimalBeta(double alpha);  // (15)
double optimalZeta(double alpha);  // (16)

// Above this β a rectangular guide carries H11 and E11. Above α = 2 it carries H20 as well.
double singleModeBeta(double alpha);

// ζ for 90°, from (12), with α > β > 1.
double quarterWaveZeta(double alpha, double beta);

// σφ and σψ of a single section to first order, as in (14), in radians. σφ includes the error of any gain.
struct FirstOrder {
  double angle = 0;
  double phase = 0;
};

FirstOrder firstOrderOf(const Design& design);

Classical classicalOf(const Design& design);

}  // namespace phasing
