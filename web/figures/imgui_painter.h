// Draws into an ImGui draw list, in device pixels.
#pragma once

#include <imgui.h>

#include <array>
#include <vector>

#include "web/figures/painter.h"

namespace phasing {

using Fonts = std::array<ImFont*, static_cast<size_t>(Face::count)>;

class ImGuiPainter : public Painter {
 public:
  // `visible` is the part of the page on the screen, and `scale` the device pixels in a layout unit.
  void setView(const Fonts& fonts, const Rect& visible, float scale);

  // With no list it draws nothing, and can still measure.
  void setTarget(ImDrawList* list) { list_ = list; }
  void setOpacity(float opacity) { opacity_ = opacity; }

  [[nodiscard]] bool shows(const Rect& rect) const { return list_ != nullptr && rect.overlaps(visible_); }
  [[nodiscard]] ImVec2 toPixels(Vec2 point) const;

  void polyline(std::span<const Vec2> points, const Stroke& stroke) override;
  void convexPolygon(std::span<const Vec2> points, Colour colour) override;
  void area(std::span<const Vec2> points, float baseY, Colour colour) override;
  void box(const Rect& rect, Colour colour, float rounding) override;
  void disc(Vec2 centre, float radius, Colour colour) override;
  void text(Vec2 anchor, std::string_view text, const Lettering& lettering) override;
  [[nodiscard]] float widthOf(std::string_view text, Face face) const override;
  void clipTo(const Rect& rect) override;
  void endClip() override;

  void outline(const Rect& rect, Colour colour, float rounding, float width);

 private:
  [[nodiscard]] ImU32 packed(Colour colour) const;
  [[nodiscard]] ImVec2 toWholePixels(Vec2 point) const;
  [[nodiscard]] float pixelHeightOf(Face face) const;
  void trace(std::span<const Vec2> points);
  void fillLevelDots(ImU32 colour, float width);
  void strokeDashes(ImU32 colour, float width, Dash dash);

  Fonts fonts_{};
  Rect visible_;
  float scale_ = 1;
  float opacity_ = 1;
  ImDrawList* list_ = nullptr;
  std::vector<ImVec2> path_;
};

}  // namespace phasing
