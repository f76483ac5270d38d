#include "web/figures/results/ellipticity_figures.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/figure_cards.h"

namespace phasing {
namespace {

class EllipticityTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    const Analyzed* pinned = state.analyzedPinned();
    cards.add(distributionFigure(subject.design, subject.analysis, pinned != nullptr ? &pinned->answer : nullptr));
  }

  void showRest(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    const auto* means = means_.update(state.scheduler, subject.design);
    if (means == nullptr) return cards.addPlaceholder();
    cards.add(scaleFigure(means->answer));
  }

 private:
  Job<Design, std::vector<ScaledMean>> means_{meanAgainstScale};
};

}  // namespace

std::unique_ptr<Tab> ellipticityTab() { return std::make_unique<EllipticityTab>(); }

}  // namespace phasing
