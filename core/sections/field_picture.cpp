#include "core/sections/field_picture.h"

#include <algorithm>
#include <cmath>

#include "core/fields/matched_guide.h"

namespace phasing {
namespace {

// From the axis to the farther wall.
constexpr int kSteps = 4;

// The polygon is convex, and runs anticlockwise.
bool isInside(const std::vector<Point>& polygon, Point point, double margin) {
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Point from = polygon[i];
    const Point to = polygon[(i + 1) % polygon.size()];
    const Point side{to.x - from.x, to.y - from.y};
    if (side.x * (point.y - from.y) - side.y * (point.x - from.x) < margin * std::hypot(side.x, side.y)) return false;
  }
  return true;
}

Point nearestField(const std::vector<fields::FieldSample>& samples, Point at) {
  const auto distanceOf = [at](const fields::FieldSample& sample) {
    return square(sample.at.x - std::abs(at.x)) + square(sample.at.y - std::abs(at.y));
  };
  const auto nearest = std::min_element(samples.begin(), samples.end(),
                                        [&](const auto& a, const auto& b) { return distanceOf(a) < distanceOf(b); });
  return {nearest->e.x, nearest->e.y};
}

}  // namespace

FieldPicture fieldPictureOf(const SectionType& type, const Numbers& numbers, double wavelength, bool alongY) {
  using Field = fields::SectionGrid::Field;
  const std::optional<fields::CrossSection> section = type.crossSection(numbers);
  if (!section) return {};
  const double permittivity = section->insert.permittivity;
  const fields::SectionGrid grid =
      gridOf(*section, permittivity > 1 ? Field::vector : Field::scalar, fields::Fidelity::checked);
  const fields::SectionMode mode = fundamentalMode(grid, {2 * kPi / wavelength, permittivity, alongY});
  if (!(mode.betaSquared > 0)) return {};
  const std::vector<fields::FieldSample> samples = samplesOf(grid, mode);
  const Outline outline = type.outline(numbers);

  FieldPicture picture{{},
                       std::max(section->halfWidth, section->halfHeight) / (kSteps + 0.5),
                       2 * kPi / wavelength / std::sqrt(mode.betaSquared)};
  const Point central = nearestField(samples, {0, 0});
  double strongest = 0;
  for (int column = -kSteps; column <= kSteps; ++column) {
    for (int row = -kSteps; row <= kSteps; ++row) {
      const Point at{column * picture.pitch, row * picture.pitch};
      const auto covers = [&](const std::vector<Point>& ridge) { return isInside(ridge, at, -picture.pitch / 8); };
      if (!isInside(outline.wall, at, picture.pitch / 4) ||
          std::any_of(outline.ridges.begin(), outline.ridges.end(), covers)) {
        continue;
      }
      Point e = nearestField(samples, at);
      // The component across the polarization is odd in both x and y.
      (alongY ? e.x : e.y) *= std::clamp(column * row, -1, 1);
      picture.arrows.push_back({at, e});
      strongest = std::max(strongest, std::hypot(e.x, e.y));
    }
  }
  const double scale = std::copysign(1 / strongest, alongY ? central.y : central.x);
  for (FieldArrow& arrow : picture.arrows) arrow.e = {scale * arrow.e.x, scale * arrow.e.y};
  return picture;
}

}  // namespace phasing
