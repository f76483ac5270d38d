#include "web/figures/results/ellipticity_figures.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/figure_cards.h"

namespace phasing {
namespace {

class EllipticityTab : public Tab {
 public:
  void show(Ui& ui, State& state, Column& column, const Subject& subject) override {
    const Analyzed* pinned = state.analyzedPinned();
    FigureCards cards(ui, column);
    cards.add(distributionFigure(subject.design, subject.analysis, pinned != nullptr ? &pinned->answer : nullptr));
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
