#include "web/ui/views/tolerance_details.h"

#include <algorithm>
#include <utility>

#include "core/design/correlations.h"
#include "core/design/notation.h"
#include "core/design/zones.h"
#include "web/figures/results/zone_figure.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

// The correlation that a tolerance is in, by its index, and another tolerance in it or else the same one.
struct Sharing {
  size_t index = 0;
  std::string partner;
};

Sharing sharingOf(const Document& document, const std::vector<PlacedField>& fields, const std::string& path) {
  const std::vector<WrittenCorrelation> correlations = correlationsIn(document);
  for (size_t index = 0; index < correlations.size(); ++index) {
    Sharing sharing{index, path};
    bool isIn = false;
    for (const std::string& written : correlations[index].of) {
      const PlacedField* named = toleratedFieldAt(fields, written);
      if (named == nullptr) continue;
      isIn = isIn || named->field.tolerancePath == path;
      if (sharing.partner == path) sharing.partner = named->field.tolerancePath;
    }
    if (isIn) return sharing;
  }
  return {};
}

bool isUnusual(const State& state, const Field& field) {
  const Document& document = state.model.document();
  if (document.find(field.tolerancePath + ".distribution") != nullptr ||
      document.find(field.tolerancePath + ".coverage") != nullptr)
    return true;
  return std::any_of(document.entries().begin(), document.entries().end(), [&field](const Document::Entry& entry) {
    return entry.path.starts_with("correlations.") && textOf(entry.value) == field.tolerancePath;
  });
}

void showPicture(Ui& ui, const State& state, Column& column, const PlacedField& own) {
  const Field& field = own.field;
  const double limit = state.model.understood(field.tolerancePath).value_or(0);
  if (!state.model.isValid() || limit == 0) return;
  const ErrorLaw law = errorLawAt(*state.model.design(), own.place);
  figureIn(ui, column.take(96, 4), "figure.zone", zoneFigure(field, limit, law, state.units()));
}

void showSharing(Ui& ui, State& state, ControlGrid& grid, const std::vector<PlacedField>& fields, const Field& field) {
  const std::string& path = field.tolerancePath;
  Sharing sharing = sharingOf(state.model.document(), fields, path);
  std::vector<Option> options = {{"", "None: it is independent"_t}};
  for (const PlacedField& one : fields) {
    const std::string& other = one.field.tolerancePath;
    if (other == path && one.place.on == ErrorPlace::On::list &&
        hasElements(*state.model.fields().stages[one.place.stage].type)) {
      options.push_back({other, "Each other: one for all"_t});
    } else if (other != path && (state.model.understood(other).value_or(0) > 0 || other == sharing.partner)) {
      options.push_back({other, one.field.name});
    }
  }
  if (const auto chosen = choice(ui, grid.place("The same error as"_t, true), "zone.shared", "The same error as"_t,
                                 options, sharing.partner)) {
    Document document = state.model.document();
    shareError(document, path, *chosen);
    state.model.replace(std::move(document));
  }
  if (sharing.partner.empty()) return;
  const std::string valuePath = "correlations." + std::to_string(sharing.index) + ".value";
  std::string value = state.model.document().text(valuePath);
  if (!grid.field("zone.correlation", "Correlation"_t, value, {}, state.model.problemAt(valuePath) != nullptr)) return;
  Document document = state.model.document();
  document.set(valuePath, value);
  state.model.replace(std::move(document), valuePath);
}

}  // namespace

std::vector<Option> distributionOptions() {
  std::vector<Option> options;
  for (const Distribution one :
       {Distribution::normal, Distribution::uniform, Distribution::triangular, Distribution::inspected}) {
    options.push_back({nameOf(one), labelOf(one)});
  }
  return options;
}

Rect showPlusMinus(Ui& ui, State& state, const Rect& rect, const Field& field) {
  const float width = ui.isTouch ? 30 : 24;
  const bool isOpen = state.detailed == field.tolerancePath;
  Button toggle = disclosure("zone." + field.tolerancePath, "±", isOpen);
  toggle.look = isUnusual(state, field) ? Look::filled : isOpen ? Look::quiet : Look::outlined;
  toggle.spokenLabel = "Details of the tolerance on “{0}”"_t(field.name);
  if (button(ui, {rect.x, rect.y, width, rect.height}, toggle)) state.detailed = isOpen ? "" : field.tolerancePath;
  return {rect.x + width + 2, rect.y, rect.width - width - 2, rect.height};
}

void showToleranceDetails(Ui& ui, State& state, Column& column, const Field& field) {
  const std::string& path = field.tolerancePath;
  if (state.detailed != path) return;
  const std::vector<PlacedField> fields = toleratedFields(state.model.fields());
  const PlacedField* own = toleratedFieldAt(fields, path);
  Block card(ui, column, "div", "zone");
  Column& inside = card.asCard(Ink::ground, 10).column;
  if (own != nullptr) showPicture(ui, state, inside, *own);
  paragraph(ui, inside, "The field takes limits as on a drawing: 0.1, +0.2/-0, or a fit such as H9."_t, Face::small,
            Ink::muted);
  inside.y += 8;

  const auto write = [&](const char* key, const std::string& text) {
    Document document = state.model.document();
    setToleranceKey(document, path, key, text);
    state.model.replace(std::move(document), path + '.' + key);
  };
  std::vector<Option> distributions = distributionOptions();
  distributions.insert(distributions.begin(), {"", "As the design"_t});
  const std::optional<Distribution> named = distributionNamed(state.model.document().text(path + ".distribution"));
  std::string distribution = named ? nameOf(*named) : "";
  std::string coverage = state.model.document().text(path + ".coverage");
  ControlGrid grid(ui, inside, 2, 110);
  if (grid.list("zone.distribution", "Errors"_t, distributions, distribution)) write("distribution", distribution);
  if (grid.field("zone.coverage", "Coverage factor"_t, coverage, {},
                 state.model.problemAt(path + ".coverage") != nullptr)) {
    write("coverage", coverage);
  }
  showSharing(ui, state, grid, fields, field);
  for (const Problem& problem : state.model.reading().problems) {
    const bool isOfZone = problem.field != path && isAtOrUnder(problem.field, path);
    if (!isOfZone && !isAtOrUnder(problem.field, "correlations")) continue;
    message(ui, inside, problemIdOf(isOfZone ? "zone.coverage" : "zone.correlation"), problem.message, Tone::error);
    break;
  }
  inside.y -= 8;
}

}  // namespace phasing
