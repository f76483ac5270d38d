#include "web/figures/results/tables.h"

#include "core/design/fields.h"
#include "core/design/reader.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {

std::vector<Row> designRows(const Design& design, const Units& units) {
  const Document document = documentOf(design);
  const auto numberAt = [&document](const std::string& path) {
    const Value* value = document.find(path);
    const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
    return number != nullptr ? *number : 0;
  };
  std::vector<Row> rows;
  for (const Stage& stage : design.stages) {
    rows.push_back(
        {design.isCascade ? "Stage {0}"_t(std::to_string(rows.size() + 1)) : "Section"_t, stage.type->label()});
  }
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> tolerated = toleranceFieldsOf(design);
  const auto limitsOf = [&](const Field& field) {
    for (size_t i = 0; i < tolerances.size(); ++i) {
      if (tolerated[i].path != field.path || tolerances[i].limit == 0) continue;
      const std::optional<Distribution> own = zoneAt(design, tolerances[i].place()).distribution;
      const Text limits = limitsText(design, tolerances[i], field.toleranceKind, units);
      return own ? "{0}, {1}"_symbols(limits, labelOf(*own)) : limits;
    }
    return Text();
  };
  for (const Field& field : fieldsOf(document).withExtras()) {
    const Text limits = limitsOf(field);
    if (field.isGroup && !limits.empty()) rows.push_back({"Tolerance on “{0}”"_t(field.name), limits});
    if (field.isGroup || document.find(field.path) == nullptr) continue;
    rows.push_back({field.name, spaced(units.show(numberAt(field.path), field.parameter->kind, 6), limits)});
  }
  rows.push_back({"Model"_t, modelName(design)});
  rows.push_back({"Errors"_t, labelOf(design.distribution)});
  return rows;
}

float drawTable(Painter& painter, const Text& title, const std::vector<Row>& rows, const Rect& rect,
                const Style& style) {
  constexpr float kGutter = 28;
  const float column = (rect.width - kGutter) / 2;
  const float leading = leadingOf(Face::small) + 3;
  painter.fittedText({rect.x, rect.y, rect.width, 26}, style.say(title), {Face::strong, style.colour(Ink::text)});
  const size_t perColumn = (rows.size() + 1) / 2;
  for (size_t i = 0; i < rows.size(); ++i) {
    const float x = rect.x + (i < perColumn ? 0 : column + kGutter);
    const float y = rect.y + 28 + leading * static_cast<float>(i % perColumn);
    painter.line({x, y}, {x + column, y}, {style.colour(Ink::grid)});
    painter.fittedText({x, y, column * 0.52F, leading}, style.say(rows[i].name),
                       {Face::small, style.colour(Ink::muted)});
    painter.fittedText({x + column * 0.54F, y, column * 0.46F, leading}, style.say(rows[i].value),
                       {Face::small, style.colour(Ink::text), Align::right});
  }
  return 40 + leading * static_cast<float>(perColumn);
}

}  // namespace phasing
