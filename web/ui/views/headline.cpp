#include "web/ui/views/headline.h"

#include <algorithm>

#include "core/base/format.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct Headline {
  const char* name;
  Text label;
  Phrase help;
  Ink ink;
  Text value = "—";
  Text detail;
};

using Headlines = std::array<Headline, 4>;

Headlines headlinesOf(const Analyzed* done) {
  Headlines lines = {{
      {"ellipticity.mean", "Mean ellipticity"_t,
       "The minor axis of the ellipse over its major axis, averaged over all parts. A circle has 1."_t, Ink::exact},
      {"classical.meanEllipticity", "Paper's estimate"_t,
       "The same mean by the series of Shubarin and Gorobets, in “Statistics of the field of a phasing section”."_t,
       Ink::paper},
      {"axialRatio.p95", "Axial ratio, 95%"_t,
       "The major axis over the minor, in dB. 95% of the parts do at least this well."_t, Ink::text},
      {"yield", "Yield"_t, "The share of parts that are within the axial ratio limit and have the nominal hand."_t,
       Ink::text},
  }};
  if (done == nullptr) return lines;
  const Analysis& analysis = done->answer;
  const auto loss = [](double mean) {
    return std::isnan(mean) ? Text()
                            : "Loss: {0}"_t(joinUnit(significant(1 - mean < 1e-10 ? 0 : 100 * (1 - mean), 3), "%"));
  };
  lines[0].value = meanText(analysis.ellipticity.mean, analysis.samplingError.meanEllipticity);
  lines[0].detail = loss(analysis.ellipticity.mean);
  lines[1].value = fixed(analysis.classical.meanEllipticity, meanDecimals(analysis.ellipticity.mean));
  lines[1].detail = loss(analysis.classical.meanEllipticity);
  lines[2].value = decibels(analysis.axialRatio.p95, analysis.samplingError.p95);
  lines[2].detail = "Nominal: {0}"_t(decibels(analysis.nominal.axialRatio));
  lines[3].label = "Yield within {0}"_t(decibels(done->question.axialRatioLimit));
  lines[3].value = yieldText(analysis);
  lines[3].detail = "Rejects: {0}"_t(rejectsText(analysis));
  return lines;
}

void showBar(Ui& ui, const Headlines& lines, float opacity) {
  constexpr float kHeight = 52;
  const Rect bar = {ui.visible.x, ui.visible.y, ui.visible.width, kHeight};
  ui.addTwin("div", "bar", bar).with("data-raised", "1");
  if (ui.isDrawing()) ui.painter.setTarget(ImGui::GetForegroundDrawList());
  ui.painter.setOpacity(1);
  ui.painter.box(bar.inset(0, -1), ui.colour(Ink::card), 0);
  ui.painter.line({bar.x, bar.bottom()}, {bar.right(), bar.bottom()}, {ui.colour(Ink::border)});
  ui.painter.setOpacity(opacity);
  const float width = std::min(bar.width - 16, 720.0F);
  const Column strip = {bar.centre().x - width / 2, width, bar.y + 5};
  for (size_t i = 0; i < lines.size(); ++i) {
    Column cell = strip.part(i, lines.size(), 8);
    ui.painter.fittedText(cell.take(16), ui.say(lines[i].label), {Face::tiny, ui.colour(Ink::muted), Align::centre});
    output(ui, cell.take(26), lines[i].name, lines[i].label, lines[i].value,
           {Face::title, ui.colour(lines[i].ink), Align::centre})
        .with("data-raised", "1");
  }
  if (ui.isDrawing()) ui.painter.setTarget(ImGui::GetWindowDrawList());
}

void showFigures(Ui& ui, State& state, Column& column, const Headlines& lines, const Headlines* pinned,
                 bool hasDetails) {
  const float nameHeight = ui.isTouch ? 44 : 24;
  const bool isInBar = column.y + nameHeight < ui.visible.y && !ui.isPinched();
  const Column row = {column.x, column.width, column.y - (ui.isTouch ? 12 : 4)};
  for (size_t i = 0; i < lines.size(); ++i) {
    const Headline& line = lines[i];
    Column cell = row.part(i, lines.size(), 12);
    const Rect name = cell.take(nameHeight, ui.isTouch ? -8 : 0);
    term(ui, name, std::string("term.") + line.name, line.label, {}, state.explained, Ink::muted);
    const Rect value = cell.take(40);
    const Lettering lettering = {Face::hero, ui.colour(line.ink)};
    if (isInBar) {
      ui.painter.fittedText(value, ui.say(line.value), lettering);
    } else {
      output(ui, value, line.name, line.label, line.value, lettering);
    }
    if (hasDetails) caption(ui, cell.take(leadingOf(Face::small)), line.detail, Face::small, Ink::muted);
    if (pinned != nullptr) {
      caption(ui, cell.take(leadingOf(Face::small)), "Pinned: {0}"_t((*pinned)[i].value), Face::small, Ink::text);
    }
    column.y = cell.y;
  }
  column.y += hasDetails ? 8 : 2;
  if (isInBar) showBar(ui, lines, state.model.isValid() ? 1 : 0.4F);
}

void showStrip(Ui& ui, State& state, Column& column, const Headlines& lines, const Headlines* pinned) {
  const Column row = column;
  for (size_t i = 0; i < lines.size(); ++i) {
    const Headline& line = lines[i];
    Column cell = row.part(i, lines.size(), 6);
    const Rect name = cell.take(44, -6);
    output(ui, cell.take(26, 2), line.name, line.label, line.value, {Face::title, ui.colour(line.ink)});
    term(ui, name, std::string("term.") + line.name, line.label, {}, state.explained, Ink::muted, Face::tiny);
    if (pinned != nullptr) caption(ui, cell.take(17), "Pinned: {0}"_t((*pinned)[i].value), Face::tiny, Ink::text);
    column.y = cell.y;
  }
}

}  // namespace

void showHeadline(Ui& ui, State& state, Column& column, const Analyzed* done, Headroom room) {
  const Headlines lines = headlinesOf(done);
  const std::optional<Headlines> pinned =
      state.model.pinned ? std::optional(headlinesOf(state.analyzedPinned())) : std::nullopt;
  const float opacity = state.model.isValid() ? 1 : 0.4F;
  ui.painter.setOpacity(opacity);
  if (room == Headroom::strip) {
    showStrip(ui, state, column, lines, pinned ? &*pinned : nullptr);
  } else {
    showFigures(ui, state, column, lines, pinned ? &*pinned : nullptr, room == Headroom::full);
  }
  ui.painter.setOpacity(1);
  for (const Headline& line : lines) {
    if (state.explained != std::string("term.") + line.name) continue;
    const Text help =
        room == Headroom::full || line.detail.empty() ? line.help : "{0} {1}."_symbols(line.help, line.detail);
    Block words(ui, column, "div", "explanation");
    paragraph(ui, words.column, help, Face::small, Ink::exact);
    words.column.y += 6;
  }
  if (state.finalAnalysis() != nullptr && !ui.probe.isByKeyboard) {
    ui.announcement = ui.say("{0}: {1}. {2}: {3}. {4}: {5}."_symbols(lines[0].label, lines[0].value, lines[2].label,
                                                                     lines[2].value, lines[3].label, lines[3].value));
  }
}

}  // namespace phasing
