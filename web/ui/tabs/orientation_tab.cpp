#include "core/statistics/samples.h"
#include "web/figures/results/orientation_figures.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/figure_cards.h"

namespace phasing {
namespace {

class OrientationTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& /*state*/, FigureCards& cards, const Subject& subject) override {
    cards.add(roseFigure(subject.design, subject.analysis));
  }

  void showRest(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    const auto* samples = samples_.update(state.scheduler, subject.design);
    cards.add(ellipsesFigure(subject.analysis.nominal, samples != nullptr ? samples->answer : std::vector<Stokes>{}));
  }

 private:
  static constexpr size_t kEllipses = 48;
  Job<Design, std::vector<Stokes>> samples_{
      [](Design design, Effort /*effort*/) { return wavesOfParts(std::move(design), kEllipses); }};
};

}  // namespace

std::unique_ptr<Tab> orientationTab() { return std::make_unique<OrientationTab>(); }

}  // namespace phasing
