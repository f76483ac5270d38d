#include "web/ui/widgets/buttons.h"

#include <algorithm>
#include <array>
#include <utility>

namespace phasing {
namespace {

constexpr float kRounding = 8;

void drawIcon(Ui& ui, Vec2 centre, Icon icon, Ink ink) {
  const Stroke stroke = {ui.colour(ink), 1.7F};
  const float mirror = icon == Icon::redo || icon == Icon::next ? -1 : 1;
  const auto draw = [&](std::vector<Vec2> points) {
    for (Vec2& point : points) point = {centre.x + mirror * point.x, centre.y + point.y};
    ui.painter.polyline(points, stroke);
  };
  if (icon == Icon::undo || icon == Icon::redo) {
    draw({{-3, -7}, {-7, -3}, {-3, 1}});
    draw({{-7, -3}, {2, -3}, {5, -2}, {6.7F, 0.5F}, {6.7F, 3.5F}, {5, 6}, {2, 7}, {-2, 7}});
  } else if (icon == Icon::back || icon == Icon::next) {
    draw({{3, -6}, {-3, 0}, {3, 6}});
  } else if (icon == Icon::close) {
    draw({{-5, -5}, {5, 5}});
    draw({{-5, 5}, {5, -5}});
  } else if (icon == Icon::settings) {
    for (const Vec2 knob : {Vec2{3, -6}, Vec2{-4, 0}, Vec2{2, 6}}) {
      draw({{-8, knob.y}, {8, knob.y}});
      ui.painter.disc({centre.x + knob.x, centre.y + knob.y}, 2.8F, stroke.colour);
    }
  } else {
    drawChevron(ui, centre, icon == Icon::up ? -1.3F : 1.3F, ink);
  }
}

Face faceOf(const Ui& ui, const Button& button) {
  if (button.isBold) return Face::strong;
  return button.isTight || (ui.window.x < 440 && button.look == Look::quiet) ? Face::small : Face::body;
}

void draw(Ui& ui, const Rect& rect, const Button& button, const std::string& label) {
  const Ui::Touch touch = button.isEnabled ? ui.item(button.id, rect) : Ui::Touch::none;
  const bool isOn = button.isOn.value_or(false);
  const Rect face = ui.isTouch ? rect.inset(0, 2) : rect;
  Ink ink = button.look == Look::outlined || isOn ? Ink::exact : button.isMinor ? Ink::muted : Ink::text;
  if (button.isEnabled && (button.look == Look::filled || (button.look == Look::tab && isOn))) {
    ui.painter.box(face, ui.style.colour(Ink::exact, touch == Ui::Touch::none ? 1 : 0.9F), kRounding);
    ink = Ink::onExact;
  } else if (isOn || touch != Ui::Touch::none) {
    ui.painter.box(face, ui.colour(touch == Ui::Touch::held ? Ink::tint2 : Ink::tint1), kRounding);
  }
  if (button.look == Look::outlined || (button.look == Look::filled && !button.isEnabled)) {
    ui.painter.outline(face, ui.colour(button.isEnabled ? Ink::tint3 : Ink::grid), kRounding, 1);
  }
  if (!button.isEnabled) ink = Ink::border;
  if (button.icon != Icon::none) return drawIcon(ui, rect.centre(), button.icon, ink);
  Rect words = rect.inset(4, 0);
  if (button.opensMore) {
    words.width -= 14;
    const float half = std::min(words.width, ui.painter.widthOf(label, faceOf(ui, button))) / 2;
    drawChevron(ui, {words.centre().x + half + 9, words.centre().y}, 1, ink);
  }
  ui.painter.fittedText(words, label, {faceOf(ui, button), ui.colour(ink), Align::centre});
}

}  // namespace

Button iconButton(std::string id, Text label, Icon icon, bool isEnabled) {
  return {.id = std::move(id), .label = std::move(label), .look = Look::quiet, .isEnabled = isEnabled, .icon = icon};
}

Button disclosure(std::string id, Text label, bool isOpen) {
  return {std::move(id), std::move(label), Look::quiet, true, isOpen, "aria-expanded"};
}

float widthOf(const Ui& ui, const Button& button) {
  if (button.icon != Icon::none) return ui.controlHeight();
  const Face face = faceOf(ui, button);
  const float padding = face == Face::small ? 12 : button.look == Look::tab ? 20 : 26;
  return std::max(ui.controlHeight(), ui.painter.widthOf(ui.say(button.label), face) + padding);
}

bool button(Ui& ui, const Rect& rect, const Button& button) {
  std::string label = ui.say(button.label);
  draw(ui, rect, button, label);
  Twin& twin = ui.addTwin("button", button.id, rect).with("aria-label", ui.forTwin(button.spokenLabel));
  if (button.icon != Icon::none) twin.with("title", label);
  if (button.isOn) twin.withFlag(button.onAttribute, *button.isOn);
  if (button.look == Look::tab) twin.with("role", "tab").with("tabindex", button.isOn == true ? "0" : "-1");
  // A button that is truly disabled would lose the focus.
  if (!button.isEnabled) twin.withFlag("aria-disabled", true);
  twin.text = std::move(label);
  return button.isEnabled && ui.eventFor(button.id, "press") != nullptr;
}

std::optional<size_t> buttons(Ui& ui, Column& column, std::span<const Button> row, bool fillsWidth) {
  const float gap = row.front().look == Look::quiet || row.front().look == Look::tab ? 2 : 8;
  std::vector<float> widths;
  float total = 0;
  for (const Button& one : row) total += gap + widths.emplace_back(std::min(widthOf(ui, one), column.width));
  // Rows that fill the width are made even, so that the last is not one long button.
  const float evenRow = fillsWidth ? total / std::ceil(total / (column.width + gap)) : column.width;

  std::optional<size_t> pressed;
  for (size_t first = 0; first < row.size();) {
    size_t end = first;
    float used = -gap;
    while (end < row.size() && (end == first || (used + gap + widths[end] <= column.width && used + gap < evenRow))) {
      used += gap + widths[end++];
    }
    const float extra = fillsWidth ? (column.width - used) / static_cast<float>(end - first) : 0;
    Rect rect = column.take(ui.controlHeight(), end < row.size() && !ui.isTouch ? 4 : 0);
    for (; first < end; ++first) {
      rect.width = widths[first] + extra;
      if (button(ui, rect, row[first])) pressed = first;
      rect.x += rect.width + gap;
    }
  }
  return pressed;
}

bool button(Ui& ui, Column& column, const Button& one) { return buttons(ui, column, {&one, 1}).has_value(); }

std::optional<size_t> equalButtons(Ui& ui, Column& column, std::span<const Button> row) {
  std::optional<size_t> pressed;
  for (size_t i = 0; i < row.size(); ++i) {
    if (button(ui, column.part(i, row.size(), 2).take(ui.controlHeight()), row[i])) pressed = i;
  }
  column.y += ui.controlHeight();
  return pressed;
}

void term(Ui& ui, const Rect& rect, const std::string& id, const Text& name, const Text& note, std::string& openId,
          Ink ink, Face face) {
  std::string label = ui.say(name);
  const std::string under = ui.say(note);
  const bool isLit = openId == id || ui.item(id, rect) != Ui::Touch::none;
  Lettering lettering = {face, ui.colour(isLit ? Ink::exact : ink)};
  std::vector<std::string_view> lines = {label};
  const size_t space = label.find(' ', label.size() / 3);
  if (under.empty() && rect.height >= 32 && ui.painter.widthOf(label, Face::tiny) > rect.width) {
    const size_t cut = space != std::string::npos ? space : label.rfind(' ');
    if (cut != std::string::npos) lines = {lines[0].substr(0, cut), lines[0].substr(cut + 1)};
  }
  for (const std::string_view part : lines) {
    if (ui.painter.widthOf(part, Face::small) > rect.width) lettering.face = Face::tiny;
  }
  constexpr float kLine = 17;
  Rect line = {rect.x, rect.centre().y - (lines.size() > 1 || !under.empty() ? kLine : kLine / 2), rect.width, kLine};
  for (const std::string_view part : lines) {
    ui.painter.fittedText(line, part, lettering);
    line.y += kLine;
  }
  // A dotted line is the usual sign of a term that explains itself.
  const float width = std::min(rect.width, ui.painter.widthOf(lines.back(), lettering.face));
  ui.painter.line({rect.x, line.y}, {rect.x + width, line.y}, {ui.colour(Ink::border), 1, Dash::dotted});
  line.y += 2;
  ui.painter.fittedText(line, under, {Face::tiny, ui.colour(Ink::muted)});

  Twin& twin = ui.addTwin("button", id, rect)
                   .withFlag("aria-expanded", openId == id)
                   .with("class", lettering.face == Face::tiny ? "term tiny" : "term small");
  twin.with("aria-label", ui.forTwin("Explain: {0}"_t(spaced(name, note))));
  // Line for line as it is drawn, so that a search lights the right place.
  if (lines.size() > 1) label[lines[0].size()] = '\n';
  twin.text = under.empty() ? label : label + '\n' + under;
  if (ui.eventFor(id, "press") != nullptr) openId = openId == id ? "" : id;
}

void drawChevron(Ui& ui, Vec2 centre, float direction, Ink ink) {
  const float half = 4 * std::abs(direction);
  const float rise = 2 * direction;
  ui.painter.polyline(
      std::array<Vec2, 3>{
          {{centre.x - half, centre.y - rise}, {centre.x, centre.y + rise}, {centre.x + half, centre.y - rise}}},
      {ui.colour(ink), 1.7F});
}

}  // namespace phasing
