#include "web/figures/plot.h"

#include <algorithm>
#include <cmath>

#include "core/base/scanning.h"

namespace phasing {
namespace {

float shareAlong(const Axis& axis, double value) {
  const double share = axis.isLogarithmic ? std::log(value / axis.from) / std::log(axis.to / axis.from)
                                          : (value - axis.from) / (axis.to - axis.from);
  return std::isnan(share) ? 0 : static_cast<float>(std::clamp<double>(share, -kFarOutside, 1 + kFarOutside));
}

double valueAlong(const Axis& axis, float share) {
  const double within = std::clamp(share, 0.0F, 1.0F);
  return axis.isLogarithmic ? axis.from * std::pow(axis.to / axis.from, within) : std::lerp(axis.from, axis.to, within);
}

float widestOf(const std::vector<Tick>& ticks, const Painter& ruler) {
  float widest = 0;
  for (const Tick& tick : ticks) widest = std::max(widest, ruler.widthOf(tick.label, Face::small));
  return widest;
}

// What stands in quotes is the user's own, and what has two points is a name or an address.
void useDecimalCommas(std::string& text) {
  for (size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    size_t length = 1;
    if (rest.starts_with("«") || rest.starts_with("“")) {
      length = std::min(rest.find(rest.starts_with("«") ? "»" : "”"), rest.size());
    } else if (isDigit(rest[0])) {
      length = std::min(rest.find_first_not_of("0123456789."), rest.size());
      const std::string_view number = rest.substr(0, rest.find_last_not_of('.', length - 1) + 1);
      const size_t point = number.find('.');
      if (point != std::string_view::npos && point == number.rfind('.')) text[at + point] = ',';
    }
    at += length;
  }
}

}  // namespace

std::string Style::say(const Text& text) const {
  std::string words = text.render(catalog);
  if (hasDecimalCommas()) useDecimalCommas(words);
  return words;
}

Plot::Plot(const Figure& figure, const Rect& outer, const Painter& ruler)
    : figure_(figure), outer_(outer), inner_(outer) {
  if (figure.frame == Frame::picture) {
    const auto aspect = static_cast<float>((figure.x.to - figure.x.from) / (figure.y.to - figure.y.from));
    const float height = std::min(outer.height, outer.width / aspect);
    inner_ = outer.inset((outer.width - height * aspect) / 2, (outer.height - height) / 2);
  }
  if (figure.frame != Frame::chart) return;

  constexpr float kAbove = 28;
  constexpr float kBelow = 44;
  constexpr float kBeside = 8;
  inner_.y += kAbove;
  inner_.height -= kAbove + kBelow;
  yTicks_ = ticksOf(figure.y, inner_.height / 30);
  const float left = std::max(widestOf(yTicks_, ruler), 16.0F) + kBeside;
  inner_.x += left;
  inner_.width -= left + kBeside;
  xTicks_ = ticksOf(figure.x, inner_.width / 44);
  xTicks_ = ticksOf(figure.x, inner_.width / std::max(44.0F, widestOf(xTicks_, ruler) + 14));
}

Vec2 Plot::place(Point point) const {
  return {inner_.x + inner_.width * shareAlong(figure_.x, point.x),
          inner_.bottom() - inner_.height * shareAlong(figure_.y, point.y)};
}

Point Plot::pointAt(Vec2 place) const {
  return {valueAlong(figure_.x, (place.x - inner_.x) / inner_.width),
          valueAlong(figure_.y, (inner_.bottom() - place.y) / inner_.height)};
}

}  // namespace phasing
