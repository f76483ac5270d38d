// A polynomial in many standard normal variables, grown one term and one value at a time.
//
// Dimension-adaptive sparse interpolation on a Leja sequence (Chkifa, Cohen and Schwab, 2014). A term is a product of
// Newton polynomials, one in each variable, and owns one point: the node of its degree on each axis. It is 0 at the
// points of all earlier terms, so its coefficient is what they miss there, the surplus, and no equations are solved.
// The next term is the one whose lower neighbours have the largest surpluses. The function is 0 at the origin.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace phasing {

class SparseInterpolant {
 public:
  static constexpr size_t kOutputs = 12;
  static constexpr size_t kMostTerms = 640;
  using Outputs = std::array<double, kOutputs>;

  [[nodiscard]] size_t size() const { return terms_.size(); }

  // The first two outputs alone, which is much faster.
  [[nodiscard]] std::array<double, 2> headAt(std::span<const double> point) const;
  [[nodiscard]] Outputs at(std::span<const double> point) const;

 private:
  friend class BlockPolynomial;
  friend class InterpolantGrower;

  // Its parent's polynomial times (point[variable] − root). Parent 0 is the constant 1, and n is terms_[n − 1].
  struct Term {
    uint16_t parent;
    uint16_t variable;
    double root;
    Outputs coefficients;
  };

  template <size_t Count>
  [[nodiscard]] std::array<double, Count> firstAt(std::span<const double> point) const;

  std::vector<Term> terms_;
};

// Offers each variable's linear term, then each one's square, then the rest by their likely size.
class InterpolantGrower {
 public:
  // Only the variables that are marked get terms.
  explicit InterpolantGrower(std::vector<bool> isVaried);

  [[nodiscard]] bool hasNext() const { return !offers_.empty() && grown_.size() < SparseInterpolant::kMostTerms; }
  [[nodiscard]] std::vector<double> nextPoint() const;

  // One or the other for each point. A term with no value is left out, and so are all above it.
  void report(const SparseInterpolant::Outputs& values);
  void skip() { offers_.pop_back(); }

  [[nodiscard]] const SparseInterpolant& interpolant() const { return grown_; }

 private:
  using Degrees = std::string;  // One for each variable.

  struct Known {
    uint16_t number;  // As a parent.
    double surplus;
  };

  struct Offer {
    Degrees degrees;
    double likelySize;
  };

  void offerAbove(const Degrees& degrees);
  [[nodiscard]] double likelySizeOf(Degrees degrees) const;

  std::vector<bool> isVaried_;
  SparseInterpolant grown_;
  std::map<Degrees, Known> known_;
  std::vector<double> linearSurpluses_;
  std::vector<Offer> offers_;  // The next is last.
};

}  // namespace phasing
