// Draws into an SVG document.
#pragma once

#include <string>

#include "web/figures/painter.h"

namespace phasing {

class SvgPainter : public Painter {
 public:
  // `ruler` measures the text.
  explicit SvgPainter(const Painter& ruler) : ruler_(ruler) {}

  // What was drawn, on a white page of this size. With a scale, each unit is that many millimetres.
  [[nodiscard]] std::string document(Vec2 size, std::string_view title, float scale = 0) const;

  void polyline(std::span<const Vec2> points, const Stroke& stroke) override;
  void convexPolygon(std::span<const Vec2> points, Colour colour) override;
  void area(std::span<const Vec2> points, float baseY, Colour colour) override;
  void box(const Rect& rect, Colour colour, float rounding) override;
  void disc(Vec2 centre, float radius, Colour colour) override;
  void text(Vec2 anchor, std::string_view text, const Lettering& lettering) override;
  [[nodiscard]] float widthOf(std::string_view text, Face face) const override { return ruler_.widthOf(text, face); }
  void clipTo(const Rect& rect) override;
  void endClip() override;

 private:
  void attribute(std::string_view name, std::string_view value);
  void attribute(std::string_view name, float value);
  void place(const Rect& rect);
  void path(std::span<const Vec2> points);
  void paint(const std::string& property, Colour colour);

  const Painter& ruler_;
  std::string body_;
  int clips_ = 0;
};

}  // namespace phasing
