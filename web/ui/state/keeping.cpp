#include "web/ui/state/keeping.h"

#include <algorithm>
#include <utility>

#include "core/design/examples.h"
#include "core/design/keys.h"
#include "core/design/link.h"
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

}  // namespace

void followLink(State& state, std::string_view fragment) {
  Link link = readLink(fragment, kTabNames);
  state.notice = {link.damage, true};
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
  const Link last = readLink(state.host.recall("design"), kTabNames);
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

void refuseFile(State& state, std::string_view code) {
  state.notice = {code == "too-large"  ? "That file is over 1 MB, which is too large for a design."_t
                  : code == "not-json" ? "That file is not JSON, or it is damaged. Your design is unchanged."_t
                                       : "That file holds no design that can be read. Your design is unchanged."_t,
                  true};
}

std::string sharedFragment(const State& state) { return writeLink(state.model.document(), viewOf(state)); }

void Keeper::keep(State& state) {
  Document view = viewOf(state);
  if (state.isPresenting) view.set("presenter", "1");
  if (std::string address = writeLink(state.model.document(), view); address != address_) {
    state.host.showInAddress(address);
    // The lesson's designs are not the user's own.
    state.host.remember("design",
                        state.lessonStep > 0 ? writeLink(state.beforeLesson, {{"tab", "ellipticity"}}) : address);
    address_ = std::move(address);
  }
  const Preferences& chosen = state.preferences;
  if (std::string all = chosen.language + ',' + chosen.theme + ',' + chosen.units; all != preferences_) {
    state.host.remember("language", chosen.language);
    state.host.remember("theme", chosen.theme);
    state.host.remember("units", chosen.units);
    preferences_ = std::move(all);
  }
}

}  // namespace phasing
