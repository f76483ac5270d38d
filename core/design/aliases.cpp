#include "core/design/aliases.h"

#include "core/design/fields.h"
#include "core/design/materials.h"
#include "core/design/spelling.h"

namespace phasing {

std::string usualPathOf(const Document& document, std::string_view path) {
  const std::string_view group = path.substr(0, path.rfind('.'));
  const std::string_view key = path.substr(path.rfind('.') + 1);
  if (group.ends_with("tolerances.thickness") && group.size() < path.size()) {
    return usualPathOf(document, group) + '.' + std::string(key);
  }
  if (key != "thickness" && key != "material" && key != "birefringence") return std::string(path);

  const std::optional<size_t> index = stageIndexOf(path);
  const std::string stage = index ? stagePathOf(*index) : "section";
  const std::string type = plainSpelling(document.text(stage + ".type"));
  const auto renamed = [group](const char* usual) { return std::string(group) + '.' + usual; };
  if (type == "plate" && key == "thickness" && (group == stage || group == tolerancesPathOf(stage))) {
    return renamed("length");
  }
  if (type == "plate" && key == "birefringence" && group == stage &&
      crystalPlateNamed(document.text(path)) != nullptr) {
    return renamed("material");
  }
  return type == "vane" && key == "material" && group == stage ? renamed("permittivity") : std::string(path);
}

Document withUsualKeys(const Document& document) {
  const auto pathFor = [&document](const std::string& path) {
    const std::string usual = usualPathOf(document, path);
    return usual == path || document.find(usual) != nullptr ? path : usual;
  };
  bool hasAlias = false;
  for (const Document::Entry& entry : document.entries()) hasAlias = hasAlias || pathFor(entry.path) != entry.path;
  if (!hasAlias) return document;
  Document renamed;
  for (const Document::Entry& entry : document.entries()) renamed.set(pathFor(entry.path), entry.value);
  return renamed;
}

}  // namespace phasing
