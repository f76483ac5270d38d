#include "web/ui/widgets/figure_cards.h"

#include <algorithm>
#include <utility>

#include "web/figures/drawing.h"
#include "web/figures/readout.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

constexpr float kTwoCardsFrom = 600;
constexpr float kLowestPlot = 150;
constexpr float kCardPadding = 12;
constexpr float kUnderTitle = 4;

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

FigureCards::FigureCards(Ui& ui, Column& column, std::optional<Lead> lead)
    : ui_(ui),
      column_(column),
      lead_(lead),
      perRow_(column.width >= kTwoCardsFrom && !(lead && lead->isBare) ? 2 : 1) {}

void FigureCards::answer(const Text& sentence) {
  if (!lead_) return;
  answer_ = ui_.say(sentence);
  Block block(ui_, column_, "div", "answer");
  if (!lead_->isBare) block.column = {column_.x + 4, column_.width - 8, column_.y - 4};
  paragraph(ui_, block.column, sentence, lead_->isBare ? Face::small : Face::strong);
  block.column.y += lead_->isBare ? 4 : 8;
}

float FigureCards::room() const {
  if (!lead_) return 0;
  const float around = lead_->isBare ? 0 : 2 * kCardPadding + leadingOf(Face::strong) + kUnderTitle;
  return std::max(kLowestPlot, lead_->bottom - column_.y - around);
}

Column FigureCards::nextCell() {
  if (row_.size() == perRow_) row_.clear();
  if (row_.empty()) {
    rowTop_ = column_.y;
    rowPlotHeight_ = 0;
  }
  Column cell = column_.part(row_.size(), perRow_, kGapBetweenCards);
  if (lead_ && lead_->share > 0) cell.width = leadWidth_ = std::round(lead_->share * column_.width);
  cell.y = rowTop_;
  return cell;
}

void FigureCards::closeCell(size_t card, const Column& cell) {
  row_.push_back(last_ = card);
  column_.y = std::max(column_.y, cell.y);
  if (lead_ && lead_->isBare) {
    column_.y = std::max(column_.y, lead_->bottom);
  } else {
    for (const size_t index : row_) ui_.twins[index].rect.height = column_.y - kGapBetweenCards - rowTop_;
  }
  if (lead_ && lead_->share > 0) row_.clear();
  lead_.reset();
}

Column FigureCards::besideLead() const {
  const float taken = leadWidth_ + kGapBetweenCards;
  return {column_.x + taken, column_.width - taken, rowTop_};
}

float FigureCards::usualHeight(float width) const {
  if (rowPlotHeight_ > 0) return rowPlotHeight_;
  return std::round(std::min(std::max(0.76F * width, 260.0F), std::clamp(ui_.window.y - 240, 220.0F, 480.0F)));
}

float FigureCards::plotHeight(const Figure& figure, const Column& cell) {
  const bool fills = lead_ && lead_->isBare;
  float height = usualHeight(cell.width);
  if (lead_) {
    // Far above the page, which only measures it.
    const float legend = drawLegend(ui_.painter, figure, {cell.x, -1e4F, cell.width, 0}, ui_.style);
    const float left = std::max(kLowestPlot, std::floor(room() - legend - 4));
    height = rowPlotHeight_ = fills ? left : std::min(height, left);
    if (figure.frame == Frame::rows) return std::min(plotHeightFor(figure, height), left);
  }
  if (figure.frame != Frame::picture || fills) return plotHeightFor(figure, height);
  return std::min(height,
                  cell.width * static_cast<float>((figure.y.to - figure.y.from) / (figure.x.to - figure.x.from)));
}

std::optional<Point> FigureCards::add(Figure figure) {
  if (lead_ && answer_.empty()) answer(figure.sentence);
  const bool isBare = lead_ && lead_->isBare;
  const std::string id = std::string("figure.") + figure.id;
  Column cell = nextCell();
  const size_t card = ui_.twins.size();
  std::optional<Point> picked;
  {
    Block block(ui_, cell, "div", id + ".card");
    Column& column = isBare ? block.column : block.asCard(Ink::card, kCardPadding).column;
    if (perRow_ > 1) {
      caption(ui_, column.take(leadingOf(Face::strong), kUnderTitle), figure.title, Face::strong, Ink::text, "h2");
    } else if (!isBare) {
      heading(ui_, column, figure.title);
    }
    const Rect plot = column.take(plotHeight(figure, column), 4);
    column.y += drawLegend(ui_.painter, figure, {column.x, column.y, column.width, 0}, ui_.style);
    if (lead_) leadEnd_ = column.y;
    if (!isBare && ui_.say(figure.sentence) != answer_) {
      column.y += 6;
      // A screen reader has it in the figure's own label.
      paragraph(ui_, column, figure.sentence, Face::small).withFlag("aria-hidden", true);
    }
    picked = figureIn(ui_, plot, id, std::move(figure));
  }
  closeCell(card, cell);
  return picked;
}

void FigureCards::addWords(const Text& words, bool holdsPlace) {
  const bool isBare = lead_ && lead_->isBare;
  if (lead_ && !holdsPlace && lead_->share == 0) lead_->share = 1;
  Column cell = nextCell();
  const size_t card = ui_.twins.size();
  {
    Block block(ui_, cell, "div", "");
    Column& column = isBare ? block.column : block.asCard().column;
    paragraph(ui_, column, words, Face::body, holdsPlace ? Ink::muted : Ink::text);
    if (holdsPlace && !isBare)
      column.y += lead_ ? std::min(room(), usualHeight(column.width)) : usualHeight(column.width);
  }
  closeCell(card, cell);
}

void FigureCards::addPlaceholder() { addWords("Working…"_t, true); }

void FigureCards::addReason(const Text& reason) { addWords(reason, false); }

}  // namespace phasing
