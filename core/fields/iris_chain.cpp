#include "core/fields/iris_chain.h"

#include <cmath>
#include <utility>

#include "core/fields/mode_line.h"

namespace phasing::fields {

IrisChain::IrisChain(double a, double b, bool alongY, const Spectrum& own, const Conditions& conditions)
    : a_(a),
      b_(b),
      alongY_(alongY),
      own_(&own),
      conditions_(conditions),
      feedGamma_(0, std::sqrt(square(2 * kPi / conditions.wavelength) - square(kPi / (alongY ? a : b)))),
      before_{{0, 0}, {0, 0}, {0, 0}} {}

void IrisChain::add(const Spectrum& spectrum, double opening, double thickness, double gap, const Spectrum* next) {
  if (faces_.empty()) before_.end = link(spectrum, nullptr, 1, b_, kInfinity).start;
  addFace(spectrum, link(*own_, own_, opening, opening, thickness), opening, thickness);
  addFace(spectrum, link(spectrum, next, 1, b_, gap), b_, gap);
}

// The spectra are for a guide `scale` times smaller than this one.
IrisChain::Link IrisChain::link(const Spectrum& start, const Spectrum* end, double scale, double height,
                                double length) const {
  const size_t n = start.functions();
  const bool isIris = &start == own_;
  const double kSquared = square(2 * kPi / conditions_.wavelength);
  const double kxSquared = alongY_ ? square(kPi / a_) : 0;
  Link link = {{n, n}, {n, n}, {n, n}};
  for (size_t mode = 0; mode < start.size(); ++mode) {
    const double kySquared = square(start.wavenumber(mode) / scale);
    const double gamma2 = gammaSquared(kxSquared + kySquared, kSquared);
    const double factor = (alongY_ ? kxSquared - kSquared : gamma2 / kySquared) / scale;
    // Stand-in modes cannot join two different openings. The least gap in range leaves them nothing to join.
    const double reach = isIris || mode < start.trueModes() ? length : kInfinity;
    const LineAdmittance line = mode == 0
                                    ? fundamentalLine(alongY_ ? a_ : height, alongY_ ? height : a_, reach, conditions_)
                                    : modeLine(gamma2, reach);
    link.start.addProduct(factor * line.self, start.projections(mode), start.projections(mode));
    if (end == nullptr) continue;
    if (!isIris) link.end.addProduct(factor * line.self, end->projections(mode), end->projections(mode));
    if (line.mutual != 0.0)
      link.mutual.addProduct(factor * line.mutual, start.projections(mode), end->projections(mode));
  }
  if (isIris) link.end = link.start;
  return link;
}

double IrisChain::port(const Spectrum& spectrum, size_t function) const {
  return spectrum.projections(0)[function] / (alongY_ ? 1 : spectrum.wavenumber(0));
}

void IrisChain::addFace(const Spectrum& spectrum, Link after, double height, double length) {
  const size_t n = spectrum.functions();
  ComplexMatrix equations(n, 2 * n + 1);
  for (size_t i = 0; i < n; ++i) {
    for (size_t j = 0; j < n; ++j) {
      equations(i, j) = before_.end(i, j) + after.start(i, j);
      equations(i, n + j) = after.mutual(i, j);
    }
    const Complex incoming = 2 * port(spectrum, i) * feedGamma_;
    // The last face has no mutual block, so a wave from the far feed takes its first column.
    if (length == kInfinity) equations(i, n) = incoming;
    if (faces_.empty()) {
      equations(i, 2 * n) = incoming;
      continue;
    }
    for (size_t j = 0; j < n; ++j) {
      const Complex* solved = &faces_.back().solved(j, n);
      equations.addToRow(i, 0, -before_.mutual(j, i), solved, n);
      equations.addToRow(i, 2 * n, -before_.mutual(j, i), solved + n, 1);
    }
  }
  for (size_t column = 0; column < n; ++column) equations.eliminate(column);
  equations.substitute();
  faces_.push_back({std::move(equations), &spectrum, height, length});
  before_ = std::move(after);
}

Passage IrisChain::finish() const {
  const size_t n = own_->functions();
  Passage passage = {{0, 0, -1}, 0};
  std::vector<Complex> field(n);
  std::vector<Complex> fieldAfter(n);
  Complex voltageAfter;
  for (auto face = faces_.rbegin(); face != faces_.rend(); ++face) {
    Complex voltage;
    for (size_t i = 0; i < n; ++i) {
      field[i] = face->solved(i, 2 * n);
      for (size_t j = 0; j < n; ++j) field[i] -= face->solved(i, n + j) * fieldAfter[j];
      voltage += port(*face->spectrum, i) * field[i];
    }
    if (face == faces_.rbegin()) {
      passage.port.s21 = voltage;
      for (size_t i = 0; i < n; ++i) passage.port.s22 += port(*face->spectrum, i) * face->solved(i, n);
    } else {
      passage.lag +=
          lagAlong(alongY_ ? a_ : face->heightAfter, face->lengthAfter, conditions_.wavelength, voltageAfter / voltage);
    }
    std::swap(field, fieldAfter);
    voltageAfter = voltage;
  }
  passage.port.s11 = voltageAfter - 1.0;
  passage.lag -= std::arg(voltageAfter);
  return passage;
}

}  // namespace phasing::fields
