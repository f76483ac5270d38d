#include "web/ui/views/headline.h"

#include <algorithm>

#include "core/base/format.h"
#include "web/ui/views/centring_line.h"
#include "web/ui/views/model_line.h"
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
constexpr size_t kPapers = 1;

Headlines headlinesOf(const Analyzed* done) {
  Headlines lines = {{
      {"ellipticity.mean", "Mean ellipticity"_t,
       "The minor axis of the ellipse over its major axis, averaged over all parts. A circle has 1."_t, Ink::exact},
      {"classical.meanEllipticity", "Paper's estimate"_t, "The same mean by the series of Shubarin and Gorobets."_t,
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
  const bool isFull = width > 560;
  size_t place = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (i == kPapers && !isFull) continue;
    Column cell = strip.part(place++, isFull ? 4 : 3, 8);
    ui.painter.fittedText(cell.take(16), ui.say(lines[i].label), {Face::tiny, ui.colour(Ink::muted), Align::centre});
    output(ui, cell.take(26), lines[i].name, lines[i].label, lines[i].value,
           {Face::title, ui.colour(lines[i].ink), Align::centre})
        .with("data-raised", "1");
  }
  if (ui.isDrawing()) ui.painter.setTarget(ImGui::GetWindowDrawList());
}

void showFigures(Ui& ui, State& state, Column& column, const Headlines& lines, const Headlines* pinned, float opacity) {
  const size_t perRow = column.width >= 560 ? 4 : 2;
  const float nameHeight = ui.isTouch ? 44 : 24;
  // A pinch zoom needs all of the little that is in sight.
  const bool isInBar = column.y + nameHeight < ui.visible.y && ui.visible.width > 0.8F * ui.window.x;
  const bool barHasAll = ui.visible.width > 576;
  Column row = column;
  for (size_t i = 0; i < lines.size(); ++i) {
    const Headline& line = lines[i];
    if (i % perRow == 0) row.y = column.y - (ui.isTouch && i == 0 ? 10 : 0);
    Column cell = row.part(i % perRow, perRow, 12);
    const Rect name = cell.take(nameHeight, ui.isTouch ? -8 : 0);
    term(ui, name, std::string("term.") + line.name, line.label, {}, state.explained, Ink::muted);
    const Rect value = cell.take(40);
    const Lettering lettering = {Face::hero, ui.colour(line.ink)};
    if (isInBar && (barHasAll || i != kPapers)) {
      ui.painter.fittedText(value, ui.say(line.value), lettering);
    } else {
      output(ui, value, line.name, line.label, line.value, lettering);
    }
    caption(ui, cell.take(leadingOf(Face::small)), line.detail, Face::small, Ink::muted);
    if (pinned != nullptr) {
      caption(ui, cell.take(leadingOf(Face::small)), "Pinned: {0}"_t((*pinned)[i].value), Face::small, Ink::text);
    }
    column.y = cell.y;
  }
  column.y += 10;
  if (isInBar) showBar(ui, lines, opacity);
}

Text nominalSentence(const Analysis& analysis) {
  const Text phase = degrees(analysis.nominal.phase, 4);
  const Text spread = degrees(analysis.phase.sd);
  if (analysis.nominal.hand == Hand::linear)
    return "The nominal wave is linear, with a lag of {0} (σ = {1})."_t(phase, spread);
  return analysis.nominal.hand == Hand::right
             ? "The nominal wave is right-hand, with a lag of {0} (σ = {1})."_t(phase, spread)
             : "The nominal wave is left-hand, with a lag of {0} (σ = {1})."_t(phase, spread);
}

void showActions(Ui& ui, State& state, Column& column, bool offersJump) {
  Model& model = state.model;
  std::vector<Button> row = {
      {"pin", model.pinned ? "Unpin"_t : "Pin to compare"_t, Look::outlined, model.pinned || model.isValid()}};
  if (offersJump) row.push_back({"jump", "To the figures"_t});
  const std::optional<size_t> pressed = buttons(ui, column, row, true);
  if (pressed == 0U) model.pinned = model.pinned ? std::nullopt : model.design();
  if (pressed == 1U) state.host.focus("tab." + std::string(kTabNames[state.tab]));
}

}  // namespace

void showHeadline(Ui& ui, State& state, Column& column, bool offersJump) {
  const Model& model = state.model;
  const Analyzed* done = state.analyzed();
  const Analyzed* pinned = state.analyzedPinned();
  const Headlines lines = headlinesOf(done);
  const std::optional<Headlines> pinnedLines = model.pinned ? std::optional(headlinesOf(pinned)) : std::nullopt;

  Block card(ui, column, "div", "headline");
  Column& inside = card.named("region", "Results"_t).asCard().column;
  const float opacity = model.isValid() ? 1 : 0.4F;
  ui.painter.setOpacity(opacity);
  showFigures(ui, state, inside, lines, pinnedLines ? &*pinnedLines : nullptr, opacity);
  ui.painter.setOpacity(1);
  for (const Headline& line : lines) {
    if (state.explained == std::string("term.") + line.name) message(ui, inside, "explanation", line.help, Tone::note);
  }
  if (model.isValid() && done != nullptr) {
    // A doubt can come or go with no change to the design, and so with no new analysis.
    for (const Doubt& doubt : model.design()->doubts) message(ui, inside, "", doubt.message, Tone::caution);
    for (const Warning& warning : done->answer.warnings) {
      if (std::string_view(warning.code) != "suspect-input") showWarning(ui, inside, warning);
    }
    showCentringLine(ui, state, inside, *done);
  }

  if (done != nullptr) showModelLine(ui, state, inside, *done);

  constexpr float kPinWidth = 190;
  const bool isPinBeside = !offersJump && inside.width >= 560;
  Column pin = {inside.x + inside.width - kPinWidth, kPinWidth, inside.y + 2};
  Column words = {inside.x, inside.width - (isPinBeside ? kPinWidth + 16 : 0), inside.y};
  if (!model.isValid()) {
    paragraph(ui, words,
              done != nullptr ? "These are the results of the last design that worked. Mend the marked field."_t
                              : "Mend the marked field to see the results."_t,
              Face::small, Ink::error);
  } else if (done != nullptr) {
    const Text about = spaced(whyTheyDiffer(done->question, done->answer), nominalSentence(done->answer));
    paragraph(ui, words, spaced(about, samplingSentence(done->answer)), Face::small);
    if (done->effort == Effort::full && done->question == *model.design() && !ui.probe.isByKeyboard) {
      ui.announcement = ui.say("{0}: {1}. {2}: {3}. {4}: {5}."_symbols(lines[0].label, lines[0].value, lines[2].label,
                                                                       lines[2].value, lines[3].label, lines[3].value));
    }
  }
  inside.y = words.y + (isPinBeside ? 0 : 8);
  showActions(ui, state, isPinBeside ? pin : inside, offersJump);
  if (isPinBeside) inside.y = std::max(inside.y, pin.y + 2);
}

}  // namespace phasing
