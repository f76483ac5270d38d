#include "web/ui/views/number_row.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"
#include "core/design/zones.h"
#include "web/figures/ticks.h"
#include "web/ui/views/tolerance_details.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {

// A value or its tolerance.
struct NumberRows::Cell {
  const Field& field;
  bool isTolerance;
  double size;  // The value, as understood.

  [[nodiscard]] const std::string& path() const { return isTolerance ? field.tolerancePath : field.path; }
  [[nodiscard]] Kind kind() const { return isTolerance ? field.toleranceKind : field.parameter->kind; }
  [[nodiscard]] Text label() const { return isTolerance ? "Tolerance on “{0}”"_t(field.name) : field.name; }
  [[nodiscard]] bool mayBeEmpty() const { return isTolerance || field.parameter->isOptional; }

  [[nodiscard]] std::string textIn(const State& state) const {
    return isTolerance ? limitsTextAt(state.model.document(), path()) : state.model.document().text(path());
  }

  // How far the middle of a tolerance's zone is from the stated size.
  [[nodiscard]] double offsetIn(const State& state) const {
    return isTolerance ? state.model.understood(path() + ".middle").value_or(0) : 0;
  }

  // How the text was understood. Empty where it was not, or where it says just that.
  [[nodiscard]] Text readingIn(const State& state) const;
  [[nodiscard]] TextField textFieldIn(const State& state) const;
  void write(State& state, const std::string& typed) const;
};

namespace {

constexpr std::string_view kInchSuffix = " in";

}  // namespace

float nameWidthIn(const Column& column, bool hasTolerance) {
  return std::round(hasTolerance ? std::min(0.28F * column.width, 170.0F) : 0.5F * column.width);
}

std::string withDisplayUnit(const std::string& typed, Kind kind, const Units& units) {
  return units.converts(kind) && isBareNumber(typed) ? typed + std::string(kInchSuffix) : typed;
}

Text NumberRows::Cell::readingIn(const State& state) const {
  const std::optional<double> understood = state.model.understood(path());
  if (!understood) return {};
  const double offset = offsetIn(state);
  const Text reading =
      offset != 0 ? limitsText(*understood, offset, kind(), state.units()) : state.units().show(*understood, kind(), 5);
  std::string words = reading.render();
  if (const size_t space = words.find("\u00A0"); space != std::string::npos) words.replace(space, 2, " ");
  return words == textIn(state) ? Text() : reading;
}

TextField NumberRows::Cell::textFieldIn(const State& state) const {
  const Units units = state.units();
  const std::optional<double> understood = state.model.understood(path());
  TextField look = {path(), label(), textIn(state), units.unit(kind())};
  if (kind() == Kind::share) look.suffix = "rel."_t;
  if (field.path == "walls") look.suffix = "S/m"_t;
  look.isInvalid = state.model.problemAt(path()) != nullptr;
  if (isTolerance || field.parameter->role == Parameter::Role::taper) look.placeholder = "0";

  const std::string_view text = look.text;
  const std::string_view number = text.substr(0, text.size() - (text.ends_with(kInchSuffix) ? kInchSuffix.size() : 0));
  if (text.empty()) {
    // A default that is not 0 is worth seeing as a value.
    if (understood.value_or(0) != 0 && mayBeEmpty())
      look.text = exact(roundToDigits(units.number(*understood, kind()), 8));
  } else if (offsetIn(state) != 0) {
    const bool isPlain = !units.converts(kind()) && text.find_first_not_of("+-/.0123456789") == std::string_view::npos;
    if (!isPlain || text.find('/') == std::string_view::npos) look.suffix = "= {0}"_symbols(readingIn(state));
  } else if (units.converts(kind()) && isBareNumber(number)) {
    const bool isInMillimetres = number.size() == text.size();
    const Result<double> millimetres =
        isTolerance ? readTolerance(look.text, kind(), size) : readQuantity(look.text, kind());
    look.text =
        isInMillimetres && millimetres ? exact(roundToDigits(units.number(*millimetres), 5)) : std::string(number);
  } else if (!isBareNumber(text) ||
             text.find_first_of(state.language() == "en" ? ", " : " ") != std::string_view::npos) {
    const Text reading = readingIn(state);
    look.suffix = reading.empty() ? Text() : "= {0}"_symbols(reading);
  }
  return look;
}

void NumberRows::Cell::write(State& state, const std::string& typed) const {
  Document document = state.model.document();
  const bool isBlank = typed.find_first_not_of(' ') == std::string::npos;
  if (isTolerance) {
    setToleranceKey(document, path(), "limits", isBlank ? "" : withDisplayUnit(typed, kind(), state.units()));
  } else if (mayBeEmpty() && isBlank) {
    document.erase(path());
  } else {
    document.set(path(), withDisplayUnit(typed, kind(), state.units()));
  }
  state.model.replace(std::move(document), path());
}

NumberRows::Range& NumberRows::rangeFor(const Cell& cell, double value, const Units& units) {
  auto range =
      std::find_if(ranges_.begin(), ranges_.end(), [&cell](const Range& one) { return one.path == cell.path(); });
  // Text that is no number leaves the knob where it was.
  if (std::isnan(value) && range != ranges_.end()) return *range;
  if (std::isnan(value)) value = 0;
  if (range == ranges_.end()) range = ranges_.insert(range, {cell.path(), kUndefined});
  if (std::abs(range->value - value) <= 1e-9 * std::abs(value)) return *range;

  const double size = std::abs(cell.isTolerance ? units.number(cell.size, cell.kind()) : value);
  const bool isAngle = cell.kind() == Kind::angle;
  double from = 0;
  double to = 0;
  if (cell.isTolerance) {
    const double usual = isAngle                        ? 10
                         : cell.kind() == Kind::share   ? 1e-3
                         : cell.kind() == Kind::decibel ? 1
                                                        : 0.01 * size;
    to = value > 0 ? std::max(2 * value, usual / 2) : 2 * usual;
  } else if (isAngle || cell.kind() == Kind::decibel) {
    const double reach = isAngle ? 90 : 3;
    const double middle = std::abs(value) < reach ? 0 : reach * std::round(value / reach);
    from = middle - reach;
    to = middle + reach;
  } else {
    from = value - 0.4 * size;
    to = value + 0.4 * size;
  }
  if (!(to > from)) to = from + 1;
  const double step = roundStep((to - from) / 250);
  return *range = {cell.path(), value, std::floor(from / step) * step, std::ceil(to / step) * step, step};
}

void NumberRows::showSlider(Ui& ui, State& state, const Rect& rect, const Cell& cell) {
  const Units units = state.units();
  // A value that the checks refuse still has its place on the slider.
  const Value* typed = state.model.document().find(cell.path());
  double value = state.model.understood(cell.path()).value_or(0);
  if (typed != nullptr && !state.model.understood(cell.path())) {
    const Result<double> read =
        cell.isTolerance ? readToleranceOf(cell.field, *typed, cell.size) : readValueOf(*cell.field.parameter, *typed);
    value = read ? *read : kUndefined;
  }
  Range& range = rangeFor(cell, units.number(value, cell.kind()), units);
  const std::optional<double> moved =
      slider(ui, rect,
             {"slider." + cell.path(), cell.label(), range.from, range.to, range.step, range.value,
              std::isnan(value) ? Text() : units.show(value, cell.kind(), 5)});
  if (!moved) return;
  range.value = *moved;
  // A zone scales about the stated size.
  const double skew = value > 0 ? cell.offsetIn(state) / value : 0;
  const auto limit = [&moved](double share) {
    return (share < 0 ? "" : "+") + exact(roundToDigits(*moved * share, 6));
  };
  cell.write(state, skew == 0 || *moved == 0 ? exact(*moved) : limit(1 + skew) + '/' + limit(skew - 1));
  state.scheduler.hurry();
}

void NumberRows::show(Ui& ui, State& state, Column& column, const Field& field, const Text& note, bool hasSliders) {
  const std::string_view dragged = ui.draggedSlider();
  const bool isDragged =
      dragged.ends_with(field.path) || (!field.tolerancePath.empty() && dragged.ends_with(field.tolerancePath));
  if (!dragged.empty() && !isDragged) return;

  const float top = column.y;
  float& height = heights_[field.path];
  if (height > 0 && ui.passesOver({column.x, top, column.width, height})) {
    column.y += height;
    return;
  }
  showInFull(ui, state, column, field, note, hasSliders);
  if (ui.isDrawing()) height = column.y - top;
}

bool NumberRows::showCell(Ui& ui, State& state, const Rect& rect, const Field& field, bool isTolerance) {
  const Cell cell{field, isTolerance, 0};
  const Rect well = isTolerance ? showPlusMinus(ui, state, rect, field) : rect;
  const std::optional<std::string> typed = textField(ui, well, cell.textFieldIn(state));
  if (typed) cell.write(state, *typed);
  return typed.has_value();
}

void NumberRows::showInFull(Ui& ui, State& state, Column& column, const Field& field, const Text& note,
                            bool hasSliders) {
  constexpr float kGutter = 6;
  const bool hasTolerance = !field.tolerancePath.empty();
  const float nameWidth = nameWidthIn(column, hasTolerance);
  const float toleranceWidth = std::round(0.5F * (column.width - nameWidth));
  const float valueWidth = column.width - nameWidth - (hasTolerance ? toleranceWidth + 2 : 0);
  const Rect row = column.take(ui.controlHeight());
  const std::string termId = "term." + field.path;
  term(ui, {row.x, row.y, nameWidth - kGutter, row.height}, termId, field.parameter->label, note, state.explained);

  const double size = state.model.understood(field.path).value_or(0);
  std::vector<Cell> cells = {{field, false, size}};
  if (hasTolerance) cells.push_back({field, true, size});
  const auto placeOf = [&](const Cell& cell, const Rect& strip, float valueLeft) {
    return cell.isTolerance ? Rect{strip.right() - toleranceWidth, strip.y, toleranceWidth, strip.height}
                            : Rect{strip.x + valueLeft, strip.y, nameWidth + valueWidth - valueLeft, strip.height};
  };
  Text unfitted;
  for (const Cell& cell : cells) {
    Rect rect = placeOf(cell, row, nameWidth);
    if (cell.isTolerance) rect = showPlusMinus(ui, state, rect, field);
    const TextField look = cell.textFieldIn(state);
    if (const auto typed = textField(ui, rect, look)) cell.write(state, *typed);
    if (!suffixFits(ui, rect.width, look) && look.suffix.render().starts_with('=')) {
      unfitted = spaced(unfitted, cell.isTolerance ? spaced(cell.offsetIn(state) == 0 ? "±" : "", cell.readingIn(state))
                                                   : look.suffix);
    }
  }
  const Rect strip = column.take(!hasSliders  ? (ui.isTouch ? 4 : 8)
                                 : ui.isTouch ? 44
                                              : 24,
                                 hasSliders && !ui.isTouch ? 2 : 0);
  for (const Cell& cell : cells) {
    if (hasSliders) showSlider(ui, state, placeOf(cell, strip, 0), cell);
  }

  // Under the sliders, so that nothing moves from under a finger.
  if (!unfitted.empty()) {
    const Rect line = column.take(leadingOf(Face::small), 6);
    caption(ui, {line.x + nameWidth, line.y, line.width - nameWidth, line.height}, unfitted, Face::small, Ink::muted);
  }
  for (const Cell& cell : cells) {
    if (const Problem* problem = state.model.problemAt(cell.path())) {
      message(ui, column, problemIdOf(cell.path()), problem->message, Tone::error);
    }
  }
  if (hasTolerance) showToleranceDetails(ui, state, column, field);
  if (state.explained == termId) message(ui, column, "explanation", field.parameter->help, Tone::note);
}

}  // namespace phasing
