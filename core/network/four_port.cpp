#include "core/network/four_port.h"

#include <array>
#include <cmath>

namespace phasing {
namespace {

JonesMatrix operator*(const JonesMatrix& a, const JonesMatrix& b) {
  return {a.xx * b.xx + a.xy * b.yx, a.xx * b.xy + a.xy * b.yy, a.yx * b.xx + a.yy * b.yx, a.yx * b.xy + a.yy * b.yy};
}

JonesMatrix operator+(const JonesMatrix& a, const JonesMatrix& b) {
  return {a.xx + b.xx, a.xy + b.xy, a.yx + b.yx, a.yy + b.yy};
}

// (1 − trip)⁻¹: a wave with all of its round trips.
JonesMatrix withEchoes(const JonesMatrix& trip) {
  const Complex determinant = (1.0 - trip.xx) * (1.0 - trip.yy) - trip.xy * trip.yx;
  const Complex inverse = std::conj(determinant) / std::norm(determinant);
  return {(1.0 - trip.yy) * inverse, trip.xy * inverse, trip.yx * inverse, (1.0 - trip.xx) * inverse};
}

struct Components {
  Complex x;
  Complex y;
};

Components fromLinear(const JonesMatrix& matrix, double angle) {
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  return {matrix.xx * cos + matrix.xy * sin, matrix.yx * cos + matrix.yy * sin};
}

// What differs from none or from all only by rounding is exactly that.
double lossOf(double power) {
  if (std::abs(1 - power) < kRoundingLevel) return 0;
  return power < square(kRoundingLevel) ? kInfinity : -10 * std::log10(power);
}

}  // namespace

JonesMatrix turnedDiagonal(Complex along, Complex across, double angle) {
  if (angle == 0) return {along, 0, 0, across};
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  const Complex coupling = (along - across) * (cos * sin);
  return {along * square(cos) + across * square(sin), coupling, coupling, along * square(sin) + across * square(cos)};
}

Complex FourPort::at(size_t row, size_t column) const {
  const JonesMatrix& block = *std::array{&s11, &s12, &s21, &s22}[row / 2 * 2 + column / 2];
  return std::array{block.xx, block.xy, block.yx, block.yy}[row % 2 * 2 + column % 2];
}

FourPort fourPortOf(const Scattering& part, double angle) {
  const JonesMatrix through = turnedDiagonal(part.x.s21, part.y.s21, angle);
  return {turnedDiagonal(part.x.s11, part.y.s11, angle), through, through,
          turnedDiagonal(part.x.s22, part.y.s22, angle)};
}

FourPort turned(const FourPort& part, double angle) {
  if (angle == 0) return part;
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  const auto inFrame = [&](const JonesMatrix& block) {
    return JonesMatrix{cos, -sin, sin, cos} * block * JonesMatrix{cos, sin, -sin, cos};
  };
  return {inFrame(part.s11), inFrame(part.s12), inFrame(part.s21), inFrame(part.s22)};
}

FourPort star(const FourPort& first, const FourPort& second) {
  const JonesMatrix forward = withEchoes(first.s22 * second.s11) * first.s21;
  const JonesMatrix backward = withEchoes(second.s11 * first.s22) * second.s12;
  return {.s11 = first.s11 + first.s12 * second.s11 * forward,
          .s12 = first.s12 * backward,
          .s21 = second.s21 * forward,
          .s22 = second.s22 + second.s21 * first.s22 * backward};
}

Stokes waveFrom(const JonesMatrix& through, double inputAngle) {
  const auto [x, y] = fromLinear(through, inputAngle);
  const double power = std::norm(x) + std::norm(y);
  const Complex cross = x * std::conj(y) * (2 / power);
  return {(std::norm(x) - std::norm(y)) / power, cross.real(), cross.imag()};
}

Match matchOf(const FourPort& part, double inputAngle) {
  const double powerX = std::norm(part.s21.xx) + std::norm(part.s21.yx);
  const double powerY = std::norm(part.s21.xy) + std::norm(part.s21.yy);
  const auto [x, y] = fromLinear(part.s11, inputAngle);
  const double cos = std::cos(inputAngle);
  const double sin = std::sin(inputAngle);
  return {.amplitude = lossOf(powerX / powerY),
          .returnLossX = lossOf(std::norm(part.s11.xx)),
          .returnLossY = lossOf(std::norm(part.s11.yy)),
          .insertionLossX = lossOf(powerX),
          .insertionLossY = lossOf(powerY),
          .returnLoss = lossOf(std::norm(x * cos + y * sin)),
          .isolation = lossOf(std::norm(y * cos - x * sin))};
}

}  // namespace phasing
