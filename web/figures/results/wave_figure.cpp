#include "web/figures/results/wave_figure.h"

#include <algorithm>
#include <cmath>

namespace phasing {
namespace {

// The picture runs along z from −kEnd to kEnd, and the section from −kMouth to kMouth.
constexpr double kEnd = 2.3;
constexpr double kMouth = 1.15;
constexpr double kHalfSide = 0.8;
constexpr double kAmplitude = 0.75;
constexpr double kWavenumber = 2 * kPi / 1.15;
constexpr size_t kWavePoints = 161;

class Scene {
 public:
  Scene(const std::vector<Jones>& waves, const WaveView& view)
      : waves_(waves), time_(view.time), turn_(polar(1, view.turn)), lift_(polar(1, 16 * std::abs(turn_.y))) {}

  [[nodiscard]] Point project(double x, double y, double z) const {
    const double toward = z * turn_.x - x * turn_.y;
    return {x * turn_.x + z * turn_.y, y * lift_.x - toward * lift_.y};
  }

  [[nodiscard]] Point field(double z, double later = 0) const {
    const double place = std::clamp((z + kMouth) / (2 * kMouth), 0.0, 1.0) * static_cast<double>(waves_.size() - 1);
    const Jones& wave = waves_[static_cast<size_t>(std::lround(place))];
    const Point carrier = polar(kAmplitude, (time_ + later - kWavenumber * z) / kDegree);
    return {wave.x.real() * carrier.x - wave.x.imag() * carrier.y,
            wave.y.real() * carrier.x - wave.y.imag() * carrier.y};
  }

  [[nodiscard]] Point tip(double z, double later = 0) const {
    const Point at = field(z, later);
    return project(at.x, at.y, z);
  }

 private:
  const std::vector<Jones>& waves_;
  double time_;
  Point turn_;
  Point lift_;
};

void addSection(Figure& figure, const Scene& scene, size_t stages) {
  const auto corner = [&scene](size_t index, double z) {
    const Point at = polar(kHalfSide * std::sqrt(2.0), 45 + 90 * static_cast<double>(index));
    return scene.project(at.x, at.y, z);
  };
  for (size_t side = 0; side < 4; ++side) {
    figure
        .addShape(Mark::polygon, Ink::tint3,
                  {corner(side, -kMouth), corner(side + 1, -kMouth), corner(side + 1, kMouth), corner(side, kMouth)})
        .opacity = 0.11F;
    figure.addShape(Mark::hairline, Ink::tint3, {corner(side, -kMouth), corner(side, kMouth)});
    for (size_t joint = 0; joint <= stages; ++joint) {
      const double z = evenlySpaced(-kMouth, kMouth, joint, stages + 1);
      figure.addShape(Mark::hairline, Ink::tint3, {corner(side, z), corner(side + 1, z)});
    }
  }
  figure.addShape(Mark::hairline, Ink::border, {scene.project(0, 0, -kEnd), scene.project(0, 0, kEnd)});
}

void addComponent(Figure& figure, const Scene& scene, const Text& name, Ink ink, Point share) {
  std::vector<Point> values;
  std::vector<Point> stems;
  std::vector<Point> curve = traced(kWavePoints, [&](double t) {
    const double z = std::lerp(-kEnd, kEnd, t);
    const Point field = scene.field(z);
    const Point tip = scene.project(share.x * field.x, share.y * field.y, z);
    if (values.size() % 2 == 0) stems.insert(stems.end(), {scene.project(0, 0, z), tip, kGap});
    values.push_back({(z + kMouth) / (2 * kMouth), (share.x * field.x + share.y * field.y) / kAmplitude});
    return tip;
  });
  figure.addShape(Mark::hairline, ink == Ink::term1 ? ink : Ink::caution, std::move(stems)).opacity = 0.3F;
  figure.addData(name, Mark::line, ink, std::move(curve)).values = std::move(values);
}

}  // namespace

Figure waveFigure(const Design& design, const std::vector<Jones>& waves, const WaveView& view) {
  Figure figure("wave", "The wave on its way through"_t, Frame::picture);
  figure.x = {"Place along the section"_t, {}, -2.55, 2.55};
  figure.y = {"Field"_t, {}, -1.3, 1.3};
  const Scene scene(waves, view);
  addSection(figure, scene, design.stages.size());
  addComponent(figure, scene, "Ex", Ink::term1, {1, 0});
  addComponent(figure, scene, "Ey", Ink::term2, {0, 1});
  for (const double z : {-kEnd, kEnd}) {
    figure.addGuide(z > 0 ? "The tip of E"_t : Text(), Mark::line, Ink::exact,
                    traced(49, [&](double t) { return scene.tip(z, 2 * kPi * t); }));
    figure.addShape(Mark::arrow, Ink::text, {scene.project(0, 0, z), scene.tip(z)});
    figure.addLabel(scene.project(0, z > 0 ? 0.85 : -0.85, z), z > 0 ? "Output"_t : "Input"_t);
  }
  figure.sentence =
      "Inside the section one component falls behind the other, so the tip of E, which went in along a line, comes out on an ellipse. The wavelength is not to scale."_t;
  return figure;
}

}  // namespace phasing
