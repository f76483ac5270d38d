// A guide that only its outline describes. Both models, its cutoffs and its higher modes come from the field solvers.
#pragma once

#include "core/sections/section.h"

namespace phasing {

class SolvedGuide : public SectionType {
 public:
  using SectionType::SectionType;

  [[nodiscard]] bool needsSolver() const final { return true; }
  [[nodiscard]] Models models() const final { return Models::both; }

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const final;
  [[nodiscard]] Propagation matched(const Numbers& numbers, fields::Conditions conditions) const final;
  [[nodiscard]] Propagation alongFeed(const Numbers& numbers, fields::Conditions conditions) const final;
  [[nodiscard]] std::optional<fields::CrossSection> crossSection(const Numbers& numbers) const final;
  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const override;

  // The modes keep the names that they have in the empty guide.
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override;
  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override;

  [[nodiscard]] std::optional<Problem> checkSolvable(const Numbers& numbers, const NumberLists& lists,
                                                     double wavelength) const final;
  [[nodiscard]] fields::Solve solve(const Numbers& numbers, const NumberLists& lists, fields::Conditions conditions,
                                    fields::Fidelity fidelity) const final;
  [[nodiscard]] fields::Solve solveMatched(const Numbers& numbers, const NumberLists& lists,
                                           fields::Conditions conditions, fields::Fidelity fidelity) const final;

 protected:
  // A problem where the number is above this share of another.
  [[nodiscard]] std::optional<Problem> checkShare(const Numbers& numbers, size_t index, double share, size_t of) const;

 private:
  // For the numbers of any part that errors can make. With no lists it has no loss.
  [[nodiscard]] virtual fields::ShapedGuide shape(const Numbers& numbers, const NumberLists& lists) const = 0;
};

}  // namespace phasing
