// All that the views share.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/statistics/analysis.h"
#include "core/synthesis/centring.h"
#include "core/synthesis/ends.h"
#include "web/figures/wording.h"
#include "web/ui/state/job.h"
#include "web/ui/state/model.h"

namespace phasing {

// As a link names them.
inline constexpr std::array<std::string_view, 10> kTabNames = {
    "ellipticity", "orientation", "optimum", "budget", "band", "match", "sweep", "trim", "production", "wave"};

inline constexpr size_t kLessonSteps = 7;

inline constexpr const char* kOverlay = "overlay";

enum class Panel { none, examples, share, exports, settings };

// After a link, the page goes to its top, and then as far down as the first figure needs.
enum class Arrival { begun, atTop, over };

// A word to the user under the header.
struct Notice {
  Text text;
  bool isError = false;
};

// The user's own choices, which are kept between visits. An empty one follows the browser.
struct Preferences {
  std::string language;
  std::string theme;
  std::string units;
};

inline Task<Analysis> analyzeWhole(Design design, Effort effort) { return analyze(std::move(design), effort); }

using Analyzed = Job<Design, Analysis>::Done;

struct State {
  explicit State(Host& host) : host(host), scheduler(host) {}

  Host& host;
  Scheduler scheduler;
  Model model;
  Job<Design, Analysis> analysis{analyzeWhole};
  Job<Design, Analysis> pinnedAnalysis{analyzeWhole};
  Job<Design, Result<Nominal>> withEnds{nominalWithEnds};
  Job<Design, Result<Centring>> centring{centre};
  std::optional<Analyzed> lastSolved;  // For as long as a later design's fields have no solution.

  Preferences preferences;
  std::string browserLanguage = "en";
  bool isPresenting = false;
  bool prefersStill = false;

  size_t tab = 0;
  Panel panel = Panel::none;
  Notice notice;
  std::string explained;  // The id of the term whose explanation is open.
  std::string detailed;   // The path of the tolerance whose details are open.
  Text copyOutcome;
  bool showsFormulas = false;
  bool showsAllTabs = false;  // Where they do not fit in one row.
  Arrival arrival = Arrival::over;
  std::string gripped;       // The slider that the user has taken hold of since the last frame.
  bool isAnimating = false;  // Set in each frame that wants another.

  // What the files that the user is choosing are for: a stage's path, kOverlay, or nothing in particular.
  std::string fileTarget;
  std::optional<Stage> overlay;  // Measured data that are laid over the design's curves.

  size_t lessonStep = 0;  // From 1, or 0 outside the lesson.
  Document beforeLesson;

  // Works on the model's design, and gives the latest analysis that did not fail. Null until there is one.
  const Analyzed* analyzed();
  const Analyzed* analyzedPinned();

  // The full analysis of the design in the form, or null while there is none.
  [[nodiscard]] const Analyzed* finalAnalysis() const;

  [[nodiscard]] Units units() const { return {preferences.units == "in"}; }
  [[nodiscard]] const std::string& language() const {
    return preferences.language.empty() ? browserLanguage : preferences.language;
  }
};

// The index of a tab, or of the first where there is none of that name.
size_t tabNamed(std::string_view name);

}  // namespace phasing
