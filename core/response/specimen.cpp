#include "core/response/specimen.h"

#include <utility>

namespace phasing {
namespace {

uint64_t& solveCount() {
  thread_local uint64_t count = 0;
  return count;
}

using Solutions = Memo<Result<Scattering>>;

fields::Solve solveUnlessKept(Specimen specimen, fields::Fidelity fidelity, Solutions& solutions) {
  const MemoKey key = specimen.key(std::array{static_cast<double>(fidelity)});
  if (std::optional<Result<Scattering>> known = solutions.find(key)) co_return std::move(*known);
  const Result<Scattering> solution = co_await specimen.solve(fidelity);
  solutions.keep(key, solution);
  co_return solution;
}

}  // namespace

Variables::Variables(const Numbers& values, const NumberLists& lists, double wavelength) {
  for (const double value : values) numbers_[size_++] = value;
  for (const NumberList& list : lists) {
    for (size_t i = 0; i < list.values.size() && size_ + 1 < numbers_.size(); ++i) numbers_[size_++] = list.values[i];
  }
  numbers_[size_++] = wavelength;
}

Specimen Specimen::with(const Variables& variables) const {
  Specimen other = *this;
  const double* next = variables.all().data();
  for (double& value : other.values) value = *next++;
  for (NumberList& list : other.lists) {
    for (double& value : list.values) value = *next++;
  }
  other.conditions.wavelength = *next;
  return other;
}

MemoKey Specimen::key(std::span<const double> more) const {
  const Variables own = variables();
  MemoKey key{type, {conditions.conductivity, hasEnds ? 1.0 : 0.0}};
  for (const double number : own.all()) key.numbers.push_back(number);
  for (const double number : more) key.numbers.push_back(number);
  return key;
}

fields::Solve Specimen::solve(fields::Fidelity fidelity) const {
  ++solveCount();
  return hasEnds ? type->solve(values, lists, conditions, fidelity)
                 : type->solveMatched(values, lists, conditions, fidelity);
}

Specimen specimenOf(const Design& design, const Stage& stage, double wavelength) {
  return {stage.type, stage.values, stage.lists, {wavelength, design.conductivity}, isFullWave(design, stage)};
}

fields::Solve solveOnce(Specimen specimen, fields::Fidelity fidelity) {
  thread_local Solutions solutions;
  return solveUnlessKept(std::move(specimen), fidelity, solutions);
}

fields::Solve solvePart(Specimen specimen, fields::Fidelity fidelity) {
  thread_local Solutions solutions;
  return solveUnlessKept(std::move(specimen), fidelity, solutions);
}

uint64_t solvesSoFar() { return solveCount(); }

}  // namespace phasing
