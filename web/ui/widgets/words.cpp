#include "web/ui/widgets/words.h"

#include "core/base/format.h"

namespace phasing {
namespace {

// The style sheet gives the twin the same type, so that a selection or a search lights the right words.
const char* classOf(Face face) {
  constexpr std::array kClasses = {"tiny", "small", "", "strong", "title", "hero"};
  return kClasses[static_cast<size_t>(face)];
}

Twin& addText(Ui& ui, const char* tag, std::string_view id, const Rect& rect, std::string text, Face face) {
  Twin& twin = ui.addTwin(tag, id, rect).with("class", classOf(face));
  twin.text = std::move(text);
  return twin;
}

}  // namespace

Twin& paragraph(Ui& ui, Column& column, const Text& text, Face face, Ink ink, const char* tag) {
  std::string words = ui.say(text);
  const float height = ui.painter.paragraph({column.x, column.y, column.width, 0}, words, {face, ui.colour(ink)});
  return addText(ui, tag, "", column.take(height), std::move(words), face);
}

void heading(Ui& ui, Column& column, const Text& text) {
  paragraph(ui, column, text, Face::strong, Ink::text, "h2");
  column.y += 6;
}

Twin& caption(Ui& ui, const Rect& rect, const Text& text, Face face, Ink ink, const char* tag) {
  std::string words = ui.say(text);
  ui.painter.fittedText(rect, words, {face, ui.colour(ink)});
  return addText(ui, tag, "", rect, std::move(words), face);
}

Twin& output(Ui& ui, const Rect& rect, const std::string& name, const Text& label, const Text& value,
             const Lettering& lettering) {
  std::string words = ui.say(value);
  ui.painter.fittedText(rect, words, lettering);
  // The page announces the results together, in one sentence.
  return addText(ui, "output", "result." + name, rect, std::move(words), lettering.face)
      .with("name", name)
      .with("aria-label", ui.forTwin(label))
      .with("aria-live", "off");
}

void progressBar(Ui& ui, const Rect& rect, const std::string& id, const Text& label, double done, double whole) {
  ui.painter.box(rect, ui.colour(Ink::grid), 4);
  ui.painter.box({rect.x, rect.y, rect.width * static_cast<float>(done / whole), rect.height}, ui.colour(Ink::exact),
                 4);
  ui.addTwin("div", id, rect)
      .with("role", "progressbar")
      .with("aria-label", ui.say(label))
      .with("aria-valuemax", exact(whole))
      .with("aria-valuenow", exact(done));
}

void message(Ui& ui, Column& column, const std::string& id, const Text& text, Tone tone) {
  {
    Block block(ui, column, "div", id);
    block.asCard(tone == Tone::note ? Ink::tint1 : tone == Tone::caution ? Ink::cautionGround : Ink::errorGround, 9);
    if (tone == Tone::error) block.twin().with("role", "alert");
    paragraph(ui, block.column, text, Face::small,
              tone == Tone::note      ? Ink::text
              : tone == Tone::caution ? Ink::caution
                                      : Ink::error);
  }
  column.y -= 4;
}

void showWarning(Ui& ui, Column& column, const Warning& warning) {
  if (warning.isExcited || std::string_view(warning.code) != "higher-mode") {
    return message(ui, column, "", warning.message, Tone::caution);
  }
  paragraph(ui, column, warning.message, Face::small, Ink::muted);
  column.y += 6;
}

}  // namespace phasing
