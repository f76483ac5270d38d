#include "web/figures/svg_painter.h"

#include <array>
#include <cmath>
#include <cstdio>

#include "core/base/format.h"
#include "core/base/utf8.h"

namespace phasing {
namespace {

std::string number(float value) { return exact(std::round(value * 100.0) / 100); }

std::string escaped(std::string_view text) {
  std::u32string result;
  for (const char32_t letter : decodeUtf8(text)) {
    if (letter == '<') {
      result += U"&lt;";
    } else if (letter == '>') {
      result += U"&gt;";
    } else if (letter == '&') {
      result += U"&amp;";
    } else {
      const bool isBannedInXml = letter < ' ' || letter == 0xFFFE || letter == 0xFFFF;
      result += isBannedInXml ? U' ' : letter;
    }
  }
  return encodeUtf8(result);
}

}  // namespace

std::string SvgPainter::document(Vec2 size, std::string_view title, float scale) const {
  SvgPainter head(ruler_);
  head.body_ =
      R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" font-family="Inter, Helvetica, Arial, sans-serif")";
  const auto lengthOf = [scale](float units) { return scale > 0 ? number(units * scale) + "mm" : number(units); };
  head.attribute("width", lengthOf(std::ceil(size.x)));
  head.attribute("height", lengthOf(std::ceil(size.y)));
  head.attribute("viewBox", "0 0 " + number(std::ceil(size.x)) + " " + number(std::ceil(size.y)));
  head.body_ += ">\n<title>" + escaped(title) + "</title>\n";
  head.box({0, 0, std::ceil(size.x), std::ceil(size.y)}, colourOf(Theme::light, Ink::card), 0);
  return head.body_ + body_ + "</svg>\n";
}

void SvgPainter::attribute(std::string_view name, std::string_view value) {
  body_.append(" ").append(name).append("=\"").append(value).append("\"");
}

void SvgPainter::attribute(std::string_view name, float value) { attribute(name, number(value)); }

void SvgPainter::place(const Rect& rect) {
  attribute("x", rect.x);
  attribute("y", rect.y);
  attribute("width", rect.width);
  attribute("height", rect.height);
}

void SvgPainter::path(std::span<const Vec2> points) {
  std::string list;
  for (const Vec2 point : points) list += (list.empty() ? "M" : " ") + number(point.x) + "," + number(point.y);
  body_ += "<path";
  attribute("d", list);
}

void SvgPainter::paint(const std::string& property, Colour colour) {
  std::array<char, 12> hex{};
  std::snprintf(hex.data(), hex.size(), "#%06x", colour.rgb);
  attribute(property, hex.data());
  if (colour.opacity < 1) attribute(property + "-opacity", colour.opacity);
}

void SvgPainter::polyline(std::span<const Vec2> points, const Stroke& stroke) {
  if (points.size() < 2) return;
  path(points);
  paint("stroke", stroke.colour);
  attribute("stroke-width", stroke.width);
  if (stroke.dash != Dash::solid) {
    std::string lengths;
    for (const float length : patternOf(stroke.dash)) lengths += number(length * stroke.width) + " ";
    attribute("stroke-dasharray", lengths);
  }
  body_ += " stroke-linejoin=\"round\" fill=\"none\"/>\n";
}

void SvgPainter::convexPolygon(std::span<const Vec2> points, Colour colour) {
  if (points.size() < 3) return;
  path(points);
  paint("fill", colour);
  body_ += "/>\n";
}

void SvgPainter::area(std::span<const Vec2> points, float baseY, Colour colour) {
  if (points.size() < 2) return;
  std::vector<Vec2> closed(points.begin(), points.end());
  closed.push_back({points.back().x, baseY});
  closed.push_back({points.front().x, baseY});
  convexPolygon(closed, colour);
}

void SvgPainter::box(const Rect& rect, Colour colour, float rounding) {
  if (rect.width <= 0 || rect.height <= 0) return;
  body_ += "<rect";
  place(rect);
  // Smoothed edges would show as seams between the cells of a map.
  rounding > 0 ? attribute("rx", rounding) : attribute("shape-rendering", "crispEdges");
  paint("fill", colour);
  body_ += "/>\n";
}

void SvgPainter::disc(Vec2 centre, float radius, Colour colour) {
  box({centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}, colour, radius);
}

void SvgPainter::text(Vec2 anchor, std::string_view text, const Lettering& lettering) {
  constexpr std::array kAnchors = {"start", "middle", "end"};
  constexpr float kBaselineBelowMiddle = 0.36F;
  const float size = heightOf(lettering.face) * lettering.shrink / kHeightPerEm;
  body_ += "<text";
  attribute("x", anchor.x);
  attribute("y", anchor.y + kBaselineBelowMiddle * size);
  attribute("font-size", size);
  attribute("text-anchor", kAnchors[static_cast<size_t>(lettering.align)]);
  if (isBold(lettering.face)) attribute("font-weight", 600);
  paint("fill", lettering.colour);
  body_ += ">" + escaped(text) + "</text>\n";
}

void SvgPainter::clipTo(const Rect& rect) {
  const std::string id = "clip" + std::to_string(++clips_);
  body_ += "<clipPath id=\"" + id + "\"><rect";
  place(rect);
  body_ += "/></clipPath>\n<g clip-path=\"url(#" + id + ")\">\n";
}

void SvgPainter::endClip() { body_ += "</g>\n"; }

}  // namespace phasing
