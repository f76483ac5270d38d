#include "web/ui/widgets/figure_cards.h"

#include <algorithm>
#include <utility>

#include "web/figures/drawing.h"
#include "web/figures/readout.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

constexpr float kTwoCardsFrom = 600;

Vec2 within(const Rect& rect, Vec2 share) { return {rect.x + share.x * rect.width, rect.y + share.y * rect.height}; }

void showProbe(Ui& ui, const Figure& figure, const Plot& plot) {
  const Readout readout = readAt(figure, plot, within(plot.outer(), ui.probe.at), ui.style);
  drawReadout(ui.painter, readout, plot, ui.style);
  if (!ui.probe.isByKeyboard) return;
  ui.announcement.clear();
  for (const std::string& line : readout.lines) ui.announcement += line + ". ";
}

}  // namespace

std::optional<Point> figureIn(Ui& ui, const Rect& rect, const std::string& id, Figure figure) {
  ui.addTwin("div", id, rect)
      .with("role", "img")
      .with("tabindex", "0")
      .with("aria-label", ui.forTwin("{0}. {1}"_symbols(figure.title, figure.sentence)));
  if (const Event* pick = ui.eventFor(id, "pick"))
    return Plot(figure, rect, ui.painter).pointAt(within(rect, pick->at));
  if (ui.painter.shows(rect)) {
    const Plot plot(figure, rect, ui.painter);
    drawPlot(ui.painter, figure, plot, ui.style);
    if (ui.probe.id == id) showProbe(ui, figure, plot);
  }
  if (ui.isDrawing()) ui.figures.push_back(std::move(figure));
  return std::nullopt;
}

FigureCards::FigureCards(Ui& ui, Column& column, size_t mostInRow)
    : ui_(ui), column_(column), perRow_(column.width >= kTwoCardsFrom ? mostInRow : 1) {}

Column FigureCards::nextCell() {
  if (row_.size() == perRow_) row_.clear();
  if (row_.empty()) rowTop_ = column_.y;
  Column cell = column_.part(row_.size(), perRow_, kGapBetweenCards);
  cell.y = rowTop_;
  return cell;
}

void FigureCards::closeCell(size_t card, const Column& cell) {
  row_.push_back(card);
  column_.y = std::max(column_.y, cell.y);
  for (const size_t index : row_) ui_.twins[index].rect.height = column_.y - kGapBetweenCards - rowTop_;
}

float FigureCards::plotHeight(const Figure* figure, float width) const {
  // A tall, wide window shows the headline and the tabs above a whole card.
  const bool showsAll = ui_.window.y >= 560 && column_.width >= kTwoCardsFrom;
  const float most = std::clamp(ui_.window.y - (showsAll ? 480 : 130), 250.0F, 480.0F);
  const float usual = std::round(std::min(std::max(0.76F * width, 260.0F), most));
  if (figure == nullptr) return usual;
  if (figure->frame != Frame::picture) return plotHeightFor(*figure, usual);
  return std::min(usual, width * static_cast<float>((figure->y.to - figure->y.from) / (figure->x.to - figure->x.from)));
}

std::optional<Point> FigureCards::add(Figure figure) {
  const std::string id = std::string("figure.") + figure.id;
  Column cell = nextCell();
  const size_t card = ui_.twins.size();
  std::optional<Point> picked;
  {
    Block block(ui_, cell, "div", id + ".card");
    Column& column = block.asCard().column;
    if (perRow_ == 1) {
      heading(ui_, column, figure.title);
    } else {
      caption(ui_, column.take(leadingOf(Face::strong), 6), figure.title, Face::strong, Ink::text, "h2");
    }
    const Rect plot = column.take(plotHeight(&figure, column.width), 6);
    column.y += drawLegend(ui_.painter, figure, {column.x, column.y, column.width, 0}, ui_.style) + 6;
    // A screen reader has it in the figure's own label.
    paragraph(ui_, column, figure.sentence).withFlag("aria-hidden", true);
    picked = figureIn(ui_, plot, id, std::move(figure));
  }
  closeCell(card, cell);
  return picked;
}

void FigureCards::addPlaceholder() {
  Column cell = nextCell();
  const size_t card = ui_.twins.size();
  {
    Block block(ui_, cell, "div", "");
    Column& column = block.asCard().column;
    paragraph(ui_, column, "Working…"_t, Face::body, Ink::muted);
    column.y += plotHeight(nullptr, column.width) + 80;
  }
  closeCell(card, cell);
}

bool FigureCards::isLastInSight() const { return ui_.twins[row_.back()].rect.overlaps(ui_.visible); }

}  // namespace phasing
