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

  void showRest(Ui& /*ui*/, State& /*state*/, FigureCards& cards, const Subject& subject) override {
    if (subject.design != sampled_) samples_ = sampleWaves(sampled_ = subject.design, 48);
    cards.add(ellipsesFigure(subject.analysis.nominal, samples_));
  }

 private:
  Design sampled_;
  std::vector<Stokes> samples_;
};

}  // namespace

std::unique_ptr<Tab> orientationTab() { return std::make_unique<OrientationTab>(); }

}  // namespace phasing
