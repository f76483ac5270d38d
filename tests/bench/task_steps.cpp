// The longest step of each Task, which is how long it can hold up a frame of the page.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#include "core/design/examples.h"
#include "core/design/reader.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/band.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/optimum.h"
#include "core/synthesis/spread_charts.h"
#include "core/synthesis/sweep.h"

namespace phasing {
namespace {

struct Subject {
  std::string name;
  Design design;
};

// The page's examples, and each type's own with a taper where it takes one.
std::vector<Subject> subjects() {
  std::vector<Subject> all;
  for (const Example& example : examples()) all.push_back({example.id, *designOf(example.document)});
  for (const SectionType* type : sectionTypes()) {
    Stage stage{type};
    for (size_t i = 0; i < type->parameters().size(); ++i) {
      stage.values[i] = type->parameters()[i].example;
      stage.tolerances[i] = type->parameters()[i].exampleTolerance;
    }
    const std::optional<size_t> taper = type->indexOf("taper");
    if (!taper) continue;
    stage.values[*taper] = 5;
    stage.values[*taper - 1] = *lengthFor(*type, stage.values, kExampleWavelength);
    all.push_back({std::string("tapered ") + type->id(),
                   {.stages = {stage}, .wavelength = kExampleWavelength, .inputAngleTolerance = 1}});
  }
  all.push_back({"paper, uniform", all.front().design});
  all.back().design.distribution = Distribution::uniform;
  return all;
}

// The steps are the same on every run, so the least time of each leaves out what else the machine was doing.
template <class Start>
void printLongestStep(const Start& start) {
  using Clock = std::chrono::steady_clock;
  constexpr size_t kMostSteps = 5000;
  double longest = 0;
  for (const Effort effort : {Effort::draft, Effort::full}) {
    std::vector<double> least;
    for (int run = 0; run < 4; ++run) {
      auto task = start(effort);
      bool isDone = false;
      for (size_t step = 0; !isDone && step < kMostSteps; ++step) {
        const Clock::time_point before = Clock::now();
        isDone = task.step();
        const double time = std::chrono::duration<double, std::milli>(Clock::now() - before).count();
        if (run == 0) least.push_back(time);
        least[step] = std::min(least[step], time);
      }
    }
    longest = std::max(longest, *std::max_element(least.begin(), least.end()));
  }
  std::printf("%9.2f", longest);
}

void printSteps() {
  std::printf("%-20s", "Longest step, ms");
  for (const char* task :
       {"analyze", "budget", "scale", "allow", "optimize", "terms", "map", "band", "wideband", "sweep"}) {
    std::printf("%9s", task);
  }
  for (const Subject& subject : subjects()) {
    const Design& design = subject.design;
    std::printf("\n%-20s", subject.name.c_str());
    printLongestStep([&](Effort effort) { return analyze(design, effort); });
    printLongestStep([&](Effort effort) { return budgetOf(design, effort); });
    printLongestStep([&](Effort effort) { return meanAgainstScale(design, effort); });
    printLongestStep([&](Effort effort) { return allow(design, "all", 0.99, effort, true); });
    printLongestStep([&](Effort effort) { return optimize(design, effort); });
    printLongestStep([&](Effort /*effort*/) { return spreadTermsOf(design); });
    printLongestStep([&](Effort effort) { return spreadMapOf(design, effort); });
    printLongestStep([&](Effort effort) { return studyBand(design, effort); });
    printLongestStep([&](Effort /*effort*/) { return makeWideband(design); });
    printLongestStep([&](Effort effort) { return sweep(documentOf(design), {"inputAngle", 40.0, 50.0, 5}, effort); });
  }
  std::printf("\n");
}

}  // namespace
}  // namespace phasing

int main() { phasing::printSteps(); }
