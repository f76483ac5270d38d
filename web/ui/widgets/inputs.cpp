#include "web/ui/widgets/inputs.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/quantity.h"
#include "web/ui/widgets/buttons.h"

namespace phasing {
namespace {

constexpr float kFieldRounding = 7;
constexpr float kPadding = 8;

Rect drawWell(Ui& ui, const std::string& id, const Rect& rect, bool isInvalid) {
  const Rect well = ui.isTouch ? rect.inset(0, 2) : rect;
  const bool isLit = ui.item(id, rect) != Ui::Touch::none;
  ui.painter.box(well, ui.colour(isInvalid ? Ink::errorGround : Ink::card), kFieldRounding);
  ui.painter.outline(well,
                     ui.colour(isInvalid ? Ink::error
                               : isLit   ? Ink::exact
                                         : Ink::border),
                     kFieldRounding, isInvalid ? 2 : 1);
  return well.inset(kPadding, 0);
}

std::string shownText(const Ui& ui, const TextField& field) {
  if (ui.typing.id == field.name && ui.typing.text) return *ui.typing.text;
  return ui.style.hasDecimalCommas() && isBareNumber(field.text) ? ui.say(field.text) : field.text;
}

}  // namespace

std::string problemIdOf(const std::string& name) { return "problem." + name; }

bool suffixFits(const Ui& ui, float width, const TextField& field) {
  const float room = width - 2 * kPadding;
  // While it is edited on a phone, the text is a little larger.
  const float text = ui.painter.widthOf(shownText(ui, field), Face::body) * (ui.typing.id == field.name ? 1.1F : 0.9F);
  return text + ui.painter.widthOf(ui.say(field.suffix), Face::tiny) + 3 <= room;
}

std::optional<std::string> textField(Ui& ui, const Rect& rect, const TextField& field) {
  Rect inside = drawWell(ui, field.name, rect, field.isInvalid);
  const float middle = inside.centre().y;
  const std::string text = shownText(ui, field);
  const std::string suffix = ui.say(field.suffix);
  if (suffixFits(ui, rect.width, field)) {
    ui.painter.text({inside.right(), middle + 1}, suffix, {Face::tiny, ui.colour(Ink::muted), Align::right});
    inside.width -= ui.painter.widthOf(suffix, Face::tiny) + 2;
  }
  // While it has the focus the twin shows the text, so that the browser does the editing.
  if (ui.typing.id != field.name && !text.empty()) {
    // Each clip is a call to WebGL of its own.
    const float least = ui.painter.widthOf(text, Face::tiny);
    if (least > inside.width) ui.painter.clipTo(inside.inset(-2, 0));
    ui.painter.fittedText({inside.x, inside.y, std::max(inside.width, least), inside.height}, text,
                          {Face::body, ui.colour(Ink::text)});
    if (least > inside.width) ui.painter.endClip();
  }
  if (text.empty()) ui.painter.fittedText(inside, field.placeholder, {Face::body, ui.colour(Ink::muted)});

  Twin& twin =
      ui.addTwin("input", field.name, rect).with("name", field.name).with("aria-label", ui.forTwin(field.label));
  twin.with("aria-description", suffix);
  if (field.isInvalid) twin.withFlag("aria-invalid", true).with("aria-describedby", problemIdOf(field.name));
  twin.value = text;
  const Event* event = ui.eventFor(field.name, "input");
  return event != nullptr ? std::optional(event->text) : std::nullopt;
}

std::optional<std::string> choice(Ui& ui, const Rect& rect, const std::string& name, const Text& label,
                                  const std::vector<Option>& options, std::string_view current) {
  Rect inside = drawWell(ui, name, rect, false);
  drawChevron(ui, {inside.right() - 6, inside.centre().y}, 1, Ink::muted);
  inside.width -= 16;
  Twin& twin = ui.addTwin("select", name, rect).with("name", name).with("aria-label", ui.forTwin(label));
  twin.value = current;
  const Event* event = ui.eventFor(name, "choose");
  std::optional<std::string> chosen;
  for (const Option& option : options) {
    if (!twin.isBare) twin.options.emplace_back(option.value, ui.say(option.label));
    if (option.value == current)
      ui.painter.fittedText(inside, ui.say(option.label), {Face::body, ui.colour(Ink::text)});
    if (event != nullptr && event->text == option.value && option.value != current) chosen = option.value;
  }
  return chosen;
}

std::optional<double> slider(Ui& ui, const Rect& rect, const Slider& slider) {
  constexpr float kEnd = 10;
  const double value = std::clamp(slider.value, slider.from, slider.to);
  const Rect track = rect.inset(kEnd, rect.height / 2 - 1.5F);
  const float reached = track.width * static_cast<float>((value - slider.from) / (slider.to - slider.from));
  const Vec2 knob = {track.x + reached, track.centre().y};
  ui.painter.box(track, ui.colour(Ink::grid), 1.5F);
  ui.painter.box({track.x, track.y, reached, track.height}, ui.colour(Ink::tint3), 1.5F);
  if (ui.item(slider.id, rect) != Ui::Touch::none) ui.painter.disc(knob, 10, ui.colour(Ink::tint2));
  ui.painter.disc(knob, ui.isTouch ? 9 : 6.5F, ui.colour(Ink::exact));

  if (Twin& twin = ui.addTwin("div", slider.id, rect); !twin.isBare) {
    twin.with("role", "slider")
        .with("tabindex", "0")
        .with("aria-label", ui.say("Slider: {0}"_t(slider.label)))
        .with("aria-valuemin", exact(roundToDigits(slider.from, 10)))
        .with("aria-valuemax", exact(roundToDigits(slider.to, 10)))
        .with("aria-valuenow", exact(roundToDigits(value, 10)))
        .with("aria-valuetext", ui.say(slider.valueText));
  }

  double wanted = 0;
  if (const Event* drag = ui.eventFor(slider.id, "slide")) {
    wanted = slider.from + (slider.to - slider.from) * (drag->at.x * rect.width - kEnd) / track.width;
  } else if (const Event* key = ui.eventFor(slider.id, "step")) {
    wanted = value + slider.step * key->at.x;
  } else {
    return std::nullopt;
  }
  return roundToDigits(std::clamp(std::round(wanted / slider.step) * slider.step, slider.from, slider.to), 12) + 0.0;
}

ControlGrid::ControlGrid(Ui& ui, Column& column, size_t mostInRow, float leastWidth)
    : ui_(ui),
      column_(column),
      perRow_(std::clamp(static_cast<size_t>((column.width + 12) / leastWidth), size_t{1}, mostInRow)),
      used_(perRow_) {}

Rect ControlGrid::place(const Text& label, bool isWide) {
  constexpr float kLabel = 22;
  const bool takesRow = isWide && column_.width < 480;
  if (used_ == perRow_ || takesRow) {
    rowTop_ = column_.take(kLabel + ui_.controlHeight(), 8).y;
    used_ = 0;
  }
  const Column cell = takesRow ? column_ : column_.part(used_, perRow_, 12);
  used_ = takesRow ? perRow_ : used_ + 1;
  ui_.painter.fittedText({cell.x, rowTop_, cell.width, kLabel - 2}, ui_.say(label),
                         {Face::small, ui_.colour(Ink::muted)});
  return {cell.x, rowTop_ + kLabel, cell.width, ui_.controlHeight()};
}

bool ControlGrid::field(const std::string& name, const Text& label, std::string& text, const Text& unit,
                        bool isInvalid) {
  const Text suffix = text.empty() || isBareNumber(text) ? unit : Text();
  const auto typed = textField(ui_, place(label), {name, label, text, suffix, "", isInvalid});
  if (typed) text = *typed;
  return typed.has_value();
}

bool ControlGrid::list(const std::string& name, const Text& label, const std::vector<Option>& options,
                       std::string& current) {
  const auto chosen = choice(ui_, place(label, true), name, label, options, current);
  if (chosen) current = *chosen;
  return chosen.has_value();
}

}  // namespace phasing
