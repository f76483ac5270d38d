#include "web/figures/imgui_painter.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace phasing {

void ImGuiPainter::setView(const Fonts& fonts, const Rect& visible, float scale) {
  fonts_ = fonts;
  visible_ = visible;
  scale_ = scale;
}

ImVec2 ImGuiPainter::toPixels(Vec2 point) const {
  // A whole number of pixels of scroll keeps every edge where it was among the pixels.
  return {point.x * scale_ - std::round(visible_.x * scale_), point.y * scale_ - std::round(visible_.y * scale_)};
}

ImVec2 ImGuiPainter::toWholePixels(Vec2 point) const {
  const ImVec2 pixel = toPixels(point);
  return {std::floor(pixel.x + 0.5F), std::floor(pixel.y + 0.5F)};
}

ImU32 ImGuiPainter::packed(Colour colour) const {
  return IM_COL32(colour.rgb >> 16U & 0xFFU, colour.rgb >> 8U & 0xFFU, colour.rgb & 0xFFU,
                  static_cast<unsigned>(255 * colour.opacity * opacity_));
}

void ImGuiPainter::trace(std::span<const Vec2> points) {
  path_.resize(points.size());
  std::transform(points.begin(), points.end(), path_.begin(), [this](Vec2 point) { return toPixels(point); });
}

void ImGuiPainter::polyline(std::span<const Vec2> points, const Stroke& stroke) {
  if (list_ == nullptr || points.size() < 2) return;
  trace(points);
  float width = std::max(1.0F, stroke.width * scale_);
  if (points.size() == 2 && (points[0].x == points[1].x || points[0].y == points[1].y)) {
    // A level or upright line is sharp only if it fills whole pixels.
    width = std::round(width);
    for (ImVec2& end : path_) {
      end = {std::round(end.x - width / 2) + width / 2, std::round(end.y - width / 2) + width / 2};
    }
    if (stroke.dash == Dash::dotted && points[0].y == points[1].y) return fillLevelDots(packed(stroke.colour), width);
  }
  if (stroke.dash != Dash::solid) return strokeDashes(packed(stroke.colour), width, stroke.dash);
  list_->AddPolyline(path_.data(), static_cast<int>(path_.size()), packed(stroke.colour), ImDrawFlags_None, width);
}

// Every term has a row of these, and rectangles are much cheaper than smoothed strokes.
void ImGuiPainter::fillLevelDots(ImU32 colour, float width) {
  const std::array<float, 4> pattern = patternOf(Dash::dotted);
  const auto [from, to] = std::minmax(path_[0].x, path_[1].x);
  const float pitch = std::round((pattern[0] + pattern[1]) * width);
  const float top = path_[0].y - width / 2;
  for (int dot = 0; static_cast<float>(dot) * pitch < to - from; ++dot) {
    const float left = std::floor(from) + static_cast<float>(dot) * pitch;
    list_->AddRectFilled({left, top}, {left + std::round(pattern[0] * width), top + width}, colour);
  }
}

void ImGuiPainter::strokeDashes(ImU32 colour, float width, Dash dash) {
  const std::array<float, 4> pattern = patternOf(dash);
  size_t piece = 0;
  float left = pattern[0] * width;
  list_->PathLineTo(path_[0]);
  for (size_t i = 1; i < path_.size(); ++i) {
    const ImVec2 from = path_[i - 1];
    const ImVec2 along = {path_[i].x - from.x, path_[i].y - from.y};
    const float length = std::sqrt(along.x * along.x + along.y * along.y);
    while (left < length) {
      list_->PathLineTo({from.x + along.x * left / length, from.y + along.y * left / length});
      if (piece % 2 == 0) list_->PathStroke(colour, ImDrawFlags_None, width);
      piece = (piece + 1) % pattern.size();
      left += pattern[piece] * width;
    }
    left -= length;
    if (piece % 2 == 0) list_->PathLineTo(path_[i]);
  }
  list_->PathStroke(colour, ImDrawFlags_None, width);
}

void ImGuiPainter::convexPolygon(std::span<const Vec2> points, Colour colour) {
  if (list_ == nullptr || points.size() < 3) return;
  trace(points);
  // ImGui smooths the edge outward only for a clockwise polygon.
  float turning = 0;
  for (size_t i = 2; i < path_.size(); ++i) {
    turning += (path_[i - 1].x - path_[0].x) * (path_[i].y - path_[0].y) -
               (path_[i - 1].y - path_[0].y) * (path_[i].x - path_[0].x);
  }
  if (turning < 0) std::reverse(path_.begin(), path_.end());
  list_->AddConvexPolyFilled(path_.data(), static_cast<int>(path_.size()), packed(colour));
}

void ImGuiPainter::area(std::span<const Vec2> points, float baseY, Colour colour) {
  if (list_ == nullptr || points.size() < 2) return;
  trace(points);
  const float base = toPixels({0, baseY}).y;
  // Smoothed edges would show as seams between the strips.
  const ImDrawListFlags flags = list_->Flags;
  list_->Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (size_t i = 1; i < path_.size(); ++i) {
    list_->AddQuadFilled(path_[i - 1], path_[i], {path_[i].x, base}, {path_[i - 1].x, base}, packed(colour));
  }
  list_->Flags = flags;
  polyline(points, {colour});
}

void ImGuiPainter::box(const Rect& rect, Colour colour, float rounding) {
  if (!shows(rect)) return;
  list_->AddRectFilled(toWholePixels({rect.x, rect.y}), toWholePixels({rect.right(), rect.bottom()}), packed(colour),
                       rounding * scale_);
}

void ImGuiPainter::outline(const Rect& rect, Colour colour, float rounding, float width) {
  if (!shows(rect)) return;
  const float pixels = std::max(1.0F, std::floor(width * scale_));
  const ImVec2 first = toWholePixels({rect.x, rect.y});
  const ImVec2 last = toWholePixels({rect.right(), rect.bottom()});
  list_->PathRect({first.x + pixels / 2, first.y + pixels / 2}, {last.x - pixels / 2, last.y - pixels / 2},
                  rounding * scale_);
  list_->PathStroke(packed(colour), ImDrawFlags_Closed, pixels);
}

void ImGuiPainter::disc(Vec2 centre, float radius, Colour colour) {
  if (!shows({centre.x - radius, centre.y - radius, 2 * radius, 2 * radius})) return;
  // The thousand parts of a production run are too small to need smoothing.
  if (radius < 2) return box({centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}, colour, 0);
  list_->AddCircleFilled(toPixels(centre), radius * scale_, packed(colour));
}

float ImGuiPainter::pixelHeightOf(Face face) const {
  const float wanted = heightOf(face) * scale_;
  const float built = fonts_[static_cast<size_t>(face)]->FontSize;
  return std::abs(wanted - built) < 1 ? built : wanted;
}

void ImGuiPainter::text(Vec2 anchor, std::string_view text, const Lettering& lettering) {
  const float height = heightOf(lettering.face);
  if (text.empty() || !shows({visible_.x, anchor.y - height, visible_.width, 2 * height})) return;
  const float pixels = pixelHeightOf(lettering.face) * lettering.shrink;
  if (lettering.align != Align::left) {
    anchor.x -= widthOf(text, lettering.face) * lettering.shrink * shareBefore(lettering.align);
  }
  list_->AddText(fonts_[static_cast<size_t>(lettering.face)], pixels,
                 toWholePixels({anchor.x, anchor.y - (pixels / 2 + 0.5F) / scale_}), packed(lettering.colour),
                 text.data(), text.data() + text.size());
}

float ImGuiPainter::widthOf(std::string_view text, Face face) const {
  if (text.empty()) return 0;
  const ImFont& font = *fonts_[static_cast<size_t>(face)];
  return font.CalcTextSizeA(pixelHeightOf(face), FLT_MAX, 0, text.data(), text.data() + text.size()).x / scale_;
}

void ImGuiPainter::clipTo(const Rect& rect) {
  if (list_ == nullptr) return;
  list_->PushClipRect(toWholePixels({rect.x, rect.y}), toWholePixels({rect.right(), rect.bottom()}), true);
}

void ImGuiPainter::endClip() {
  if (list_ != nullptr) list_->PopClipRect();
}

}  // namespace phasing
