#include "web/ui/views/panels.h"

#include <algorithm>
#include <cmath>

#include "core/design/examples.h"
#include "web/figures/csv.h"
#include "web/figures/drawing.h"
#include "web/figures/results/workshop_sheet.h"
#include "web/ui/resources/languages.h"
#include "web/ui/state/keeping.h"
#include "web/ui/views/header.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

// Calls `show` with a cell for each item, in rows.
void inGrid(Column& column, size_t count, float leastWidth, const std::function<void(size_t, Column&)>& show) {
  const size_t perRow = std::clamp(static_cast<size_t>(column.width / leastWidth), size_t{1}, size_t{3});
  for (size_t first = 0; first < count; first += perRow) {
    const Column row = column;
    for (size_t i = first; i < std::min(count, first + perRow); ++i) {
      Column cell = row.part(i - first, perRow, 24);
      cell.y += first > 0 ? 8 : 0;
      show(i, cell);
      column.y = std::max(column.y, cell.y);
    }
  }
}

void showExamples(Ui& ui, State& state, Column& column) {
  inGrid(column, examples().size(), 320, [&](size_t index, Column& cell) {
    const Example& example = examples()[index];
    if (button(ui, cell.take(ui.controlHeight(), 4), {std::string("example.") + example.id, example.title})) {
      state.lessonStep = 0;
      state.model.replace(example.document);
      state.notice = {example.notice};
      closePanel(state);
    }
    paragraph(ui, cell, example.notice, Face::small, Ink::muted);
  });
}

// Dark on white in every theme, with the margin that scanners need.
void drawQrCode(Ui& ui, const Rect& rect, std::string_view modules) {
  const auto side = static_cast<size_t>(std::sqrt(modules.size()));
  const float size = rect.width / static_cast<float>(side + 8);
  ui.painter.box(rect, colourOf(Theme::presenter, Ink::card), 6);
  for (size_t row = 0; row < side; ++row) {
    const std::string_view line = modules.substr(row * side, side);
    for (size_t start = line.find('1'); start != std::string_view::npos;) {
      const size_t end = std::min(line.find('0', start), side);
      ui.painter.box({rect.x + size * static_cast<float>(start + 4), rect.y + size * static_cast<float>(row + 4),
                      size * static_cast<float>(end - start), size},
                     colourOf(Theme::presenter, Ink::text), 0);
      start = line.find('1', end);
    }
  }
  ui.addTwin("div", "share.code", rect)
      .with("role", "img")
      .with("aria-label", ui.say("QR code of the link"_t))
      .with("class", "still");
}

void offerFile(Ui& ui, State& state, Column& column, const Text& reason) {
  message(ui, column, "share.reason", reason, Tone::caution);
  if (button(ui, column, {"share.save", "Save the design"_t})) state.host.saveDesign(state.model.document());
}

bool isOnThisComputerAlone(std::string_view address) {
  const std::string_view host = address.substr(std::min(address.find("//") + 2, address.size()));
  return address.starts_with("file:") || host.starts_with("127.") || host.starts_with("[::1]") ||
         host.starts_with("localhost:") || host.starts_with("localhost/");
}

void showShare(Ui& ui, State& state, Column& column) {
  const std::string fragment = sharedFragment(state);
  if (fragment.empty()) {
    heading(ui, column, "Share this design"_t);
    return offerFile(ui, state, column,
                     "With its measured data this design is too long for a link. Send its file instead."_t);
  }
  const std::string address = state.host.addressWith(fragment);
  const float size =
      std::min(column.width, std::clamp(ui.window.y - 160, 240.0F, state.isPresenting ? 560.0F : 340.0F));
  const bool isBeside = column.width > size + 280;
  Column words = {column.x + (isBeside ? size + 24 : 0), column.width - (isBeside ? size + 24 : 0), column.y};
  heading(ui, words, "Share this design"_t);
  paragraph(ui, words, "The link holds the whole design and the tab. Nothing is sent to a server."_t);
  words.y += 10;
  if (isOnThisComputerAlone(address)) {
    message(
        ui, words, "share.local",
        "This link and its code open on this computer only, and on no phone. For a room, host the site, or run “phasing-section serve --host 0.0.0.0”."_t,
        Tone::caution);
  }
  textField(ui, words.take(ui.controlHeight(), 8), {"share.link", "Link"_t, address});
  ui.twins.back().with("readonly", "readonly");
  if (button(ui, words, {"share.copy", "Copy the link"_t, Look::filled})) copyLink(state);
  words.y += 6;
  caption(ui, words.take(leadingOf(Face::small), 6), state.copyOutcome, Face::small, Ink::muted).with("role", "status");

  if (!isBeside) column.y = words.y;
  // Encoding takes too long to do at each step of a slider.
  if (state.scheduler.isHurried()) {
    column.y += size;
  } else if (const std::string modules = state.host.qrCode(address); !modules.empty()) {
    drawQrCode(ui, {column.x + (isBeside ? 0 : (column.width - size) / 2), column.take(size).y, size, size}, modules);
  } else {
    offerFile(ui, state, words, "This link is too long for a QR code."_t);
  }
  column.y = std::max(column.y, words.y);
}

void showFigureExports(Ui& ui, State& state, Column& cell, const Figure& figure, size_t index) {
  constexpr std::array kLabels = {"SVG", "PNG", "CSV"};
  constexpr std::array kEndings = {".svg", ".png", ".csv"};
  constexpr float kButton = 52;
  const Rect row = cell.take(ui.controlHeight());
  const std::string title = ui.say(figure.title);
  const Rect words = {row.x, row.y, row.width - 3 * (kButton + 4) - 4, row.height};
  const float height =
      leadingOf(Face::small) * static_cast<float>(ui.painter.wrap(title, Face::small, words.width).size());
  ui.painter.paragraph({words.x, words.y + std::max(0.0F, (row.height - height) / 2), words.width, 0}, title,
                       {Face::small, ui.colour(Ink::text)});
  cell.y += std::max(0.0F, height - row.height);
  for (size_t i = 0; i < kLabels.size(); ++i) {
    const Button one = {.id = "export." + std::to_string(index) + kEndings[i],
                        .label = kLabels[i],
                        .spokenLabel = "{0}: {1}"_symbols(kLabels[i], figure.title)};
    if (!button(ui, {row.right() - static_cast<float>(3 - i) * (kButton + 4) + 4, row.y, kButton, row.height}, one))
      continue;
    // Away from the page, a file must say which model it came from.
    Figure saved = figure;
    const Text model = state.lastSolved ? modelName(state.lastSolved->question) : Text();
    if (i == 2) saved.y.name = "{0} [{1}]"_symbols(saved.y.name, model);
    saved.sentence = "{0} {1}."_symbols(saved.sentence, model);
    const DecimalMark mark = state.language() == "en" ? DecimalMark::point : DecimalMark::comma;
    state.host.download(std::string(figure.id) + kEndings[i],
                        i == 2 ? csvOf(saved, ui.style.catalog, mark) : svgOf(saved, ui.painter, ui.style.catalog));
  }
}

void showSheetExports(Ui& ui, State& state, Column& column) {
  // Only the final analysis has the true automatic sizes.
  const Analyzed* done = state.finalAnalysis();
  const bool isReady = done != nullptr;
  column.y += 8;
  const std::optional<size_t> pressed =
      buttons(ui, column,
              std::array<Button, 2>{{{"sheet.print", "Print a workshop sheet"_t, Look::outlined, isReady},
                                     {"sheet.save", "Save the sheet as SVG"_t, Look::outlined, isReady}}});
  if (!pressed || !isReady) return;
  const std::string sheet = workshopSheetOf(done->answer.design, state.units(), ui.painter, ui.style.catalog);
  *pressed == 0 ? state.host.printSheet(sheet) : state.host.download("workshop-sheet.svg", sheet);
}

void showExports(Ui& ui, State& state, Column& column) {
  const std::optional<size_t> pressed =
      buttons(ui, column,
              std::array<Button, 3>{{{"file.save", "Save the design"_t},
                                     {"file.open", "Open a design or measured data"_t},
                                     {"print", "Print a report"_t, Look::outlined, state.finalAnalysis() != nullptr}}});
  if (pressed == 0U) state.host.saveDesign(state.model.document());
  if (pressed == 1U) {
    state.fileTarget.clear();
    state.host.chooseDesignFile();
  }
  if (pressed == 2U) state.host.print();
  showSheetExports(ui, state, column);
  if (ui.lastFigures.empty()) return;
  column.y += 12;
  heading(ui, column, "Figures on the page"_t);
  inGrid(column, ui.lastFigures.size(), 400,
         [&](size_t index, Column& cell) { showFigureExports(ui, state, cell, ui.lastFigures[index], index); });
}

void showSettings(Ui& ui, State& state, Column& column) {
  std::vector<Option> languages;
  languages.reserve(kLanguages.size());
  for (const Language& one : kLanguages) languages.push_back({one.code, one.ownName});
  std::string language = state.language();
  std::string units = state.units().inches ? "in" : "mm";
  Preferences& preferences = state.preferences;
  ControlGrid grid(ui, column, 4, 170);
  if (grid.list("language", "Language"_t, languages, language)) preferences.language = language;
  if (grid.list("units", "Lengths"_t, {{"mm", "Millimetres"_t}, {"in", "Inches"_t}}, units)) preferences.units = units;
  grid.list("theme", "Theme"_t, {{"", "As the system"_t}, {"light", "Light"_t}, {"dark", "Dark"_t}}, preferences.theme);
  if (button(ui, grid.place("For a projector"_t, true),
             {"presenter", "Presenter mode"_t, Look::outlined, true, state.isPresenting})) {
    state.isPresenting = !state.isPresenting;
  }
  column.y -= 8;
}

}  // namespace

void copyLink(State& state) {
  state.copyOutcome = {};
  if (const std::string fragment = sharedFragment(state); !fragment.empty())
    state.host.copy(state.host.addressWith(fragment));
}

void showPanel(Ui& ui, State& state, Column& column) {
  if (state.panel == Panel::none) return;
  constexpr std::array kViews = {showExamples, showShare, showExports, showSettings};
  Block panel(ui, column, "div", "panel");
  kViews[static_cast<size_t>(state.panel) - 1](ui, state, panel.asCard().column);
}

}  // namespace phasing
