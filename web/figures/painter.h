// The few strokes that everything is drawn with, on the screen or into a file.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "web/figures/geometry.h"
#include "web/figures/palette.h"

namespace phasing {

enum class Face { tiny, small, body, strong, title, hero, count };

// From the font's ascender to its descender, which is kHeightPerEm of its size in CSS.
float heightOf(Face face);
inline constexpr float kHeightPerEm = 1.21F;

// From one line of a paragraph to the next.
float leadingOf(Face face);

inline bool isBold(Face face) { return face >= Face::strong; }

enum class Align { left, centre, right };

// How much of a text's width lies to the left of its anchor.
inline float shareBefore(Align align) { return static_cast<float>(align) / 2; }

struct Stroke {
  Colour colour;
  float width = 1;
  Dash dash = Dash::solid;
};

struct Lettering {
  Face face = Face::body;
  Colour colour;
  Align align = Align::left;
  float shrink = 1;
};

class Painter {
 public:
  virtual ~Painter() = default;

  virtual void polyline(std::span<const Vec2> points, const Stroke& stroke) = 0;
  virtual void convexPolygon(std::span<const Vec2> points, Colour colour) = 0;

  // Fills between a curve that runs along x and the level `baseY`.
  virtual void area(std::span<const Vec2> points, float baseY, Colour colour) = 0;
  virtual void box(const Rect& rect, Colour colour, float rounding) = 0;
  virtual void disc(Vec2 centre, float radius, Colour colour) = 0;

  // `anchor` is halfway up the line.
  virtual void text(Vec2 anchor, std::string_view text, const Lettering& lettering) = 0;
  [[nodiscard]] virtual float widthOf(std::string_view text, Face face) const = 0;

  virtual void clipTo(const Rect& rect) = 0;
  virtual void endClip() = 0;

  void line(Vec2 from, Vec2 to, const Stroke& stroke);

  // One line in the rectangle, in smaller letters if it would not fit.
  void fittedText(const Rect& rect, std::string_view text, Lettering lettering);

  // Breaks at spaces, and inside a word that is wider than a line.
  [[nodiscard]] std::vector<std::string_view> wrap(std::string_view text, Face face, float width) const;

  // Draws it from the top of the rectangle and gives its height.
  float paragraph(const Rect& rect, std::string_view text, const Lettering& lettering);
};

}  // namespace phasing
