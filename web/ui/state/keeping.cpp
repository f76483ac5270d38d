#include "web/ui/state/keeping.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/design/editing.h"
#include "core/design/examples.h"
#include "core/design/keys.h"
#include "core/design/link.h"
#include "core/design/measured_part.h"
#include "web/ui/resources/languages.h"
#include "web/ui/state/lesson.h"

namespace phasing {
namespace {

Document viewOf(const State& state) {
  Document view;
  if (state.lessonStep > 0) view.set("lesson", std::to_string(state.lessonStep));
  view.set("tab", std::string(kTabNames[state.tab]));
  return view;
}

void takePreferences(State& state, const Document& view) {
  if (isLanguage(view.text("lang"))) state.preferences.language = view.text("lang");
  if (view.text("units") == "in" || view.text("units") == "mm") state.preferences.units = view.text("units");
}

// True where the document cannot be opened at all.
bool refuses(State& state, const Document& document) {
  const std::optional<Problem> problem = checkFormatAndSize(document);
  if (problem) state.notice = {problem->message, true};
  return problem.has_value();
}

// It stands in the address for a design that is too long for one, and that only this browser holds.
std::string stampOf(std::string_view kept) { return std::to_string(std::hash<std::string_view>()(kept)); }

// A drop joins a cascade as its last stage.
std::string stageFor(const Document& document, const std::string& target) {
  const Fields fields = fieldsOf(document);
  if (!fields.isCascade) return "section";
  if (stageIndexOf(target).value_or(kMostStages) < fields.stages.size()) return target;
  return stagePathOf(fields.stages.size());
}

}  // namespace

void followLink(State& state, std::string_view fragment) {
  Link link = readLink(fragment, kTabNames);
  state.notice = {link.damage, true};
  if (link.view.find("kept") != nullptr && link.view.text("kept") != stampOf(state.host.recall("design"))) {
    state.notice = {
        "This link holds no design, since its measured data were too long for one. Ask for the design's file."_t, true};
  }
  takePreferences(state, link.view);
  const std::string presenter = link.view.text("presenter");
  state.isPresenting = link.view.find("presenter") != nullptr && presenter != "0" && presenter != "false";

  const std::string step = link.view.text("lesson");
  const bool hasStep = step.size() == 1 && step[0] >= '1' && static_cast<size_t>(step[0] - '0') <= kLessonSteps;
  const bool hasDesign = !link.design.entries().empty() && !refuses(state, link.design);
  if (hasStep) goToLessonStep(state, static_cast<size_t>(step[0] - '0'));
  if (hasDesign && !hasStep) state.lessonStep = 0;
  if (hasDesign) state.model.replace(std::move(link.design));
  if (link.view.find("tab") != nullptr) state.tab = tabNamed(link.view.text("tab"));
  if (hasStep || link.view.find("tab") != nullptr) state.arrival = Arrival::begun;
}

size_t tabNamed(std::string_view name) {
  return static_cast<size_t>(std::find(kTabNames.begin(), kTabNames.end(), name) - kTabNames.begin()) %
         kTabNames.size();
}

void restore(State& state, std::string_view fragment, std::string_view languages) {
  state.browserLanguage = firstKnownLanguage(languages);
  takePreferences(state, {{"lang", state.host.recall("language")}, {"units", state.host.recall("units")}});
  if (const std::string theme = state.host.recall("theme"); theme == "light" || theme == "dark") {
    state.preferences.theme = theme;
  }
  // Under a link, the last visit's design is one Undo away.
  const Link last = readKeptLink(state.host.recall("design"), kTabNames);
  const bool hasLast = !last.design.entries().empty();
  state.model.start(hasLast ? last.design : examples().front().document);
  if (readLink(fragment, kTabNames).design.entries().empty()) state.tab = tabNamed(last.view.text("tab"));
  followLink(state, fragment);
  if (!hasLast) state.model.start(state.model.document());
}

void openFile(State& state, Document document) {
  if (refuses(state, document)) return;
  state.notice = {};
  state.lessonStep = 0;
  state.model.replace(std::move(document));
}

void openMeasuredFiles(State& state, std::span<const SavedFile> files) {
  const std::string target = std::exchange(state.fileTarget, "");
  const Result<Document> imported = importMeasured(files);
  if (!imported) {
    state.notice = {spaced(imported.problem().message, "Your design is unchanged."_t), true};
    return;
  }
  if (target == kOverlay) {
    const std::shared_ptr<const MeasuredPart> part = *measuredPartAt(*imported, "section");
    state.overlay = Stage{.type = part->type.get(), .measured = part};
    state.notice = {};
    return;
  }
  Document document = state.model.document();
  useMeasured(document, stageFor(document, target), *imported);
  openFile(state, std::move(document));
}

void refuseFile(State& state, std::string_view code) {
  state.notice = {code == "too-large"  ? "That file is too large: a design may be 1 MB, and measured data 100 MB."_t
                  : code == "not-json" ? "That file is not JSON, or it is damaged. Your design is unchanged."_t
                                       : "That file holds no design that can be read. Your design is unchanged."_t,
                  true};
}

std::string sharedFragment(const State& state) {
  for (const Document::Entry& entry : state.model.document().entries()) {
    const auto* text = std::get_if<std::string>(&entry.value);
    if (text != nullptr && text->size() > kLongestLink) return "";
  }
  const std::string fragment = writeLink(state.model.document(), viewOf(state));
  return fragment.size() > kLongestLink ? "" : fragment;
}

void Keeper::keepDesign(State& state, Document view) {
  if (!sharedFragment(state).empty()) {
    const std::string address = writeLink(state.model.document(), view);
    state.host.showInAddress(address);
    // The lesson's designs are not the user's own.
    state.host.remember("design",
                        state.lessonStep > 0 ? writeLink(state.beforeLesson, {{"tab", "ellipticity"}}) : address);
    stamp_.clear();
    return;
  }
  if (stamp_.empty() || revision_ != state.model.revision()) {
    const std::string kept = writeLink(state.model.document(), {{"tab", "ellipticity"}});
    state.host.remember("design", kept);
    stamp_ = stampOf(kept);
  }
  view.set("kept", stamp_);
  state.host.showInAddress(writeLink({}, view));
}

void Keeper::keep(State& state) {
  Document view = viewOf(state);
  if (state.isPresenting) view.set("presenter", "1");
  if (view != view_ || revision_ != state.model.revision()) keepDesign(state, view);
  view_ = std::move(view);
  revision_ = state.model.revision();
  const Preferences& chosen = state.preferences;
  if (std::string all = chosen.language + ',' + chosen.theme + ',' + chosen.units; all != preferences_) {
    state.host.remember("language", chosen.language);
    state.host.remember("theme", chosen.theme);
    state.host.remember("units", chosen.units);
    preferences_ = std::move(all);
  }
}

}  // namespace phasing
