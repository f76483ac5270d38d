#include "web/figures/results/workshop_sheet.h"

#include <algorithm>

#include "web/figures/drawing.h"
#include "web/figures/results/section_figure.h"
#include "web/figures/results/side_figure.h"
#include "web/figures/results/tables.h"
#include "web/figures/svg_painter.h"

namespace phasing {
namespace {

constexpr float kPerMillimetre = 4;
constexpr float kWidth = 184 * kPerMillimetre;
constexpr float kGutter = 24;

class Sheet {
 public:
  Sheet(const Design& design, const Units& units, const Painter& ruler, const Catalog& catalog)
      : design_(design), units_(units), painter_(ruler), style_{Theme::light, catalog} {}

  std::string document() {
    const std::string title = style_.say("Workshop sheet"_t);
    write(title, Face::title, Ink::text);
    for (size_t stage = 0; stage < design_.stages.size(); ++stage) drawStage(stage);
    y_ += drawTable(painter_, "Design"_t, designRows(design_, units_), {0, y_, kWidth, 0}, style_);
    write(modelSentence(design_), Face::small, Ink::muted);
    for (size_t stage = 0; stage < design_.stages.size(); ++stage) drawCard(stage);
    return painter_.document({kWidth, y_}, title, 1 / kPerMillimetre);
  }

 private:
  void write(const Text& text, Face face, Ink ink) {
    y_ += painter_.paragraph({0, y_, kWidth, 0}, style_.say(text), {face, style_.colour(ink)}) + 8;
  }

  void drawStage(size_t stage) {
    constexpr float kHalf = (kWidth - kGutter) / 2;
    constexpr float kHeight = 190;
    const std::optional<Figure> side = sideFigure(design_, stage, units_);
    if (!side) return;
    const Figure section = sectionFigure(design_, stage, units_, SectionView::workshop);
    y_ += 12 + std::max(drawWhole(painter_, section, {0, y_, kHalf, kHeight}, style_),
                        drawWhole(painter_, *side, {kHalf + kGutter, y_, kHalf, kHeight}, style_));
  }

  // To check the printer by.
  void drawRuler() {
    const Stroke stroke{style_.colour(Ink::text)};
    const double step = units_.inches ? 12.7 : 10;
    const int steps = units_.inches ? 4 : 5;
    const auto xOf = [step](int index) { return static_cast<float>(1 + index * step * kPerMillimetre); };
    painter_.line({xOf(0), y_ + 10}, {xOf(steps), y_ + 10}, stroke);
    for (int i = 0; i <= steps; ++i) painter_.line({xOf(i), y_}, {xOf(i), y_ + 10}, stroke);
    painter_.text({xOf(steps) + 10, y_ + 5}, style_.say("This scale must measure {0}."_t(units_.show(steps * step))),
                  {Face::small, style_.colour(Ink::muted)});
    y_ += 24;
  }

  void drawCard(size_t index) {
    const Stage& stage = design_.stages[index];
    const std::vector<Point> half = stage.type->sideView(stage.values, stage.lists).card;
    if (half.empty()) return;
    const double length = std::max(half[2].x, half[3].x);
    const double width = 2 * half[1].y;
    const Text size = "The card at 1:1: {0} by {1}"_t(units_.show(length), units_.show(width));
    write(design_.isCascade ? "{0}, stage {1}"_t(size, std::to_string(index + 1)) : size, Face::strong, Ink::text);
    const auto fits = [](double millimetres) { return millimetres * kPerMillimetre < kWidth - 2; };
    if (!fits(width)) return write("It is too wide for this sheet."_t, Face::small, Ink::caution);
    write("Print at 100%, cut along the line, and dress the long edges to fit the wall."_t, Face::small, Ink::muted);
    drawRuler();

    // A long card runs down the page.
    const auto placeOf = [&](double along, double across) {
      const Vec2 place{static_cast<float>(along * kPerMillimetre),
                       static_cast<float>((across + width / 2) * kPerMillimetre)};
      return fits(length) ? Vec2{1 + place.x, y_ + place.y} : Vec2{1 + place.y, y_ + place.x};
    };
    std::vector<Vec2> outline(2 * half.size());
    for (size_t i = 0; i < half.size(); ++i) {
      outline[i] = placeOf(half[i].x, -half[i].y);
      outline[outline.size() - 1 - i] = placeOf(half[i].x, half[i].y);
    }
    painter_.polyline(outline, {style_.colour(Ink::text), 0.6F});
    // A wedge is thinned from these lines outward.
    const std::vector<Point> thicknesses = stage.type->sideView(stage.values, stage.lists).dielectricAlongX;
    for (const Point place : thicknesses) {
      if (place.x <= 0 || place.x >= length) continue;
      painter_.line(placeOf(place.x, -width / 2), placeOf(place.x, width / 2),
                    {style_.colour(Ink::muted), 0.6F, Dash::dashed});
    }
    y_ = placeOf(length, width / 2).y + 12;
  }

  const Design& design_;
  const Units& units_;
  SvgPainter painter_;
  Style style_;
  float y_ = 0;
};

}  // namespace

std::string workshopSheetOf(const Design& design, const Units& units, const Painter& ruler, const Catalog& catalog) {
  return Sheet(design, units, ruler, catalog).document();
}

}  // namespace phasing
