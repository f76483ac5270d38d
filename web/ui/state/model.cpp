#include "web/ui/state/model.h"

#include <utility>

#include "core/design/aliases.h"

namespace phasing {

void Model::start(const Document& document) {
  history_ = {withUsualKeys(document)};
  place_ = 0;
  isFresh_ = false;
}

void Model::replace(Document document, std::string_view gesture) {
  constexpr size_t kMostSteps = 200;
  document = withUsualKeys(document);
  if (document == this->document()) return;
  const bool continues = !gesture.empty() && gesture == gesture_;
  history_.resize(continues ? place_ : place_ + 1);
  if (history_.size() > kMostSteps) history_.erase(history_.begin());
  place_ = history_.size();
  history_.push_back(std::move(document));
  gesture_ = gesture;
  isFresh_ = false;
}

void Model::apply(const Document& edits) {
  Document edited = document();
  edited.merge(edits);
  replace(std::move(edited));
}

void Model::undo() {
  if (canUndo()) --place_;
  endGesture();
  isFresh_ = false;
}

void Model::redo() {
  if (canRedo()) ++place_;
  endGesture();
  isFresh_ = false;
}

void Model::refresh() {
  if (std::exchange(isFresh_, true)) return;
  fields_ = fieldsOf(document());
  reading_ = read(document());
  if (!isValid()) return;
  design_ = reading_.design;
  validDocument_ = document();
}

const Problem* Model::problemAt(std::string_view path) const {
  for (const Problem& problem : reading_.problems) {
    if (!path.empty() && problem.field == path) return &problem;
  }
  return nullptr;
}

std::optional<double> Model::understood(std::string_view path) const {
  const Value* value = reading_.understood.find(path);
  const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
  return number != nullptr ? std::optional(*number) : std::nullopt;
}

}  // namespace phasing
